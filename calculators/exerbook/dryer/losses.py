"""Where a dryer's exergy is lost and destroyed."""

from typing import Annotated

from exerbook.core.fields import Quantity
from exerbook.core.formula import formula
from exerbook.core.kinds import AREA, FRACTION, POWER, SURFACE_COEFFICIENT, TEMPERATURE, WATT
from exerbook.core.text import Text
from exerbook.dryer.quantities import (
    AmbientTemperature,
    EvaporationExergy,
    ExhaustExergy,
    FanPower,
    HotAirExergy,
    ShellExergyLoss,
    ShellHeatLoss,
    SourceExergy,
)
from exerbook.exergy.fuels import FuelExergy
from exerbook.sources import dryer_reference

PAGE = "dryer/losses"

SurfaceArea = Annotated[float, Quantity(AREA, Text("Shell area", "Gövde yüzey alanı"), "A", gt=0)]
SurfaceTemperature = Annotated[
    float, Quantity(TEMPERATURE, Text("Shell surface temperature", "Gövde yüzey sıcaklığı"), "T_sh", ge=-40, le=600)
]
SurfaceCoefficient = Annotated[
    float,
    Quantity(
        SURFACE_COEFFICIENT,
        Text("Surface heat transfer coefficient", "Yüzey ısı geçiş katsayısı"),
        "h_c",
        gt=0,
        le=500,
        hint=Text("Convection and radiation together.", "Taşınım ve ışınım birlikte."),
    ),
]
CombustionLoss = Annotated[
    float,
    Quantity(
        FRACTION,
        Text("Share of fuel exergy destroyed in the flame", "Yakıt ekserjisinin yanmada yıkılan payı"),
        "f_c",
        ge=0,
        lt=1,
    ),
]
FanEfficiency = Annotated[float, Quantity(FRACTION, Text("Fan efficiency", "Fan verimi"), "η_fan", gt=0, le=1)]

_COMBUSTION = Text("Exergy destroyed in combustion", "Yanmada yıkılan ekserji")
_HEATING = Text("Exergy destroyed in heating the air", "Havayı ısıtırken yıkılan ekserji")
_FAN = Text("Exergy destroyed in the fan", "Fanda yıkılan ekserji")
_DRYING = Text("Exergy destroyed in the drying chamber", "Kurutma odasında yıkılan ekserji")
CombustionDestruction = Annotated[float, Quantity(POWER, _COMBUSTION, "I_c", ge=0)]
HeatingDestruction = Annotated[float, Quantity(POWER, _HEATING, "I_h", ge=0)]
FanDestruction = Annotated[float, Quantity(POWER, _FAN, "I_fan", ge=0)]
DryingDestruction = Annotated[float, Quantity(POWER, _DRYING, "I_d", ge=0)]


@formula(
    _COMBUSTION, page=PAGE, source=dryer_reference("13.10"), example={"fuel_exergy": 346.67, "combustion_loss": 0.27}
)
def combustion_destruction(fuel_exergy: FuelExergy, combustion_loss: CombustionLoss) -> CombustionDestruction:
    """
    >>> round(combustion_destruction(**combustion_destruction.example), 1)
    93.6
    """
    return combustion_loss * fuel_exergy


@formula(
    _HEATING,
    page=PAGE,
    source=dryer_reference("13.10"),
    example={"source_exergy": 346.67, "combustion_destruction": 93.6, "hot_air_exergy": 88.62},
)
def heating_destruction(
    source_exergy: SourceExergy, combustion_destruction: CombustionDestruction, hot_air_exergy: HotAirExergy
) -> HeatingDestruction:
    """It includes the heater's own flue and casing losses.

    >>> round(heating_destruction(**heating_destruction.example))
    164
    """
    return source_exergy - combustion_destruction - hot_air_exergy


@formula(_FAN, page=PAGE, source=dryer_reference("9.2"), example={"fan_power": 18, "fan_efficiency": 0.7})
def fan_destruction(fan_power: FanPower, fan_efficiency: FanEfficiency) -> FanDestruction:
    """
    >>> round(fan_destruction(**fan_destruction.example), 1)
    5.4
    """
    return (1 - fan_efficiency) * fan_power


@formula(
    Text("Heat lost through the shell", "Gövdeden kaybolan ısı"),
    page=PAGE,
    source=dryer_reference("8.1"),
    example={"surface_coefficient": 12, "surface_area": 35, "surface_temperature": 55, "ambient_temperature": 25},
    units=[WATT],
)
def shell_heat_loss(
    surface_coefficient: SurfaceCoefficient,
    surface_area: SurfaceArea,
    surface_temperature: SurfaceTemperature,
    ambient_temperature: AmbientTemperature,
) -> ShellHeatLoss:
    """
    >>> shell_heat_loss(**shell_heat_loss.example)
    12.6
    """
    return surface_coefficient * surface_area * (surface_temperature - ambient_temperature)


@formula(
    _DRYING,
    page=PAGE,
    source=dryer_reference("1.2"),
    example={
        "hot_air_exergy": 88.62,
        "fan_power": 18,
        "fan_destruction": 5.4,
        "evaporation_exergy": 23.61,
        "exhaust_exergy": 23.62,
        "shell_exergy_loss": 1.152,
    },
)
def drying_destruction(
    hot_air_exergy: HotAirExergy,
    fan_power: FanPower,
    fan_destruction: FanDestruction,
    evaporation_exergy: EvaporationExergy,
    exhaust_exergy: ExhaustExergy,
    shell_exergy_loss: ShellExergyLoss,
) -> DryingDestruction:
    """The remainder of the chamber's exergy balance.

    >>> round(drying_destruction(**drying_destruction.example), 1)
    52.8
    """
    return hot_air_exergy + fan_power - fan_destruction - evaporation_exergy - exhaust_exergy - shell_exergy_loss
