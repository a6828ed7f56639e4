"""Quantities that several of the dryer's formulas and calculators share."""

from typing import Annotated

from exerbook.air.quantities import WETTEST, air_humidity, air_temperature
from exerbook.core.fields import Quantity
from exerbook.core.kinds import HUMIDITY_RATIO, MASS_FLOW, POWER, TEMPERATURE, TIME
from exerbook.core.text import Text
from exerbook.fan.power import FanPower as FanPower

WaterRemoved = Annotated[float, Quantity(MASS_FLOW, Text("Water removed", "Uzaklaştırılan su"), "ṁ_w", gt=0)]

HeaterDuty = Annotated[
    float,
    Quantity(
        POWER,
        Text("Heater duty", "Isıtıcı gücü"),
        "Q_h",
        gt=0,
        hint=Text("The heat that reaches the air.", "Havaya geçen ısı."),
    ),
]
AuxiliaryPower = Annotated[float, Quantity(POWER, Text("Auxiliary power", "Yardımcı ekipman gücü"), "W_aux", ge=0)]
Power = Annotated[float, Quantity(POWER, Text("Total energy input", "Toplam enerji girdisi"), "E", gt=0)]

AmbientTemperature = Annotated[
    float, Quantity(TEMPERATURE, Text("Ambient temperature", "Ortam sıcaklığı"), "T_0", ge=-40, le=60)
]
SupplyTemperature = Annotated[float, air_temperature(Text("Supply air temperature", "Giriş havası sıcaklığı"), "T_sup")]
ExhaustTemperature = Annotated[
    float, Quantity(TEMPERATURE, Text("Exhaust temperature", "Egzoz sıcaklığı"), "T_ex", ge=0, le=350)
]
EvaporationTemperature = Annotated[
    float, Quantity(TEMPERATURE, Text("Evaporation temperature", "Buharlaşma sıcaklığı"), "T_ev", ge=0, le=350)
]
AmbientHumidity = Annotated[
    float, Quantity(HUMIDITY_RATIO, Text("Ambient humidity ratio", "Ortam özgül nemi"), "ω_0", gt=0, le=WETTEST)
]
ExhaustHumidity = Annotated[float, air_humidity(Text("Exhaust humidity ratio", "Egzoz özgül nemi"), "ω_ex")]

SourceExergy = Annotated[
    float, Quantity(POWER, Text("Exergy of the heat source", "Isı kaynağının ekserjisi"), "Ex_src", gt=0)
]
ExergyInput = Annotated[float, Quantity(POWER, Text("Exergy input", "Ekserji girdisi"), "Ex_in", gt=0)]
HotAirExergy = Annotated[
    float,
    Quantity(
        POWER,
        Text("Exergy of the heat at the supply temperature", "Isının giriş havası sıcaklığındaki ekserjisi"),
        "Ex_h",
        gt=0,
    ),
]
EvaporationExergy = Annotated[
    float, Quantity(POWER, Text("Exergy of evaporation", "Buharlaşma ekserjisi"), "Ex_ev", ge=0)
]
ExhaustExergy = Annotated[
    float, Quantity(POWER, Text("Exergy lost in the exhaust", "Egzozla kaybolan ekserji"), "Ex_ex", ge=0)
]
ShellHeatLoss = Annotated[
    float, Quantity(POWER, Text("Heat lost through the shell", "Gövdeden kaybolan ısı"), "Q_sh", ge=0)
]
ShellExergyLoss = Annotated[
    float, Quantity(POWER, Text("Exergy lost through the shell", "Gövdeden kaybolan ekserji"), "Ex_sh", ge=0)
]
WetProductExergy = Annotated[
    float, Quantity(POWER, Text("Exergy of the wet feed", "Yaş ürünün ekserjisi"), "Ex_wp", ge=0)
]
DryProductExergy = Annotated[
    float, Quantity(POWER, Text("Exergy of the dried product", "Kurutulmuş ürünün ekserjisi"), "Ex_dp", ge=0)
]
Time = Annotated[float, Quantity(TIME, Text("Time", "Süre"), ge=0)]
