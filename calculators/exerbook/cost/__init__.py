"""Engineering economics, as plain functions on floats and arrays."""

from exerbook.cost.economics import capital_recovery_factor, payback

__all__ = ["capital_recovery_factor", "payback"]
