"""The exergy of heat, and the link between destroyed exergy and entropy."""

from typing import Annotated

from exerbook.core.fields import Quantity
from exerbook.core.formula import formula
from exerbook.core.kinds import ENTROPY_RATE, KELVIN, NUMBER, POWER, TEMPERATURE, ZERO_CELSIUS
from exerbook.core.text import Text
from exerbook.sources import dryer_reference

PAGE = "exergy/heat"
DEAD_TEMPERATURE = 25.0

DeadTemperature = Annotated[
    float, Quantity(TEMPERATURE, Text("Dead-state temperature", "Ölü hâl sıcaklığı"), "T_0", ge=-40, le=60)
]
HeatTemperature = Annotated[
    float, Quantity(TEMPERATURE, Text("Temperature of the heat", "Isının sıcaklığı"), "T", gt=-ZERO_CELSIUS)
]
Heat = Annotated[float, Quantity(POWER, Text("Heat flow", "Isı gücü"), "Q", ge=0)]
HeatExergy = Annotated[float, Quantity(POWER, Text("Exergy of the heat", "Isının ekserjisi"), "Ex_Q")]
CarnotFactor = Annotated[float, Quantity(NUMBER, Text("Carnot factor", "Carnot çarpanı"), "θ", lt=1)]
Destruction = Annotated[float, Quantity(POWER, Text("Exergy destroyed", "Yıkılan ekserji"), "I", ge=0)]
EntropyGeneration = Annotated[
    float, Quantity(ENTROPY_RATE, Text("Entropy generation", "Entropi üretimi"), "S_gen", ge=0)
]


@formula(
    Text("Carnot factor", "Carnot çarpanı"),
    page=PAGE,
    source=dryer_reference("1.3"),
    example={"temperature": 150, "dead_temperature": 25},
    units=[KELVIN],
)
def carnot_factor(temperature: HeatTemperature, dead_temperature: DeadTemperature) -> CarnotFactor:
    """
    >>> round(carnot_factor(**carnot_factor.example), 3)
    0.295
    """
    return 1 - dead_temperature / temperature


@formula(
    Text("Exergy of heat", "Isının ekserjisi"),
    page=PAGE,
    source=dryer_reference("1.3"),
    example={"heat": 300, "temperature": 150, "dead_temperature": 25},
    result="exergy",
    units=[KELVIN],
)
def heat_exergy(heat: Heat, temperature: HeatTemperature, dead_temperature: DeadTemperature) -> HeatExergy:
    """Negative below the dead state, where exergy flows against the heat.

    >>> round(heat_exergy(**heat_exergy.example), 1)
    88.6
    """
    return heat * (1 - dead_temperature / temperature)


@formula(
    Text("Gouy–Stodola relation", "Gouy–Stodola bağıntısı"),
    page=PAGE,
    source=dryer_reference("7.1"),
    example={"exergy_destruction": 93.6, "dead_temperature": 25},
    units=[KELVIN],
)
def entropy_generation(exergy_destruction: Destruction, dead_temperature: DeadTemperature) -> EntropyGeneration:
    """
    >>> round(entropy_generation(**entropy_generation.example), 3)
    0.314
    """
    return exergy_destruction / dead_temperature
