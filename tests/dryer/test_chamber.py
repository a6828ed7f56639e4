import numpy as np
import pytest

import exerbook
from exerbook import air
from support import codes, refused, values, vary


def chamber(**inputs):
    return exerbook.run("dryer.chamber", **{"inlet_temperature": 50, "outlet_temperature": 44} | inputs)


def test_the_reference_point_needs_only_temperatures():
    found = values(chamber())
    assert (found["exergy_in"], found["exergy_out"], found["exergy_efficiency"]) == pytest.approx(
        (0.998, 0.584, 0.585), abs=5e-4
    )
    assert found["energy_utilization"] is found["moist_exergy_in"] is None


def test_with_no_water_the_utilisation_is_the_cooling():
    found = values(chamber(air_flow=3600, inlet_humidity_ratio=0, water_removed=0, heater_inlet_temperature=20))
    assert (found["energy_utilization"], found["energy_utilization_ratio"]) == pytest.approx((6.03, 0.2))


def test_seeded_adiabatic_chambers_destroy_exergy_and_utilise_nothing():
    random = np.random.default_rng(9)
    for hot, w, share in random.uniform((27, 0.003, 0.05), (200, 0.018, 0.9), (100, 3)):
        cool = hot - share * (hot - air.wet_bulb(hot, w))
        humid = (air.enthalpy(hot, w) - 1.005 * cool) / (2501 + 1.872 * cool)
        found = values(
            chamber(
                inlet_temperature=hot,
                outlet_temperature=cool,
                inlet_humidity_ratio=w,
                water_removed=100 * (humid - w),
                air_flow=100,
            )
        )
        assert found["energy_utilization"] == pytest.approx(0, abs=1e-9)
        assert found["moist_exergy_out"] == pytest.approx(air.exergy(cool, humid, dead_humidity_ratio=w))
        assert found["moist_exergy_loss"] > 0


def test_a_series_is_its_points_and_its_ratios_are_those_of_the_totals():
    time, outlet, flow = [0, 60, 300], [40, 44, 48], [100, 200, 400]
    result = chamber(time=time, outlet_temperature=outlet, air_flow=flow, water_removed=0.05)
    rows = result.results["series"].rows
    for row, at, t, m in zip(rows, time, outlet, flow, strict=True):
        assert row == pytest.approx(
            {"time": at} | values(chamber(outlet_temperature=t, air_flow=m, water_removed=0.05))
        )
    out, into = (
        np.trapezoid([row[name] * m for row, m in zip(rows, flow, strict=True)], time)
        for name in ("exergy_out", "exergy_in")
    )
    assert values(result)["exergy_efficiency"] == pytest.approx(out / into)


def test_a_reading_that_gains_exergy_gets_no_efficiency():
    result = chamber(time=[0, 60], outlet_temperature=[44, 51])
    assert [row["exergy_efficiency"] is None for row in result.results["series"].rows] == [False, True]
    assert "1 of 2" in result.warnings[0].message
    assert codes(result) == ["exergy_gain"]


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"time": None}, "time", "need their times"),
        ({"time": [0, 1, 2, 2, 4, 5, 6]}, "time[3]", "later"),
        ({"air_flow": [100, 100]}, "air_flow", "2 values for 7"),
        ({"air_flow": None}, "air_flow", "only with"),
        ({"outlet_humidity_ratio": 0.012}, "water_removed", "not both"),
        ({"outlet_humidity_ratio": 0.012, "inlet_humidity_ratio": None}, "inlet_humidity_ratio", "means nothing"),
        ({"water_removed": [0, 0, 9, 0, 0, 0, 0]}, "water_removed[2]", "supersaturated"),
        ({"inlet_temperature": 20}, "inlet_temperature[0]", "warmer"),
    ],
)
def test_impossible_readings_are_refused(changes, field, cause):
    with refused(field, cause):
        vary("dryer.chamber", **changes)
