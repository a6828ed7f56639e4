"""Ranking one language's calculators and sections against a question.

Each of the question's terms counts by its rarity in the handbook and by where a candidate has it: most in a phrase
that the question holds whole, least in running text. A score is the share of the question that is covered in this way.
"""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from exerbook.core import registry
from exerbook.core.calculator import Calculator
from exerbook.core.text import Lang
from exerbook_api.questions.vocabulary import Vocabulary, Word
from exerbook_site.pages import Page, Section
from exerbook_site.values import PLACEHOLDER

# How much a term counts, by where it stands.
WHOLE_PHRASE, NAMED, CONTEXT, MENTIONED = 1.0, 0.6, 0.45, 0.28
CLOSENESS = 0.2
"""The share of a score that rewards a phrase for saying neither more nor less than the question."""

_MOST_RANKED = 600
_LINK_TARGET = re.compile(r"\]\([^)\n]{0,500}\)")
Phrase = tuple[frozenset[str], ...]
"""Its slots, each with the terms that can fill it."""


@dataclass(frozen=True)
class Place:
    page: Page
    section: Section


@dataclass(frozen=True, eq=False)
class _Candidate:
    item: Calculator | Place
    weights: dict[str, float]
    titles: list[Phrase]
    asked: list[Phrase]


@dataclass(frozen=True)
class Match:
    item: Calculator | Place
    score: float
    is_asked_for: bool
    """Whether the question holds a whole phrase that names this, and does not merely share words with it."""


