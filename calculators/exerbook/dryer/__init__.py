"""Convective dryers, as plain functions on floats and arrays in °C, kg/h and kW."""

from exerbook.dryer.efficiency import energy_efficiency, evaporation_exergy, exergy_efficiency, improvement_potential
from exerbook.dryer.moisture import dry_basis_moisture, dry_solid_flow, product_flow, water_removed, wet_basis_moisture
from exerbook.dryer.performance import sec, sec_ratio, smer

__all__ = [
    "dry_basis_moisture",
    "dry_solid_flow",
    "energy_efficiency",
    "evaporation_exergy",
    "exergy_efficiency",
    "improvement_potential",
    "product_flow",
    "sec",
    "sec_ratio",
    "smer",
    "water_removed",
    "wet_basis_moisture",
]
