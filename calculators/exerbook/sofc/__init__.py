"""Solid oxide fuel cells, as plain functions on floats and arrays in °C, kPa, A/m² and V."""

from exerbook.sofc.electrochemistry import activation_loss, hydrogen_used, nernst_voltage, overall_utilization

__all__ = ["activation_loss", "hydrogen_used", "nernst_voltage", "overall_utilization"]
