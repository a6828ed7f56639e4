"""Saturated water and ice, by the IAPWS equations. Temperatures in °C, pressures in kPa.

Over liquid: Wagner and Pruss, IAPWS SR1-86(1992). Over ice: IAPWS R14-08(2011).
"""

from collections.abc import Callable
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike

from exerbook.core.fields import Quantity, quantity_of
from exerbook.core.kinds import PARTIAL_PRESSURE, SPECIFIC_ENERGY, TEMPERATURE, ZERO_CELSIUS
from exerbook.core.text import Text

CRITICAL_TEMPERATURE = 373.946
CRITICAL_PRESSURE = 22064.0
_CRITICAL_KELVIN = 647.096
_CRITICAL_DENSITY = 322.0
_TRIPLE_KELVIN, _TRIPLE_PRESSURE = 273.16, 0.611657

# (coefficient, exponent) of each series.
_LIQUID = (
    (-7.85951783, 1),
    (1.84408259, 1.5),
    (-11.7866497, 3),
    (22.6807411, 3.5),
    (-15.9618719, 4),
    (1.80122502, 7.5),
)
_ICE = ((-21.2144006, 0.00333333333 - 1), (27.3203819, 1.20666667 - 1), (-6.10598130, 1.70333333 - 1))
_LIQUID_DENSITY = (
    (1.99274064, 1 / 3), (1.09965342, 2 / 3), (-0.510839303, 5 / 3),
    (-1.75493479, 16 / 3), (-45.5170352, 43 / 3), (-6.74694450e5, 110 / 3),
)  # fmt: skip
_VAPOR_DENSITY = (
    (-2.03150240, 2 / 6), (-2.68302940, 4 / 6), (-5.38626492, 8 / 6),
    (-17.2991605, 18 / 6), (-44.7586581, 37 / 6), (-63.9201063, 71 / 6),
)  # fmt: skip

SaturationTemperature = Annotated[
    float,
    Quantity(TEMPERATURE, Text("Saturation temperature", "Doyma sıcaklığı"), "t_s", ge=-220, le=CRITICAL_TEMPERATURE),
]
SaturationPressure = Annotated[
    float, Quantity(PARTIAL_PRESSURE, Text("Saturation pressure", "Doyma basıncı"), "P_s", gt=0, le=CRITICAL_PRESSURE)
]
LatentHeat = Annotated[
    float,
    Quantity(SPECIFIC_ENERGY, Text("Latent heat of evaporation", "Buharlaşma gizli ısısı"), "h_fg", gt=0, le=5000),
]
_LIQUID_TEMPERATURE = Quantity(TEMPERATURE, Text("Temperature", "Sıcaklık"), ge=0, le=CRITICAL_TEMPERATURE)

Phase = Callable[[Any], tuple[Any, Any]]
"""Temperature → ln of the saturation pressure, and its derivative by temperature. Unchecked."""


def scalar_or_array(values: Any) -> Any:
    return values if np.ndim(values) else float(values)


def _series(terms: tuple[tuple[float, float], ...], x: Any) -> Any:
    return sum(coefficient * x**exponent for coefficient, exponent in terms)


def _series_slope(terms: tuple[tuple[float, float], ...], x: Any) -> Any:
    return sum(coefficient * exponent * x ** (exponent - 1) for coefficient, exponent in terms)


def _below_critical(temperature: Any) -> Any:
    return (CRITICAL_TEMPERATURE - temperature) / _CRITICAL_KELVIN


def over_liquid(temperature: Any) -> tuple[Any, Any]:
    kelvin, tau = temperature + ZERO_CELSIUS, _below_critical(temperature)
    ln_ratio = _CRITICAL_KELVIN / kelvin * _series(_LIQUID, tau)
    return np.log(CRITICAL_PRESSURE) + ln_ratio, -(ln_ratio + _series_slope(_LIQUID, tau)) / kelvin


def over_ice(temperature: Any) -> tuple[Any, Any]:
    theta = (temperature + ZERO_CELSIUS) / _TRIPLE_KELVIN
    return np.log(_TRIPLE_PRESSURE) + _series(_ICE, theta), _series_slope(_ICE, theta) / _TRIPLE_KELVIN


def _stable_phase(temperature: Any, is_ice: Any) -> tuple[Any, Any]:
    ice, liquid = over_ice(temperature), over_liquid(temperature)
    return np.where(is_ice, ice[0], liquid[0]), np.where(is_ice, ice[1], liquid[1])


def saturation_pressure(temperature: ArrayLike) -> Any:
    """Vapour pressure in kPa over water, or over ice below 0 °C. From −220 °C to the critical point.

    >>> round(saturation_pressure(100), 2), round(saturation_pressure(-10), 4)
    (101.42, 0.2599)
    """
    celsius = quantity_of(SaturationTemperature).check("temperature", temperature)
    pressure = np.exp(_stable_phase(celsius, celsius < 0)[0])
    return scalar_or_array(np.minimum(pressure, CRITICAL_PRESSURE))  # exp(ln x) may round up


def saturation_temperature(pressure: ArrayLike) -> Any:
    """The inverse of `saturation_pressure`, in °C.

    >>> round(saturation_temperature(101.325), 2)
    99.97
    """
    ln_pressure = np.log(quantity_of(SaturationPressure).check("pressure", pressure))
    is_ice = ln_pressure < over_liquid(0.0)[0]
    celsius = np.zeros_like(ln_pressure)
    # ln p is nearly linear in 1/T, so Newton's method in 1/T reaches full precision in five steps.
    for _ in range(6):
        value, slope = _stable_phase(celsius, is_ice)
        kelvin = celsius + ZERO_CELSIUS
        celsius = np.minimum(
            1 / (1 / kelvin + (value - ln_pressure) / (slope * kelvin**2)) - ZERO_CELSIUS, CRITICAL_TEMPERATURE
        )
    # At 0 °C the two curves are 0.06 Pa apart, and a pressure between them belongs to 0 °C.
    return scalar_or_array(np.where(is_ice, np.minimum(celsius, 0), np.maximum(celsius, 0)))


def latent_heat(temperature: ArrayLike) -> Any:
    """Enthalpy of evaporation in kJ/kg by Clapeyron's equation, from 0 °C to the critical point.

    >>> round(latent_heat(70))
    2333
    """
    celsius = _LIQUID_TEMPERATURE.check("temperature", temperature)
    tau = _below_critical(celsius)
    ln_pressure, slope = over_liquid(celsius)
    volume_change = (
        np.exp(-_series(_VAPOR_DENSITY, tau)) - 1 / (1 + _series(_LIQUID_DENSITY, tau))
    ) / _CRITICAL_DENSITY
    return scalar_or_array((celsius + ZERO_CELSIUS) * np.exp(ln_pressure) * slope * volume_change)
