import numpy as np
import pytest

import exerbook
from exerbook import air
from support import codes, refused, run, vary


@pytest.mark.parametrize(
    ("dry_bulb", "humidity", "thermal", "chemical"),
    [
        (80, 0.01, 4.632, 0),
        (200, 0.01, 38.195, 0),
        (60, 0.05, 2.094, 5.398),
        (100, 0.17, 10.718, 41.679),
        (25, 0.01, 0, 0),
    ],
)
def test_reference_values(dry_bulb, humidity, thermal, chemical):
    expected = {"thermal": thermal, "mechanical": 0, "chemical": chemical, "total": thermal + chemical}
    assert run("air.exergy", dry_bulb=dry_bulb, humidity_ratio=humidity) == pytest.approx(expected, abs=0.01)


def test_dry_air():
    parts = run("air.exergy", dry_bulb=80, humidity_ratio=0)
    assert parts["thermal"] == pytest.approx(4.55, abs=0.01)
    assert parts["chemical"] == pytest.approx(0.287 * 298.15 * np.log(1.01608))


@pytest.mark.parametrize(("t", "w", "p"), [(-20, 0.0003, 101.325), (10, 0.005, 80), (300, 0.4, 250)])
def test_equals_the_sum_over_both_gases_at_their_partial_pressures(t, w, p):
    def gas(cp, r, partial, dead_partial):
        return cp * (t - 25) - 298.15 * (cp * np.log((t + 273.15) / 298.15) - r * np.log(partial / dead_partial))

    dry, dead_dry = p / (1 + 1.608 * w), 101.325 / 1.01608
    expected = gas(1.005, 0.287, dry, dead_dry) + w * gas(1.872, 0.287 * 1.608, p - dry, 101.325 - dead_dry)
    assert air.exergy(t, w, p) == pytest.approx(expected)


def test_rounding_near_the_dead_state_is_not_refused():
    assert air.exergy(25 + np.linspace(-1e-7, 1e-7, 101), 0.01 + 1e-12) == pytest.approx(np.zeros(101), abs=1e-9)


def test_impossible_air_is_refused_in_the_state_and_in_the_dead_state():
    with refused("humidity_ratio", "supersaturated"):
        exerbook.run("air.exergy", dry_bulb=30, humidity_ratio=0.1)
    with refused("dead_humidity_ratio", "supersaturated"):
        vary("air.exergy", dead_temperature=5)
    with refused("dead_humidity_ratio", "outside"):
        vary("air.exergy", dead_humidity_ratio=0)


def test_one_pressure_without_the_other_is_warned_of():
    assert codes(vary("air.exergy", pressure=90)) == ["one_pressure"]
    assert not codes(vary("air.exergy", pressure=90, dead_pressure=90))
