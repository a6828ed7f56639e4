"""Exerbook's library: exergy physics as plain functions, and calculators that run them with units.

>>> import exerbook
>>> result = exerbook.run("dryer.smer", water_removed="277.8 kg/h", power="323 kW")
>>> round(result.results["smer"].value, 2)
0.86
>>> round(exerbook.air.wet_bulb(150, 0.012), 1)
42.9
"""

from copy import deepcopy
from importlib import import_module
from types import ModuleType
from typing import Any

from exerbook.core import registry
from exerbook.core.errors import Refusal, UnknownCalculator
from exerbook.core.result import Result
from exerbook.core.text import Lang, language

__version__ = "0.1.0"
__all__ = ["Refusal", "Result", "UnknownCalculator", "calculators", "describe", "example", "run"]


def run(calculator: str, /, *, lang: Lang = "en", **inputs: object) -> Result:
    """Run a calculator. Each input is a number in its documented unit, or a string with a unit.

    Raises `Refusal` for bad or impossible input and `UnknownCalculator` for an unknown id.
    """
    lang = language(lang)
    try:
        return registry.get(calculator).calculate(inputs).result(lang)
    except Refusal as refusal:
        refusal.lang = lang
        raise


def calculators() -> list[str]:
    """The id of every calculator, the single formulas last."""
    return list(registry.calculators())


def describe(calculator: str, /, *, lang: Lang = "en") -> dict[str, Any]:
    """A calculator's title, purpose, JSON schemas and worked example."""
    return registry.get(calculator).describe(language(lang))


def example(calculator: str, /) -> dict[str, object]:
    """The inputs of a calculator's worked example."""
    return deepcopy(dict(registry.get(calculator).example))


def __getattr__(name: str) -> ModuleType:
    """Import a subject such as `exerbook.air` on first use."""
    if name in registry.subjects():
        return import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
