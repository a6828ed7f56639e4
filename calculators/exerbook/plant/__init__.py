"""A power plant of a biomass gasifier and a solid oxide fuel cell."""

from exerbook.plant.relations import net_power, recuperator_outlet

__all__ = ["net_power", "recuperator_outlet"]
