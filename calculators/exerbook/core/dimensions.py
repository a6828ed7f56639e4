"""Checking that a formula's two sides agree in dimension and in scale."""

import math
from typing import Any

from exerbook.core.formula import Formula
from exerbook.core.terms import FUNCTIONS, Constant, Term
from exerbook.core.units import pint_registry, pint_unit


def dimension_fault(formula: Formula[...]) -> str | None:
    """Redo the worked example with units attached, and say what is wrong, if anything.

    Comparing the two numbers also catches a slip of scale, such as W taken for kW.
    """
    from pint import DimensionalityError

    def with_unit(leaf: Term) -> Any:
        if leaf.operation == "variable":
            variable = formula.variables[leaf.name]
            return variable.to_working(formula.example[leaf.name]) * pint_unit(variable.unit())
        return pint_registry().Quantity(
            float(leaf.value), pint_unit(leaf.value.unit if isinstance(leaf.value, Constant) else None)
        )

    result = formula.variables[formula.result]
    try:
        with_units = formula.expression.evaluate(with_unit, FUNCTIONS).m_as(pint_unit(result.unit()))
    except DimensionalityError as error:
        return f"the dimensions disagree: {error}"
    plain = result.to_working(formula.evaluate(formula.example))
    if not math.isclose(with_units, plain, rel_tol=1e-9):
        return f"the units disagree in scale: {plain:g} as written, {with_units:g} with units"
    return None
