import numpy as np
import pytest

from exerbook import air
from support import codes, refused, values, vary

GAS = 4000 * 0.05 / 0.9  # EUR a year for a kilowatt of duty
POWER = 4000 * 0.095
EXHAUST = 1.25 * (1.005 + 0.012 * 1.872) * 55  # kW of sensible heat above ambient


def improve(**changes):
    return vary("dryer.improvements", **changes)


def table(result, name="measures"):
    return {row["name"]: row for row in result.results[name].rows}


def test_each_saving_by_hand():
    pressed_water = 200 * (0.55 / 0.45 - 0.1 / 0.9)
    insulated = 35 * 90 / (90 / 360 + 0.1 / 0.04) / 1000
    expected = {
        "heat_recovery": 0.6 * EXHAUST * GAS,
        "recirculation": 0.3 * EXHAUST * GAS,
        "insulation": (12.6 - insulated) * GAS,
        "fan_speed": 18 * (1 - 0.9**3 / 0.97) * POWER,
        "dewatering": (300 - 12.6) * (1 - pressed_water / (2500 / 9)) * GAS,
        "heat_pump": 300 * GAS - 300 / 3 * POWER,
        "temperature": 30 * GAS,
        "superheated_steam": 120 * GAS,
    }
    rows = table(improve(retrofit_cop=3))
    assert {name: row["saving"] for name, row in rows.items()} == pytest.approx(expected)
    assert (rows["temperature"]["saving_low"], rows["temperature"]["saving_high"]) == pytest.approx(
        (15 * GAS, 45 * GAS)
    )
    assert {name for name, row in rows.items() if row["basis"] == "indicative"} == {"temperature", "superheated_steam"}


def test_measures_are_ranked_by_payback_and_a_quote_changes_the_order():
    paybacks = [row["payback"] for row in table(improve()).values()]
    assert paybacks[:-1] == sorted(paybacks[:-1])
    first = next(iter(table(improve(insulation_investment="1000 EUR")).values()))
    assert (first["name"], first["investment_basis"], first["payback"]) == (
        "insulation",
        "given",
        1000 / first["saving"],
    )


def test_a_heat_pump_saves_energy_but_pays_only_with_cheap_electricity():
    dear, cheap = (table(improve(electricity_price=price))["heat_pump"] for price in (0.15, 0.03))
    assert dear["energy_saving"] == cheap["energy_saving"] > 0
    assert dear["saving"] < 0 < cheap["saving"]
    assert dear["payback"] is None


def test_the_estimated_cop_closes_the_evaporators_energy_balance():
    cop = improve().inputs["retrofit_cop"].value
    cooled = 165 - 0.5 * 438.15 / cop + 15
    left = air.saturation_humidity_ratio(cooled)
    taken = 1.25 * (air.enthalpy(80, 0.09) - air.enthalpy(cooled, left) - (0.09 - left) * 4.186 * cooled)
    assert taken == pytest.approx(300 * (1 - 1 / cop))


def test_recirculation_and_recovery_share_one_exhaust():
    dear = {
        f"{name}_investment": 1e9
        for name in ("dewatering", "insulation", "fan_speed", "temperature", "superheated_steam")
    }
    result = improve(longest_payback=20, **dear)
    assert list(table(result, "package")) == ["recirculation", "heat_recovery"]
    assert values(result)["combined_saving"] == pytest.approx((1 - 0.7 * 0.4) * EXHAUST * GAS)


def test_recirculation_is_cut_back_to_the_dew_point_margin():
    result = improve(recirculation=0.9, ambient_temperature=35)
    share = table(result)["recirculation"]["saving"] / GAS / (EXHAUST * 45 / 55)
    assert "recirculation_limited" in codes(result)
    dew_points = [air.dew_point(80, 0.012 + 0.078 / (1 - r)) for r in (share, share + 0.01)]
    assert dew_points[0] <= 65 < dew_points[1]


