from itertools import product

import numpy as np
import pytest

import exerbook
from exerbook import air
from support import codes, refused, values, vary

NAMES = ("process_temperature", "process_humidity_ratio", "regeneration_temperature", "regeneration_humidity_ratio")
WARM = (30, 0.015, 80, 0.015)


def wheel(*air_states, **more):
    return exerbook.run("desiccant.wheel", **dict(zip(NAMES, air_states, strict=True)), **more)


@pytest.mark.parametrize(
    ("states", "given", "effectiveness", "outlet"),
    [
        ((15, 0.008, 70, 0.008), {"air_flow": 300}, (0.0914, 0.5910), (32.69, 2.867)),
        (WARM, {"air_flow": 150}, (0.1257, 0.6964), (55.16, 7.852)),
        ((35, 0.014, 80, 0.014), {"effectiveness_f1": 0.05, "effectiveness_f2": 0.95}, (0.05, 0.95), (62.94, 5.194)),
    ],
)
def test_reference_outlets(states, given, effectiveness, outlet):
    result = wheel(*states, **given)
    found = values(result)
    assert (found["effectiveness_f1"], found["effectiveness_f2"]) == pytest.approx(effectiveness, abs=1e-4)
    assert found["outlet_temperature"] == pytest.approx(outlet[0], abs=0.05)
    assert found["outlet_humidity_ratio"] * 1000 == pytest.approx(outlet[1], abs=0.02)
    assert not codes(result)


def test_the_fit_is_not_monotonic_in_flow():
    found = [values(wheel(*WARM, air_flow=flow))["effectiveness_f2"] for flow in (150, 300, 450, 600)]
    assert found == pytest.approx([0.70, 0.47, 0.60, 0.51], abs=0.005)
    assert codes(wheel(*WARM, air_flow=380)) == ["between_flows"]


def test_between_the_two_fits_it_interpolates_without_a_jump_and_warns():
    results = {t: wheel(t, 0.01, 80, 0.01, air_flow=300) for t in (20, 20.001, 22.5, 24.999, 25)}
    assert [codes(result) for result in results.values()] == [[], *[["between_fits"]] * 3, []]
    outlet = {t: values(result)["outlet_temperature"] for t, result in results.items()}
    assert (outlet[20.001], outlet[24.999]) == pytest.approx((outlet[20], outlet[25]), abs=0.01)


@pytest.mark.parametrize(
    "change",
    [
        {"air_flow": 1000},
        {"process_temperature": 45},
        {"regeneration_temperature": 120},
        {"process_humidity_ratio": 0.003},
        {"regeneration_humidity_ratio": 0.03},
    ],
)
def test_outside_the_fit_it_points_to_fixed_effectivenesses(change):
    with refused(next(iter(change)), "effectiveness_f1 and effectiveness_f2"):
        vary("desiccant.wheel", **change)
    assert values(vary("desiccant.wheel", effectiveness_f1=0.08, effectiveness_f2=0.7, **change))["water_removed"] > 0


def test_seeded_wheels_conserve_water_and_energy_or_are_refused():
    random, solved = np.random.default_rng(1), 0
    for t, w, hot, hot_w, flow in random.uniform((25, 0.005, 70, 0.004, 150), (40, 0.025, 90, 0.025, 600), (400, 5)):
        try:
            found = values(wheel(t, w, hot, hot_w, air_flow=flow))
        except exerbook.Refusal:
            continue
        solved += 1
        temperatures = [found["outlet_temperature"], found["regeneration_outlet_temperature"]]
        humidities = [found["outlet_humidity_ratio"], found["regeneration_outlet_humidity_ratio"]]
        assert sum(humidities) == pytest.approx(w + hot_w)
        assert air.enthalpy(temperatures, humidities).sum() == pytest.approx(air.enthalpy([t, hot], [w, hot_w]).sum())
        assert found["water_removed"] == pytest.approx(flow / air.specific_volume(t, w) * (w - humidities[0]))
        assert found["exergy_destruction"] >= 0
    assert solved > 360


def test_about_two_percent_of_a_grid_over_the_warm_range_leaves_0_to_1_and_is_refused():
    grid = list(
        product(
            (25, 30, 35, 40),
            np.linspace(0.005, 0.025, 5),
            (70, 80, 90),
            np.linspace(0.004, 0.025, 5),
            (150, 300, 450, 600),
        )
    )
    outside = 0
    for *states, flow in grid:
        try:
            found = values(wheel(*states, air_flow=flow))
            assert 0 <= found["effectiveness_f1"] <= 1
            assert 0 <= found["effectiveness_f2"] <= 1
        except exerbook.Refusal as refusal:
            outside += "outside 0 to 1" in str(refusal)
    assert round(100 * outside / len(grid)) == 2


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"process_humidity_ratio": 0.02}, "process_humidity_ratio", "supersaturated"),
        ({"effectiveness_f1": 0.1}, "effectiveness_f2", "both"),
        ({"air_flow": None}, "air_flow", "both effectivenesses"),
        ({"regeneration_temperature": 10, "regeneration_humidity_ratio": 0.005}, "regeneration_temperature", "hotter"),
    ],
)
def test_impossible_input_is_refused(changes, field, cause):
    with refused(field, cause):
        vary("desiccant.wheel", **changes)
