"""The audit's inputs and results."""

from typing import Annotated

from exerbook.air.quantities import DEAD_HUMIDITY_RATIO, AirFlow, Pressure
from exerbook.core.fields import Choice, Heading, OnlyWith, Quantity, Rows
from exerbook.core.kinds import (
    FRACTION,
    MASS_PER_ENERGY,
    POWER,
    PRESSURE,
    STANDARD_PRESSURE,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
)
from exerbook.core.models import CurrencyCode, Results
from exerbook.core.text import Text
from exerbook.cost.economics import ElectricityPrice, OperatingHours
from exerbook.dryer import balances, efficiency, losses, performance, shell, supply
from exerbook.dryer import quantities as dryer
from exerbook.dryer.benchmark import Comparison
from exerbook.dryer.exhaust import ExhaustChemicalExergy
from exerbook.dryer.moisture import ProductInputs, ProductResults
from exerbook.dryer.typical import DryerType, Rating
from exerbook.exergy.fuels import FUELS
from exerbook.exergy.heat import DEAD_TEMPERATURE, Destruction, EntropyGeneration
from exerbook.fan.power import FanEfficiency

HEAT_SOURCES = {code: fuel.label for code, fuel in FUELS.items()} | {
    "steam": Text("Steam", "Buhar"),
    "electric": Text("Electric heater", "Elektrikli ısıtıcı"),
    "heat_pump": Text("Heat pump", "Isı pompası"),
    "waste_heat": Text("Waste heat", "Atık ısı"),
}
ITEMS = {
    "combustion": Text("Combustion", "Yanma"),
    "heating": Text("Air heating", "Hava ısıtma"),
    "evaporation": Text("Evaporation", "Buharlaşma"),
    "exhaust": Text("Exhaust", "Egzoz"),
    "shell": Text("Shell", "Gövde"),
    "fan": Text("Fan", "Fan"),
    "auxiliaries": Text("Auxiliaries", "Yardımcı ekipman"),
    "drying": Text("Drying", "Kurutma"),
}
_FATES = {"useful": Text("Useful", "Faydalı"), "loss": Text("Lost", "Kayıp"), "destruction": Text("Destroyed", "Yıkım")}

SteamPressure = Annotated[float, Quantity(PRESSURE, Text("Steam pressure", "Buhar basıncı"), "P_st", ge=5, le=20000)]
SteamTemperature = Annotated[
    float,
    Quantity(
        TEMPERATURE,
        Text("Steam temperature", "Buhar sıcaklığı"),
        "t_st",
        ge=30,
        le=700,
        hint=Text("Saturated if left out.", "Boşsa doymuş buhar."),
    ),
]
CondensateTemperature = Annotated[
    float,
    Quantity(
        TEMPERATURE,
        Text("Condensate temperature", "Kondens sıcaklığı"),
        "t_c",
        ge=1,
        le=370,
        hint=Text("Saturated if left out.", "Boşsa doymuş sıvı."),
    ),
]
WasteHeatTemperature = Annotated[
    float, Quantity(TEMPERATURE, Text("Waste heat temperature", "Atık ısı sıcaklığı"), ge=0, le=2000)
]
Approach = Annotated[
    float,
    Quantity(
        TEMPERATURE_DIFFERENCE,
        Text("Heat exchanger approach", "Eşanjör yaklaşım sıcaklığı"),
        gt=0,
        le=200,
        hint=Text(
            "Used to estimate a steam pressure, waste heat temperature or COP that is left out.",
            "Boş bırakılan buhar basıncını, atık ısı sıcaklığını veya COP değerini kestirmek için kullanılır.",
        ),
    ),
]


def _with(*sources: str) -> OnlyWith:
    return OnlyWith("heat_source", sources)


