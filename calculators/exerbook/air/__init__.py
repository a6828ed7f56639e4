"""Moist air from −40 to 600 °C, as plain functions on floats and arrays in °C, kg/kg and kPa."""

from exerbook.air.exergy_parts import exergy
from exerbook.air.properties import (
    density,
    dew_point,
    enthalpy,
    relative_humidity,
    saturation_humidity_ratio,
    specific_volume,
    vapor_pressure,
    wet_bulb,
)
from exerbook.air.relations import altitude_pressure, humidity_ratio
from exerbook.air.water import latent_heat, saturation_pressure, saturation_temperature

__all__ = [
    "altitude_pressure",
    "density",
    "dew_point",
    "enthalpy",
    "exergy",
    "humidity_ratio",
    "latent_heat",
    "relative_humidity",
    "saturation_humidity_ratio",
    "saturation_pressure",
    "saturation_temperature",
    "specific_volume",
    "vapor_pressure",
    "wet_bulb",
]
