import numpy as np
import pytest

from support import codes, refused, run, values, vary


def test_power_is_flow_times_pressure_over_efficiency():
    found = run("fan.power", volume_flow="2 m³/s", pressure_rise="1000 Pa", efficiency=0.8)
    assert found["power"] == pytest.approx(2.5)
    assert found["exergy_efficiency"] == pytest.approx(0.8, abs=0.005)
    assert run("fan.power", mass_flow=found["mass_flow"], pressure_rise=1, efficiency=0.8) == pytest.approx(found)


def test_seeded_fans_destroy_the_exergy_that_their_entropy_says():
    random = np.random.default_rng(11)
    for t, rise, efficiency in random.uniform((-30, 0.05, 0.3), (400, 20, 1), (100, 3)):
        found = run(
            "fan.power", mass_flow=3600, dry_bulb=t, humidity_ratio=0, pressure_rise=rise, efficiency=efficiency
        )
        assert found["power"] == pytest.approx(1.005 * found["temperature_rise"])
        entropy = 1.005 * np.log1p(found["temperature_rise"] / (t + 273.15)) - 0.287 * np.log1p(rise / 101.325)
        assert found["exergy_destruction"] == pytest.approx(298.15 * entropy, abs=1e-9)
        assert found["exergy_destruction"] > 0


def test_pascals_taken_for_kilopascals_are_refused_and_compression_is_warned_of():
    with refused("pressure_rise", "outside"):
        vary("fan.power", pressure_rise=1500)
    assert codes(vary("fan.power", pressure_rise=15)) == ["compressible"]


def test_the_fan_laws():
    expected = {"power": 2.25, "saving": 15.75, "flow_ratio": 0.5, "pressure_ratio": 0.25, "annual_saving": 15.75 * 380}
    assert values(vary("fan.speed", speed_ratio=0.5)) == pytest.approx(expected)
    assert codes(vary("fan.speed", speed_ratio=0.3)) == ["low_speed"]
    with refused("electricity_price", "both"):
        vary("fan.speed", electricity_price=None)