class AuditInputs(ProductInputs):
    dryer_type: DryerType | None = None
    evaporation_temperature: dryer.EvaporationTemperature | None = None

    supply_temperature: Annotated[dryer.SupplyTemperature, Heading(Text("Air", "Hava"))]
    exhaust_temperature: dryer.ExhaustTemperature
    air_flow: AirFlow | None = None
    exhaust_humidity_ratio: dryer.ExhaustHumidity | None = None
    ambient_temperature: dryer.AmbientTemperature = DEAD_TEMPERATURE
    ambient_humidity_ratio: dryer.AmbientHumidity = DEAD_HUMIDITY_RATIO
    pressure: Pressure = STANDARD_PRESSURE

    heat_source: Annotated[str, Choice(Text("Heat source", "Isı kaynağı"), HEAT_SOURCES), Heading(Text("Heat", "Isı"))]
    heater_duty: dryer.HeaterDuty | None = None
    heater_efficiency: supply.HeaterEfficiency | None = None
    combustion_loss: Annotated[losses.CombustionLoss, _with(*FUELS)] = 0.27
    steam_pressure: Annotated[SteamPressure | None, _with("steam")] = None
    steam_temperature: Annotated[SteamTemperature | None, _with("steam")] = None
    condensate_temperature: Annotated[CondensateTemperature | None, _with("steam")] = None
    heat_pump_cop: Annotated[supply.Cop | None, _with("heat_pump")] = None
    waste_heat_temperature: Annotated[WasteHeatTemperature | None, _with("waste_heat")] = None
    approach: Annotated[Approach | None, _with("steam", "heat_pump", "waste_heat")] = None

    fan_power: Annotated[dryer.FanPower, Heading(Text("Electric drives", "Elektrik motorları"))] = 0.0
    fan_efficiency: FanEfficiency = 0.70
    auxiliary_power: dryer.AuxiliaryPower = 0.0

    surface_area: Annotated[shell.SurfaceArea | None, Heading(Text("Shell", "Gövde"))] = None
    surface_temperature: shell.SurfaceTemperature | None = None
    surface_coefficient: shell.SurfaceCoefficient = shell.COMBINED_COEFFICIENT

    operating_hours: Annotated[OperatingHours | None, Heading(Text("Cost", "Maliyet"))] = None
    fuel_price: Annotated[supply.FuelPrice | None, _with(*FUELS, "steam")] = None
    electricity_price: ElectricityPrice | None = None
    currency: CurrencyCode | None = None


class BreakdownRow(Results):
    name: Annotated[str, Choice(Text("Item", "Kalem"), ITEMS)]
    exergy: Annotated[float, Quantity(POWER, Text("Exergy", "Ekserji"))]
    share: Annotated[float, Quantity(FRACTION, Text("Share", "Pay"))]
    fate: Annotated[str, Choice(Text("Fate", "Tür"), _FATES)]


class AuditResults(ProductResults):
    water_uptake: balances.WaterUptake

    smer: Annotated[performance.Smer, Heading(Text("Energy", "Enerji"))]
    smer_purchased: Annotated[
        float | None, Quantity(MASS_PER_ENERGY, Text("SMER on purchased energy", "Satın alınan enerjiye göre SMER"))
    ]
    sec: performance.Sec
    rating: Rating | None
    energy_efficiency: efficiency.EnergyEfficiency
    energy_input: dryer.Power
    energy_outflow: balances.EnergyOutflow
    air_heating: balances.AirHeating
    shell_heat_loss: dryer.ShellHeatLoss | None

    exergy_input: Annotated[dryer.ExergyInput, Heading(Text("Exergy", "Ekserji"))]
    evaporation_exergy: dryer.EvaporationExergy | None
    exergy_efficiency: efficiency.ExergyEfficiency | None
    universal_efficiency: efficiency.UniversalEfficiency
    exhaust_exergy: dryer.ExhaustExergy
    exhaust_chemical_exergy: ExhaustChemicalExergy
    shell_exergy_loss: dryer.ShellExergyLoss | None
    exergy_destruction: Destruction | None
    entropy_generation: EntropyGeneration | None
    improvement_potential: efficiency.ImprovementPotential | None

    fuel_power: Annotated[supply.BoughtHeat, Heading(Text("Cost", "Maliyet"))]
    electric_power: supply.BoughtElectricity
    annual_cost: supply.AnnualCost | None

    breakdown: Annotated[
        list[BreakdownRow], Rows(Text("Where the exergy goes", "Ekserji nereye gidiyor"), BreakdownRow)
    ]
    benchmarks: Comparison
