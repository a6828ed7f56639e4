import pytest

import exerbook
from support import codes, refused, run, vary

FLOWS = {"water_removed": 2500 / 9, "product_flow": 2000 / 9, "dry_solid_flow": 200}


def test_both_bases_give_the_same_balance():
    assert run("dryer.water_removed", feed_flow=500, moisture_in="%60", moisture_out=0.1) == pytest.approx(FLOWS)
    dry = run("dryer.water_removed", feed_flow=500, moisture_in=1.5, moisture_out=1 / 9, moisture_basis="dry")
    assert dry == pytest.approx(FLOWS)


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"moisture_in": 60}, "moisture_in", "60 %"),
        ({"moisture_out": 10}, "moisture_out", "10 %"),
        ({"moisture_in": "100 %"}, "moisture_in", "below 1"),
        ({"moisture_in": 60, "moisture_basis": "dry"}, "moisture_in", "60 %"),
        ({"moisture_out": "70 %"}, "moisture_out", "drier"),
        ({"moisture_basis": "dryy"}, "moisture_basis", "Did you mean dry"),
        ({"feed_flow": -5}, "feed_flow", "outside"),
    ],
)
def test_an_impossible_product_is_refused(changes, field, cause):
    with refused(field, cause):
        vary("dryer.water_removed", **changes)


def test_a_dry_basis_moisture_that_looks_like_a_percentage_is_warned_of():
    assert codes(vary("dryer.water_removed", moisture_in=25, moisture_basis="dry")) == ["high_moisture"]


def test_smer_of_the_belt_dryer():
    result = run("dryer.smer", water_removed=277.78, power=323, evaporation_temperature=80)
    assert result.pop("rating") == "average"
    assert result == pytest.approx({"smer": 0.86, "sec": 4186, "sec_ratio": 1.81}, rel=0.005)


@pytest.mark.parametrize(
    ("smer", "rating"),
    [(0.29, "very_poor"), (0.3, "poor"), (0.99, "average"), (1.2, "good"), (2, "very_good"), (4, "excellent")],
)
def test_rating_classes(smer, rating):
    result = exerbook.run("dryer.smer", water_removed=smer, power=1)
    assert result.results["rating"].value == rating
    assert codes(result) == (["below_latent_heat"] if smer > 3600 / 2257 else [])
