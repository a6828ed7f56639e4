"""Turning a page's fenced blocks into HTML. docs/adding-a-calculator.md describes each kind."""

from collections.abc import Sequence

import yaml

from exerbook.core import registry
from exerbook_site import contents
from exerbook_site.pages import Block, Page, PageError, explain
from exerbook_site.rendering import render
from exerbook_site.sweeps import sweep_charts


def block_html(page: Page, block: Block, pages: Sequence[Page]) -> str:
    try:
        return _html(page, block, pages)
    except (ValueError, LookupError, yaml.YAMLError) as error:
        raise PageError(f"{page.path}:{block.line}: {block.kind} block: {explain(error)}") from None


def _html(page: Page, block: Block, pages: Sequence[Page]) -> str:
    lang = page.lang
    if block.calculator_id is not None:
        calculator = registry.get(block.calculator_id)
        template = "formula" if calculator.formula else "calculator"
        return render(template, lang, calculator=calculator, done=calculator.worked_example())
    match block.kind:
        case "excerpt":
            return render("excerpt", lang, **contents.excerpt_of(page, block))
        case "table" | "reference":
            return render("table", lang, **contents.table_of(page, block))
        case "sweep":
            return render("sweep", lang, charts=sweep_charts(block.body))
        case "nomenclature":
            return render("nomenclature", lang, quantities=contents.quantities(lang))
        case "use-when":
            return render("use-when", lang, entries=contents.use_when_index(page, pages))
        case _:
            return render("ask", lang)
