"""A finished calculation, not yet put into any language."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote

from exerbook.core.fields import Field, Rows, fields_of
from exerbook.core.result import Input, Notice, Origin, Result, Step, Table, Value
from exerbook.core.text import Lang
from exerbook.core.typeset import PLAIN
from exerbook.core.worksheet import Worksheet

OWN = "own/"
"""Where the user's own pages are, whatever their language."""


def page_url(page: str, lang: Lang) -> str:
    """Where the site serves a page, named without language or suffix.

    >>> page_url("dryer/audit", "tr"), page_url("air/index", "en")
    ('/tr/dryer/audit/', '/air/')
    """
    if page.startswith(OWN) and page != f"{OWN}index":
        return quote(f"/{page}/")
    return ("/" if lang == "en" else f"/{lang}/") + f"{page}/".removesuffix("index/")


@dataclass(frozen=True)
class Entry:
    """An input or a result, with its declaration. Only inputs have an origin."""

    field: Field
    value: Any
    origin: Origin | None = None


@dataclass(frozen=True)
class Calculation:
    calculator: str
    page: str
    inputs: Mapping[str, Entry]
    results: Mapping[str, Entry]
    sheet: Worksheet

    @property
    def currency(self) -> str:
        return self.sheet.currency

    def show(self, entry: Entry, lang: Lang = "en") -> str:
        """A value with its unit, for reading."""
        return entry.field.spec.show(entry.value, lang, self.currency, exact=entry.origin not in (None, "derived"))

    def cells(self, table: Entry, lang: Lang = "en") -> tuple[list[str], list[list[str]]]:
        """A table's headings and rows, for reading."""
        assert isinstance(table.field.spec, Rows)
        return table.field.spec.cells(table.value, lang, self.currency)

    def print(self, *names: str) -> None:
        """Print the named results and any warning codes, as the worked examples do."""
        for name in names:
            print(f"{name}: {' '.join(self.show(self.results[name]).split())}")
        for code, _ in self.sheet.warnings:
            print(f"warning: {code}")

    def result(self, lang: Lang = "en", *, steps: bool = True) -> Result:
        return Result(
            calculator=self.calculator,
            inputs={
                name: Input(origin=entry.origin or "given", **self._value(entry, lang))
                for name, entry in self.inputs.items()
            },
            results={name: self._output(entry, lang) for name, entry in self.results.items()},
            steps=[
                Step(
                    title=step.title[lang],
                    formula=" ".join(step.equation(PLAIN, lang)),
                    substituted=" ".join(step.substituted(PLAIN, lang, self.currency)),
                )
                for step in (self.sheet.steps if steps else ())
            ],
            warnings=[Notice(code=code, message=message[lang]) for code, message in self.sheet.warnings],
            page=page_url(self.page, lang),
        )

    def _value(self, entry: Entry, lang: Lang) -> dict[str, Any]:
        spec = entry.field.spec
        return {"value": spec.dump(entry.value), "unit": spec.unit(self.currency), "label": spec.label[lang]}

    def _output(self, entry: Entry, lang: Lang) -> Value | Table:
        spec = entry.field.spec
        if not isinstance(spec, Rows):
            return Value(**self._value(entry, lang))
        columns = fields_of(spec.row)
        return Table(
            columns={name: column.spec.unit(self.currency) for name, column in columns.items()},
            rows=[dict(row) for row in entry.value],
            label=spec.label[lang],
            column_labels={name: column.spec.label[lang] for name, column in columns.items()},
        )
