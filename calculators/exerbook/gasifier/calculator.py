"""The calculator `gasifier.equilibrium`."""

from typing import Annotated

from exerbook.biomass.analysis import BiomassInputs, read_biomass
from exerbook.biomass.calculator import RUBBER_WOOD
from exerbook.core import kinds
from exerbook.core.calculator import calculator
from exerbook.core.fields import Choice, Heading, Quantity, Rows
from exerbook.core.models import Results, one_of
from exerbook.core.text import Text
from exerbook.core.worksheet import Worksheet
from exerbook.gas import species
from exerbook.gas.accounts import destruction
from exerbook.gas.composition import GasPressure
from exerbook.gas.environment import ENVIRONMENTS, EnvironmentName
from exerbook.gas.species import H2O, LABELS, N2, SPECIES, R
from exerbook.gasifier import relations
from exerbook.gasifier.model import MODELS, Gasifier
from exerbook.gasifier.relations import AirFuelRatio, EquivalenceRatio, GasifierTemperature
from exerbook.sources import CANTERA, cite, izgi

_NORMAL_VOLUME = R * kinds.ZERO_CELSIUS / kinds.STANDARD_PRESSURE

HeatLoss = Annotated[
    float,
    Quantity(kinds.FRACTION, Text("Heat loss, of the dry LHV", "Isı kaybı (kuru alt ısıl değere göre)"), ge=0, le=0.5),
]
Model = Annotated[str, Choice(Text("Model", "Model"), MODELS)]


class GasifierInputs(BiomassInputs):
    temperature: Annotated[
        GasifierTemperature | None,
        Heading(Text("Gasifier: give the temperature or the air", "Gazlaştırıcı: sıcaklığı ya da havayı girin")),
    ] = None
    equivalence_ratio: EquivalenceRatio | None = None
    pressure: GasPressure = 100.0
    air_temperature: Annotated[
        float, Quantity(kinds.TEMPERATURE, Text("Air temperature", "Hava sıcaklığı"), ge=-40, le=1200)
    ] = 25.0
    heat_loss: HeatLoss = 0.0
    model: Model = "gibbs"
    environment: EnvironmentName = "szargut"


class CompositionRow(Results):
    species: Annotated[str, Choice(Text("Gas", "Gaz"), LABELS)]
    wet: Annotated[float, Quantity(kinds.FRACTION, Text("In the wet gas", "Yaş gazda"))]
    dry: Annotated[float, Quantity(kinds.FRACTION, Text("In the dry gas", "Kuru gazda"))]


class GasifierResults(Results):
    temperature: Annotated[GasifierTemperature, Heading(Text("Operation", "İşletme"))]
    equivalence_ratio: EquivalenceRatio
    cold_gas_efficiency: relations.ColdGasEfficiency
    exergy_efficiency: relations.GasifierEfficiency
    gas_lhv: Annotated[
        float,
        Quantity(
            kinds.VOLUME_ENERGY,
            Text("LHV of the dry gas, per normal m³", "Kuru gazın alt ısıl değeri, normal m³ başına"),
        ),
    ]
    air_fuel_ratio: Annotated[AirFuelRatio, Heading(Text("For each kg of dry fuel", "Kuru yakıtın kg'ı başına"))]
    gas_yield: Annotated[float, Quantity(kinds.SPECIFIC_VOLUME, Text("Dry gas, in normal m³", "Kuru gaz, normal m³"))]
    char: Annotated[float, Quantity(kinds.MASS_RATIO, Text("Char", "Çar (katı karbon)"))]
    exergy_input: Annotated[float, Quantity(kinds.SPECIFIC_ENERGY, Text("Exergy that enters", "Giren ekserji"))]
    gas_exergy: relations.GasExergy
    char_exergy: Annotated[float, Quantity(kinds.SPECIFIC_ENERGY, Text("Exergy of the char", "Çarın ekserjisi"))]
    exergy_destruction: Annotated[float, Quantity(kinds.SPECIFIC_ENERGY, Text("Exergy destroyed", "Yıkılan ekserji"))]
    composition: Annotated[list[CompositionRow], Rows(Text("Composition, by moles", "Bileşim, molce"), CompositionRow)]


@calculator(
    "gasifier.equilibrium",
    Text("Biomass gasifier at equilibrium", "Dengede biyokütle gazlaştırıcı"),
    use_when=[
        Text(
            "Predicting the syngas composition, heating value and cold-gas efficiency of a biomass gasifier",
            "Biyokütle gazlaştırıcının sentez gazı bileşimini, ısıl değerini ve soğuk gaz verimini tahmin ederken",
        ),
        Text(
            "Finding the air that a gasification temperature needs, or the temperature at an equivalence ratio",
            "Bir gazlaştırma sıcaklığı için gereken havayı veya eşdeğerlik oranındaki sıcaklığı bulurken",
        ),
    ],
    page=relations.PAGE,
    validity=Text(
        "Air-blown, at equilibrium and with no tar: the best that a real gasifier can approach.",
        "Hava ile, dengede ve katransız: gerçek bir gazlaştırıcının yaklaşabileceği en iyi durum.",
    ),
    source=cite(izgi("2.3–2.41"), CANTERA),
    example=RUBBER_WOOD | {"temperature": "1100 K"},
)
def gasifier_equilibrium(inputs: GasifierInputs, sheet: Worksheet) -> GasifierResults:
    """
    >>> gasifier_equilibrium.worked_example().print("air_fuel_ratio", "cold_gas_efficiency")
    air_fuel_ratio: 2.175 kg/kg
    cold_gas_efficiency: 78.7 %
    """
    fuel, environment = read_biomass(inputs, sheet), ENVIRONMENTS[inputs.environment]
    gasifier = Gasifier(fuel, inputs.pressure, inputs.air_temperature, inputs.heat_loss, inputs.model)
    given, value = one_of(inputs, "temperature", "equivalence_ratio")
    done = gasifier.at_temperature(value) if given == "temperature" else gasifier.with_air(value)
    gasifier.warn(done, sheet)

    gas, air = done.gas, done.air.mass_flow
    ratio = sheet.apply(relations.equivalence_ratio, air, fuel.stoichiometric_air)
    biomass_exergy, air_exergy = fuel.exergy(environment), 3600 * done.air.exergy(environment)
    gas_exergy, char_exergy = 3600 * gas.exergy(environment), 3600 * done.char_exergy(environment)
    energy, moles = 3600 * gas.heating_value, gas.moles[: N2 + 1].tolist()
    wet = gas.flow
    dry = wet - moles[H2O]
    return GasifierResults(
        temperature=gas.temperature,
        equivalence_ratio=ratio,
        cold_gas_efficiency=sheet.apply(relations.cold_gas_efficiency, energy, fuel.lhv),
        exergy_efficiency=sheet.apply(relations.gasifier_efficiency, gas_exergy, biomass_exergy, air_exergy),
        gas_lhv=energy / (dry * _NORMAL_VOLUME) / 1000,
        air_fuel_ratio=air,
        gas_yield=dry * _NORMAL_VOLUME,
        char=done.char * species.ATOMIC_MASSES[0],
        exergy_input=biomass_exergy + air_exergy,
        gas_exergy=gas_exergy,
        char_exergy=char_exergy,
        exergy_destruction=destruction("gasifier", biomass_exergy + air_exergy, gas_exergy + char_exergy),
        composition=[
            CompositionRow(species=SPECIES[index], wet=part / wet, dry=0 if index == H2O else part / dry)
            for index, part in enumerate(moles)
        ],
    )
