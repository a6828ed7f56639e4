"""Searching the handbook in both languages."""

import re
from functools import cache

from exerbook.core import registry
from exerbook.core.text import LANGUAGES, Lang
from exerbook_api.questions.index import Index, Place
from exerbook_api.questions.vocabulary import read_vocabularies
from exerbook_api.replies import Hit
from exerbook_site.pages import content_root, read_pages
from exerbook_site.values import fill_values

SNIPPET_LENGTH = 320
WEAKEST_HIT = 0.15

_MARKUP = re.compile(r"\]\([^)]*\)|\{[^}]*\}|^\s*(?:[-!?]+ |\|[-| :]+$)|[\[*`~|]", re.MULTILINE)


@cache
def indexes() -> dict[Lang, Index]:
    kb = content_root() / "kb"
    pages, vocabularies = read_pages(kb), read_vocabularies(kb)
    return {lang: Index(lang, [page for page in pages if page.lang == lang], vocabularies[lang]) for lang in LANGUAGES}


def index_for(text: str, preferred: Lang | None) -> Index:
    """The index of the language that the text is in. A tie goes to `preferred`, else to English."""
    return max(indexes().values(), key=lambda index: (index.familiarity(text), index.lang == (preferred or "en")))


def search(query: str, lang: Lang | None = None, limit: int = 10) -> list[Hit]:
    index = index_for(query, lang)
    return [hit(place, index, query) for score, place in index.places(query)[:limit] if score >= WEAKEST_HIT]


def hit(place: Place, index: Index, query: str) -> Hit:
    page, section = place.page, place.section
    wanted = set(index.vocabulary.terms(query))
    paragraphs = _paragraphs(place)
    text = max(paragraphs, key=lambda paragraph: len(wanted & paragraph[1]))[0] if paragraphs else ""
    return Hit(
        page=page.path,
        section=section.title,
        title=page.meta.title,
        url=f"{page.url}#{section.anchor}" if section.anchor else page.url,
        text=text if len(text) <= SNIPPET_LENGTH else text[:SNIPPET_LENGTH].rpartition(" ")[0] + " …",
    )


@cache
def _paragraphs(place: Place) -> list[tuple[str, set[str]]]:
    """A section's paragraphs as plain text with the computed values in, each with its terms."""
    page, section = place.page, place.section
    pieces = re.split(r"\n\s*\n|\n(?=- )", fill_values(page, section.prose))
    texts = [" ".join(_MARKUP.sub("", piece).split()) for piece in pieces]
    for block in section.blocks:
        if block.calculator_id:
            shown = registry.get(block.calculator_id)
            equation = f": {shown.formula.equation(lang=page.lang)}" if shown.formula else ""
            texts.append(shown.title[page.lang] + equation)
    terms = indexes()[page.lang].vocabulary.terms
    return [(text, set(terms(text))) for text in texts if text]