@pytest.mark.parametrize(
    ("changes", "name", "reason"),
    [
        ({"exhaust_temperature": 60}, "recirculation", "dew_point"),
        ({"ambient_temperature": -20, "ambient_humidity_ratio": 0.0005}, "recirculation", "fog"),
        ({"moisture_in": 0.3}, "dewatering", "not_pressable"),
        ({"dryer_type": "spray"}, "dewatering", "not_pressable"),
        ({"surface_temperature": 30}, "insulation", "cool_shell"),
        ({"fan_power": None}, "fan_speed", "no_fan"),
        ({"dryer_type": "fluidized_bed"}, "fan_speed", "fixed_velocity"),
        ({"supply_temperature": 250}, "heat_pump", "too_hot"),
        ({"heat_source": "heat_pump"}, "heat_pump", "already"),
        ({"supply_temperature": 95}, "superheated_steam", "too_cool"),
        ({"dryer_type": "drum"}, "heat_recovery", "no_open_air"),
    ],
)
def test_a_measure_that_does_not_apply_is_left_out_with_its_reason(changes, name, reason):
    result = improve(**changes)
    assert name not in table(result)
    assert table(result, "left_out")[name]["reason"] == reason


def test_new_plant_joins_the_package_only_with_a_quote_that_beats_the_alternative():
    def package(**changes):
        return list(table(improve(longest_payback=8, **changes), "package"))

    assert not {"superheated_steam", "dewatering"} & set(package())
    assert "superheated_steam" in package(superheated_steam_investment=60_000)
    # Alone this quote pays back in 7.5 years, but not on what it adds to heat recovery.
    assert "superheated_steam" not in package(superheated_steam_investment=200_000)
    assert "dewatering" in package(dewatered_moisture="55 %")


def test_the_pressed_moisture_is_on_the_feeds_basis():
    wet = improve(dewatered_moisture=0.5)
    dry = improve(moisture_basis="dry", moisture_in=1.5, moisture_out=1 / 9, dewatered_moisture=1)
    assert table(dry)["dewatering"]["saving"] == pytest.approx(table(wet)["dewatering"]["saving"])


def test_a_cop_beyond_carnots_is_refused():
    with refused("retrofit_cop", "6.045"):
        improve(retrofit_cop=7)


def test_without_shell_readings_insulation_is_indicative():
    row = table(improve(surface_area=None, surface_temperature=None))["insulation"]
    assert (row["basis"], row["saving_low"], row["saving_high"]) == (
        "indicative",
        pytest.approx(9 * GAS),
        pytest.approx(24 * GAS),
    )


def test_euro_investments_are_not_used_in_another_currency():
    result = improve(fuel_price="2 TRY/kWh", electricity_price="4 TRY/kWh", insulation_investment="90000 TL")
    assert [name for name, row in table(result).items() if row["payback"] is not None] == ["insulation"]
    assert "no_investment" in codes(result)
    assert values(result)["combined_payback"] is None


def test_the_audits_doubts_carry_over_and_prices_are_needed():
    assert {"water_balance", "heater_balance"} <= set(codes(improve()))
    with refused("fuel_price", "priced"):
        improve(fuel_price=None)


def test_seeded_packages_never_count_a_saving_twice():
    random = np.random.default_rng(8)
    for _ in range(40):
        result = improve(
            heater_duty=random.uniform(260, 500),
            exhaust_temperature=random.uniform(60, 100),
            electricity_price=random.uniform(0.02, 0.2),
            longest_payback=random.uniform(2, 30),
            air_flow=None,
            exhaust_humidity_ratio=None,
        )
        found, alone, package = values(result), table(result), table(result, "package")
        assert found["combined_saving"] == pytest.approx(sum(row["saving"] for row in package.values()))
        assert 0 <= found["combined_saving"] <= sum(alone[name]["saving"] for name in package) + 1e-6
        assert found["combined_saving"] < found["annual_cost"]
        groups = ({"recirculation", "heat_recovery", "temperature"}, {"heat_pump"}, {"superheated_steam"})
        assert sum(bool(group & package.keys()) for group in groups) <= 1
