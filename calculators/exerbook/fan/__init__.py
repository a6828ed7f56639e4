"""Fans, as plain functions on floats and arrays in kg/h, kPa and kW."""

from exerbook.fan.power import fan_power
from exerbook.fan.speed import fan_affinity

__all__ = ["fan_affinity", "fan_power"]
