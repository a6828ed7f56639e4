import numpy as np
import pytest

import exerbook
from exerbook.exergy.fluid_states import FLUIDS
from support import codes, refused, run, values, vary


def test_heat_below_the_dead_state_is_explained():
    result = exerbook.run("exergy.heat", heat=100, temperature=-20)
    assert values(result)["exergy"] == pytest.approx(-100 * 45 / 253.15)
    assert codes(result) == ["below_dead_state"]


@pytest.mark.parametrize(("hot", "percent"), [(200, 7.45), (500, 31.9), (1000, 47.0), (2000, 57.3)])
def test_irreversibility_of_heating_at_150_degrees(hot, percent):
    found = run("exergy.heat_transfer", heat=100, hot_temperature=hot, cold_temperature=150)
    assert found["irreversibility"] == pytest.approx(percent, abs=0.05)
    assert found["bejan_number"] is None
    exergies = [exerbook.exergy.heat_exergy(100, temperature, 25) for temperature in (hot, 150)]
    assert found["irreversibility"] == pytest.approx(exergies[0] - exergies[1])


def test_friction_adds_to_the_entropy_and_gives_the_bejan_number():
    found = run(
        "exergy.heat_transfer", heat=400, hot_temperature="800 K", cold_temperature="400 K", friction_entropy=0.125
    )
    assert (found["entropy_generation"], found["bejan_number"]) == pytest.approx((0.625, 0.8))


def test_heat_does_not_flow_uphill():
    with refused("hot_temperature", "cold to hot"):
        vary("exergy.heat_transfer", hot_temperature=100)


@pytest.mark.parametrize(
    ("fuel", "published"),
    [
        ("natural_gas", 52000),
        ("fuel_oil", 41870),
        ("diesel", 44400),
        ("coal", 30600),
        ("biomass", 19200),
        ("hydrogen", 117600),
    ],
)
def test_fuels_by_mass_and_by_heat(fuel, published):
    by_mass = run("exergy.fuel", fuel=fuel, mass_flow="1 kg/s")
    assert by_mass["exergy"] == pytest.approx(published, rel=1e-3)
    assert run("exergy.fuel", fuel=fuel, heat_input=by_mass["heat_input"]) == pytest.approx(by_mass)


def test_a_fuel_takes_exactly_one_amount():
    with refused("heat_input", "exactly one"):
        vary("exergy.fuel", heat_input=300)


def test_superheated_steam():
    found = run("exergy.fluid", fluid="steam", temperature=500, pressure="60 bar", mass_flow="2 kg/s")
    assert (found["specific_exergy"], found["exergy"] / 2) == pytest.approx((1375.6, 1375.6), abs=0.1)


@pytest.mark.parametrize(("quality", "enthalpy", "entropy"), [(1, 2777.1, 6.5850), (0, 762.51, 2.1381)])
def test_saturated_water_at_10_bar_by_the_steam_tables(quality, enthalpy, entropy):
    found = run("exergy.fluid", fluid="Water", pressure="10 bar", quality=quality)
    assert found["specific_exergy"] == pytest.approx(enthalpy - 104.92 - 298.15 * (entropy - 0.3672), abs=0.1)
    assert found["temperature"] == pytest.approx(179.88, abs=0.01)


def test_compressed_air_is_nearly_an_ideal_gas():
    found = run("exergy.fluid", fluid="air", temperature=25, pressure="7 barg")
    assert found["specific_exergy"] == pytest.approx(0.287 * 298.15 * np.log(801.325 / 101.325), rel=2e-3)


@pytest.mark.parametrize("fluid", sorted(FLUIDS.keys() - {"steam", "condensate"}))
def test_every_fluid_has_no_exergy_at_the_dead_state_and_some_when_hot(fluid):
    assert run("exergy.fluid", fluid=fluid, temperature=25, pressure=101.325)["specific_exergy"] == pytest.approx(
        0, abs=1e-9
    )
    assert run("exergy.fluid", fluid=fluid, temperature=90, pressure=300)["specific_exergy"] > 0


def test_a_state_next_to_saturation_is_warned_of():
    result = exerbook.run("exergy.fluid", fluid="water", temperature=179, pressure="10 bar")
    assert (values(result)["phase"], codes(result)) == ("liquid", ["near_saturation"])


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"temperature": 179.88, "pressure": "10 bar"}, "temperature", "Give the quality"),
        ({"fluid": "R407C", "temperature": 21, "pressure": "10 bar"}, "temperature", "Give the quality"),
        ({"temperature": -20}, "temperature", "outside"),
        ({"temperature": None, "pressure": "300 bar", "quality": 1}, "pressure", "critical point"),
        ({"fluid": "steam", "temperature": 165, "pressure": "7 barg"}, "temperature", "Liquid"),
        ({"fluid": "kondens", "temperature": 105, "pressure": "1 bar"}, "temperature", "Vapour"),
        ({"quality": 1}, "quality", "exactly two"),
        ({"dead_temperature": -5}, "dead_temperature", "outside"),
        ({"fluid": "REFPROP::Water"}, "fluid", "not an option"),
    ],
)
def test_an_impossible_fluid_state_is_refused(changes, field, cause):
    with refused(field, cause):
        vary("exergy.fluid", **changes)


def test_radiation_agrees_with_petelas_factor():
    emitted = 0.9 * 5.67e-8 * 1000**4 / 1000
    found = run("formula.radiation_exergy", emissivity=0.9, area=1, temperature="1000 K", dead_temperature="300 K")
    assert found["exergy"] == pytest.approx(emitted * (1 - 4 / 3 * 0.3 + 0.3**4 / 3))
