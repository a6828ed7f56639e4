"""The chemical exergy of fuels, as a multiple of their lower heating value."""

from dataclasses import dataclass
from typing import Annotated

from exerbook.core.fields import Quantity
from exerbook.core.formula import formula
from exerbook.core.kinds import NUMBER, POWER
from exerbook.core.reference import ReferenceTable
from exerbook.core.text import Text
from exerbook.sources import costing_reference


@dataclass(frozen=True)
class Fuel:
    label: Text
    exergy_ratio: float


FUELS = {
    "natural_gas": Fuel(Text("Natural gas", "Doğal gaz"), 1.04),
    "fuel_oil": Fuel(Text("Fuel oil", "Fuel oil"), 1.06),
    "diesel": Fuel(Text("Diesel", "Motorin"), 1.045),
    "coal": Fuel(Text("Coal", "Kömür"), 1.055),
    "biomass": Fuel(Text("Biomass", "Biyokütle"), 1.067),
    "hydrogen": Fuel(Text("Hydrogen", "Hidrojen"), 0.98),
}

_RATIO = Text("Exergy over lower heating value", "Ekserjinin alt ısıl değere oranı")
FuelPower = Annotated[
    float,
    Quantity(POWER, Text("Fuel input on the lower heating value", "Yakıt gücü (alt ısıl değere göre)"), "Q_f", gt=0),
]
ExergyRatio = Annotated[float, Quantity(NUMBER, _RATIO, "β", ge=0.8, le=1.5)]
FuelExergy = Annotated[float, Quantity(POWER, Text("Exergy of the fuel", "Yakıtın ekserjisi"), "Ex_f", gt=0)]

FUEL_TABLE = ReferenceTable(
    "fuels",
    [Text("Fuel", "Yakıt"), _RATIO],
    [[fuel.label, NUMBER.text(fuel.exergy_ratio)] for fuel in FUELS.values()],
    costing_reference("4.2"),
)


@formula(
    Text("Exergy of a fuel", "Yakıtın ekserjisi"),
    page="exergy/carriers",
    source=costing_reference("4.2"),
    example={"fuel_power": 333.3, "exergy_ratio": 1.04},
    result="exergy",
)
def fuel_exergy(fuel_power: FuelPower, exergy_ratio: ExergyRatio) -> FuelExergy:
    """
    >>> round(fuel_exergy(**fuel_exergy.example), 1)
    346.6
    """
    return exergy_ratio * fuel_power
