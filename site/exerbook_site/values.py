"""Computed values in a page's prose, written `{{ dryer.audit: smer }}`."""

import re
from functools import lru_cache

from exerbook.core import registry
from exerbook.core.calculation import Calculation, Entry
from exerbook.core.errors import Refusal
from exerbook.core.fields import Rows, fields_of
from exerbook_site.pages import Page, PageError, explain

PLACEHOLDER = re.compile(r"\{\{(.{0,200}?)\}\}")


@lru_cache(maxsize=256)
def calculation(page: Page, name: str) -> Calculation:
    """One of the page's own cases, or else the worked example of the calculator with this id."""
    case = page.meta.cases.get(name)
    calculator = registry.get(case.calculator if case else name)
    return calculator.calculate({**calculator.example, **(case.inputs if case else {})})


def entry(done: Calculation, path: str) -> Entry:
    """A result, an input, or a table's cell written `table.row.column`. Raises `LookupError`."""
    name, *cell = path.split(".")
    found = done.results.get(name) or done.inputs.get(name)
    if found and isinstance(found.field.spec, Rows) and len(cell) == 2:
        columns = fields_of(found.field.spec.row)
        column, key = columns.get(cell[1]), next(iter(columns))
        row = next((row for row in found.value if getattr(row, key) == cell[0]), None)
        if column and row:
            return Entry(column, getattr(row, cell[1]))
    elif found and not cell:
        return found
    raise LookupError(f"{done.calculator} has no value “{path}”")


def fill_values(page: Page, prose: str) -> str:
    def value(match: re.Match[str]) -> str:
        name, _, path = (part.strip() for part in match[1].partition(":"))
        try:
            done = calculation(page, name)
            return done.show(entry(done, path), page.lang).replace(" ", "\u00a0")
        except (Refusal, LookupError) as error:
            raise PageError(f"{page.path}: {match[0]}: {explain(error)}") from None

    return PLACEHOLDER.sub(value, prose)
