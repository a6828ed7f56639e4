"""The exergy of heat, fuels and steam, as plain functions in °C, kPa and kW."""

from exerbook.exergy.fuels import fuel_exergy
from exerbook.exergy.heat import carnot_factor, entropy_generation, heat_exergy

__all__ = ["carnot_factor", "entropy_generation", "fuel_exergy", "heat_exergy"]
