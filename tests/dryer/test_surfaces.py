import pytest

from support import codes, refused, run, values, vary


def test_convection_and_radiation():
    found = values(vary("dryer.shell_loss", emissivity=0.9, convection_coefficient=6))
    radiation = 0.9 * 5.670374e-11 * 35 * (328.15**4 - 298.15**4)
    assert (found["convection_loss"], found["radiation_loss"]) == pytest.approx((6.3, radiation), rel=1e-3)
    assert found["exergy_loss"] == pytest.approx((6.3 + radiation) * 30 / 328.15, rel=1e-3)


def test_radiation_is_never_counted_twice():
    with refused("surface_coefficient", "already includes"):
        vary("dryer.shell_loss", emissivity=0.9, surface_coefficient=12)


def test_the_default_coefficient_is_doubted_on_a_hot_surface():
    assert codes(vary("dryer.shell_loss", surface_temperature=200)) == ["hot_surface"]


def test_the_reference_wall():
    wall = {"inside_coefficient": 30, "surface_coefficient": 12, "wall_thickness": "3 mm", "conductivity": 0.04}
    prices = {
        "fuel_price": 0.05,
        "heater_efficiency": 0.9,
        "insulation_cost": 400,
        "interest_rate": "10 %",
        "lifetime": 10,
    }
    found = run("dryer.insulation", inside_temperature=150, operating_hours=4000, **wall, **prices)
    assert found["economic_thickness"] == pytest.approx(0.126, abs=5e-4)
    assert found["heat_loss"] * 1000 == pytest.approx(12 * (found["surface_temperature"] - 25))


@pytest.mark.parametrize(("interest", "factor"), [(0.1, 0.162745), (0, 0.1)])
def test_no_other_thickness_costs_less(interest, factor):
    def cost(thickness):
        found = values(vary("dryer.insulation", thickness=thickness, interest_rate=interest))
        return found["heat_loss"] / 0.9 * 4000 * 0.05 + found["investment"] * factor

    best = values(vary("dryer.insulation", interest_rate=interest))["economic_thickness"]
    assert cost(best) < min(cost(best * 0.99), cost(best * 1.01))


def test_insulation_that_never_pays_is_zero_with_a_warning():
    result = vary("dryer.insulation", operating_hours=2)
    assert (values(result)["economic_thickness"], values(result)["payback"], codes(result)) == (
        0,
        None,
        ["does_not_pay"],
    )
