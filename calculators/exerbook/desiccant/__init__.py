"""Silica-gel desiccant wheels, as plain functions on floats and arrays in °C and kg/kg."""

from exerbook.desiccant.potentials import jurinak_f1, jurinak_f2

__all__ = ["jurinak_f1", "jurinak_f2"]
