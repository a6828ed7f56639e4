"""Printing for people at a terminal."""

from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table

from exerbook.core.calculation import Calculation, Entry, page_url
from exerbook.core.calculator import Calculator
from exerbook.core.fields import Choice, Field, Quantity, Rows, fields_of
from exerbook.core.lists import Records, Series
from exerbook.core.named import Named
from exerbook.core.text import GROUP_SPACE, Lang, Text, excerpt, listing
from exerbook.core.typeset import PLAIN
from exerbook_api.replies import Answer
from exerbook_site.words import words

_NAME, _VALUE, _ORIGIN = Text("Name", "Ad"), Text("Value", "Değer"), Text("Origin", "Kaynağı")
_ACCEPTS, _LEFT_OUT = Text("Unit and range", "Birim ve aralık"), Text("If left out", "Verilmezse")
_REQUIRED, _OPTIONAL = Text("required", "zorunlu"), Text("optional", "isteğe bağlı")


def _console() -> Console:
    """Markup is off, so that users' text stays text. Piped output is not wrapped to a guessed width."""
    console = Console(markup=False, highlight=False, emoji=False)
    if not console.is_terminal:
        console.width = 200
    return console


def say(text: str = "", style: str | None = None) -> None:
    _console().print(text, style=style, soft_wrap=True)


def _table(title: str | None, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    if title:
        say(title, "bold")
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for index, heading in enumerate(headings):
        table.add_column(heading, overflow="fold", no_wrap=index == 0)
    for row in rows:
        table.add_row(*(cell.replace(GROUP_SPACE, " ") for cell in row))
    _console().print(table)
    say()


def print_list(calculators: Iterable[Calculator], lang: Lang) -> None:
    _table(None, ["id", words(lang)["meaning"]], [(item.id, item.title[lang]) for item in calculators])


def print_description(calculator: Calculator, lang: Lang) -> None:
    labels = words(lang)

    def accepts(field: Field) -> str:
        spec = field.spec.item if isinstance(field.spec, Series) else field.spec
        if isinstance(spec, Records | Named):
            return listing(fields_of(spec.model))
        if isinstance(spec, Quantity):
            return spec.range_text()[lang] or spec.unit() or ""
        return listing(spec.options) if isinstance(spec, Choice) else ""

    def left_out(field: Field) -> str:
        if field.default is None:
            return (_REQUIRED if field.required else _OPTIONAL)[lang]
        return field.spec.show(field.default, lang, exact=True)

    say(f"{calculator.id}: {calculator.title[lang]}", "bold")
    for line in (
        [calculator.formula.equation(lang=lang)]
        if calculator.formula
        else [phrase[lang] for phrase in calculator.use_when]
    ):
        say(f"  {line}")
    say(f"{labels['validity']}: {calculator.validity[lang]}\n{labels['source']}: {calculator.source[lang]}\n")
    _table(
        labels["inputs"],
        [_NAME[lang], labels["meaning"], _ACCEPTS[lang], _LEFT_OUT[lang], labels["worked_example"]],
        [
            (name, field.spec.label[lang], accepts(field), left_out(field), excerpt(calculator.example.get(name, "")))
            for name, field in calculator.inputs.items()
        ],
    )
    results = [(name, field.spec.label[lang], field.spec.unit() or "") for name, field in calculator.results.items()]
    _table(labels["results"], [_NAME[lang], labels["meaning"], labels["unit"]], results)
    say(page_url(calculator.page, lang))


def print_calculation(done: Calculation, lang: Lang, *, steps: bool = False) -> None:
    labels = words(lang)

    def row(name: str, entry: Entry) -> list[str]:
        return [name, entry.field.spec.label[lang], done.show(entry, lang)]

    headings = [_NAME[lang], labels["meaning"], _VALUE[lang]]
    inputs = [
        [
            *row(name, entry),
            labels.get({"question": "read_from_question"}.get(entry.origin or "", entry.origin or ""), ""),
        ]
        for name, entry in done.inputs.items()
    ]
    _table(labels["inputs"], [*headings, _ORIGIN[lang]], inputs)
    if steps:
        say(labels["steps"], "bold")
        for step in done.sheet.steps:
            numbers = " ".join(step.substituted(PLAIN, lang, done.currency))
            say(f"{step.title[lang]}\n  {' '.join(step.equation(PLAIN, lang))}\n  {numbers}")
        say()
    tables = {name: entry for name, entry in done.results.items() if isinstance(entry.field.spec, Rows)}
    _table(
        labels["results"], headings, [row(name, entry) for name, entry in done.results.items() if name not in tables]
    )
    for name, entry in tables.items():
        if entry.value:
            _table(f"{name}: {entry.field.spec.label[lang]}", *done.cells(entry, lang))
    for code, message in done.sheet.warnings:
        say(f"{labels['warning']} ({code}): {message[lang]}", "yellow")


def print_answer(answer: Answer, done: Calculation | None) -> None:
    labels = words(answer.lang)
    say(f"{answer.status}: {answer.answer}", "bold")
    if answer.calculator:
        say(f"{answer.calculator}  {answer.page}\n")
    if answer.missing:
        rows = [(" | ".join([item.field, *item.alternatives]), item.label, item.unit or "") for item in answer.missing]
        _table(None, [_NAME[answer.lang], labels["meaning"], labels["unit"]], rows)
    if done:
        print_calculation(done, answer.lang)
    if answer.sections:
        say(labels["read"], "bold")
    for hit in answer.sections:
        say(f"  {hit.section}  {hit.url}\n    {hit.text}")
    if answer.alternatives:
        say(f"{labels['also']}: {listing(item.id for item in answer.alternatives)}")