class Index:
    def __init__(
        self,
        lang: Lang,
        pages: Sequence[Page],
        vocabulary: Vocabulary,
        asked: Mapping[str, list[str]],
        calculators: Iterable[Calculator],
    ) -> None:
        self.lang, self.vocabulary = lang, vocabulary
        self._mended, self._is_own = lru_cache(20_000)(self._mend), lru_cache(20_000)(self._belongs)
        self._asked = {
            name: [tuple(vocabulary.named(slot.split("/")) for slot in line.split()) for line in lines]
            for name, lines in asked.items()
        }
        self._pages = by_name = {page.name: page for page in pages}
        candidates = [self._calculator(item, by_name[item.page]) for item in calculators]
        candidates += [self._place(page, section) for page in pages for section in page.sections]
        self._order = {candidate: position for position, candidate in enumerate(candidates)}
        self._having: dict[str, list[_Candidate]] = defaultdict(list)
        for candidate in candidates:
            for term in candidate.weights:
                self._having[term].append(candidate)
        self._rarity = {
            term: math.log(1 + len(candidates) / (len(having) + 4)) for term, having in self._having.items()
        }
        self._unknown = math.log(1 + len(candidates) / 30)

    def terms(self, text: str) -> list[str]:
        return self.vocabulary.terms(text, self.lang)

    def words(self, text: str) -> list[Word]:
        """A question's words, with slips of the keys mended."""

        typed = self.vocabulary.split(text)
        return list(self.vocabulary.read(typed, self.lang, [self._mended(word) for word in typed]))

    def _mend(self, word: str) -> str:
        is_known = self.vocabulary.is_listed(word, self.lang) or all(term in self._rarity for term in self.terms(word))
        return word if is_known else self.vocabulary.nearest(word, self.lang) or word

    def _candidate(
        self,
        item: Calculator | Place,
        name: str,
        titles: Iterable[str],
        context: Iterable[str],
        mentions: Iterable[str],
    ) -> _Candidate:
        phrases = [tuple(frozenset([term]) for term in dict.fromkeys(self.terms(title))) for title in titles]
        asked = self._asked.get(name, [])
        weights = {term: MENTIONED for text in mentions for term in self.terms(text)}
        weights |= {term: CONTEXT for text in context for term in self.terms(text)}
        weights |= {term: CONTEXT for phrase in asked for slot in phrase for term in slot}
        weights |= {term: NAMED for phrase in phrases for slot in phrase for term in slot}
        return _Candidate(item, weights, [phrase for phrase in phrases if phrase], asked)

    def _labels(self, calculator: Calculator) -> list[str]:
        return [field.spec.label[self.lang] for field in (*calculator.inputs.values(), *calculator.results.values())]

    def _place(self, page: Page, section: Section) -> _Candidate:
        shown = [registry.get(block.calculator_id) for block in section.blocks if block.calculator_id]
        tables = [registry.reference_tables()[block.body] for block in section.blocks if block.kind == "reference"]
        mentions = [
            _LINK_TARGET.sub("", PLACEHOLDER.sub("", section.prose)),
            *(text for item in shown for text in (item.title[self.lang], *self._labels(item))),
            *(cell[self.lang] for table in tables for row in (table.headings, *table.rows()) for cell in row),
        ]
        titles = [section.title, *(() if section.anchor else page.meta.use_when)]
        return self._candidate(
            Place(page, section), page.name, titles, [page.meta.title, *page.meta.keywords], mentions
        )

    def _calculator(self, calculator: Calculator, page: Page) -> _Candidate:
        title, labels = calculator.title[self.lang], self._labels(calculator)
        if calculator.formula:
            return self._candidate(
                calculator, calculator.id, [title], labels, [page.meta.title, page.meta.equipment_type]
            )
        titles = [title, *(phrase[self.lang] for phrase in calculator.use_when)]
        options = [
            label[self.lang]
            for field in calculator.inputs.values()
            for label in getattr(field.spec, "options", {}).values()
        ]
        return self._candidate(
            calculator, calculator.id, titles, page.meta.keywords, [*labels, *options, page.sections[0].prose]
        )

    def rank(self, terms: Iterable[str]) -> list[Match]:
        """All that share a term with the question, best first, with scores up to 1."""
        rarity = {term: self._rarity.get(term, self._unknown) for term in sorted(terms)}
        rough: Counter[_Candidate] = Counter()
        for term, weight in rarity.items():
            for candidate in self._having.get(term, ()):
                rough[candidate] += round(1000 * weight * candidate.weights[term])
        candidates = [candidate for candidate, _ in rough.most_common(_MOST_RANKED)]
        matches = [_match(candidate, rarity) for candidate in sorted(candidates, key=self._order.__getitem__)]
        return sorted(matches, key=lambda match: -match.score)

    def place_of(self, item: Calculator | Place) -> Place:
        """The section that shows a calculator, or this language's counterpart of a section."""
        if isinstance(item, Place) and item.page.name not in self._pages:
            return item
        if isinstance(item, Place):
            page, position = self._pages[item.page.name], item.page.sections.index(item.section)
            return Place(page, page.sections[position if len(page.sections) == len(item.page.sections) else 0])
        page = self._pages[item.page]
        return Place(
            page, next(part for part in page.sections if any(block.calculator_id == item.id for block in part.blocks))
        )

    def familiarity(self, text: str) -> int:
        """How many of the text's words belong to this language."""
        return sum(map(self._is_own, self.vocabulary.split(text)))

    def _belongs(self, word: str) -> bool:
        terms = self.terms(word)
        return self.vocabulary.is_listed(word, self.lang) or any(
            term in self._rarity and term not in self.vocabulary.names for term in terms
        )


def _match(candidate: _Candidate, rarity: Mapping[str, float]) -> Match:
    present, whole = rarity.keys(), sum(rarity.values())
    held: set[str] = set()
    closeness, is_asked_for = 0.0, False
    for phrases, are_asked in ((candidate.titles, False), (candidate.asked, True)):
        for phrase in phrases:
            filled = [found for slot in phrase if (found := slot & present)]
            terms = set().union(*filled)
            if len(filled) == len(phrase) <= len(terms):
                held |= terms
                is_asked_for |= are_asked or (len(phrase) > 1 and isinstance(candidate.item, Calculator))
            elif are_asked:
                continue
            # A page's phrases count for all its sections, so a section's own heading must be able to do better.
            closeness = max(closeness, (1.8 if are_asked else 2) * len(filled) / (len(phrase) + len(rarity)))
    covered = sum(
        weight * (WHOLE_PHRASE if term in held else candidate.weights.get(term, 0)) for term, weight in rarity.items()
    )
    return Match(candidate.item, covered / whole * (1 - CLOSENESS + CLOSENESS * closeness), is_asked_for)
