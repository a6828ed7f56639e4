"""Ranking one language's calculators and sections against a question.

A score is the share of the question that a candidate covers. Each term counts by its rarity in the
handbook and by where the candidate has it. A term that the handbook lacks counts against every
candidate, which is what turns away a question that merely shares a word with a page.
"""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from exerbook.core import registry
from exerbook.core.calculator import Calculator
from exerbook.core.text import Lang
from exerbook_api.questions.vocabulary import Vocabulary
from exerbook_site.pages import Page, Section
from exerbook_site.values import PLACEHOLDER

T = TypeVar("T")

# How much a term counts, by where it stands.
NAMED, CONTEXT, MENTIONED = 1.0, 0.7, 0.45
SINGLE_FORMULA = 0.85
"""A calculator that does the whole job goes before one of its formulas."""
CLOSENESS = 0.3
"""The share of a score that rewards a title or phrase for saying no more than the question does."""

_LINK_TARGET = re.compile(r"\]\([^)]*\)")


@dataclass(frozen=True)
class Place:
    page: Page
    section: Section


@dataclass(frozen=True)
class _Candidate(Generic[T]):
    item: T
    weights: dict[str, float]
    phrases: list[set[str]]


class Index:
    def __init__(self, lang: Lang, pages: Sequence[Page], vocabulary: Vocabulary) -> None:
        self.lang, self.vocabulary = lang, vocabulary
        by_name = {page.name: page for page in pages}
        self._places = [self._place(page, section) for page in pages for section in page.sections]
        self._calculators = [self._calculator(item, by_name[item.page]) for item in registry.calculators().values()]
        documents = [item.weights for item in self._places] + [item.weights for item in self._calculators]
        counts, total = Counter(term for weights in documents for term in weights), len(documents)
        self._rarity = {term: math.log(1 + total / count) for term, count in counts.items()}
        self._unknown = math.log(1 + total / 8)

    def _candidate(
        self, item: T, phrases: Iterable[str], context: Iterable[str], mentions: Iterable[str]
    ) -> _Candidate[T]:
        named = [set(self.vocabulary.terms(phrase)) for phrase in phrases]
        weights = dict.fromkeys(self.vocabulary.terms(" ".join(mentions)), MENTIONED)
        weights |= dict.fromkeys(self.vocabulary.terms(" ".join(context)), CONTEXT)
        weights |= {term: NAMED for phrase in named for term in phrase}
        return _Candidate(item, weights, named)

    def _labels(self, calculator: Calculator) -> list[str]:
        return [field.spec.label[self.lang] for field in (*calculator.inputs.values(), *calculator.results.values())]

    def _place(self, page: Page, section: Section) -> _Candidate[Place]:
        shown = [registry.get(block.calculator_id) for block in section.blocks if block.calculator_id]
        tables = [registry.reference_tables()[block.body] for block in section.blocks if block.kind == "reference"]
        mentions = [
            _LINK_TARGET.sub("", PLACEHOLDER.sub("", section.prose)),
            *(text for item in shown for text in (item.title[self.lang], *self._labels(item))),
            *(cell[self.lang] for table in tables for row in (table.headings, *table.rows()) for cell in row),
        ]
        is_opening = not section.anchor
        phrases = [section.title, *(page.meta.use_when if is_opening else ())]
        return self._candidate(Place(page, section), phrases, [page.meta.title, *page.meta.keywords], mentions)

    def _calculator(self, calculator: Calculator, page: Page) -> _Candidate[Calculator]:
        title, labels = calculator.title[self.lang], self._labels(calculator)
        if calculator.formula:
            return self._candidate(calculator, [title], labels, [page.meta.title, page.meta.equipment_type])
        phrases = [title, *(phrase[self.lang] for phrase in calculator.use_when)]
        options = [
            label[self.lang]
            for field in calculator.inputs.values()
            for label in getattr(field.spec, "options", {}).values()
        ]
        return self._candidate(calculator, phrases, [*labels, *options, *page.meta.keywords], [page.sections[0].prose])

    def _rank(self, question: str, candidates: Iterable[_Candidate[T]]) -> list[tuple[float, T]]:
        rarity = {term: self._rarity.get(term, self._unknown) for term in self.vocabulary.terms(question)}
        whole = sum(rarity.values())
        ranked = []
        for candidate in candidates:
            covered = sum(weight * candidate.weights.get(term, 0) for term, weight in rarity.items())
            if covered:
                closeness = max(
                    2 * len(phrase & rarity.keys()) / (len(phrase) + len(rarity)) for phrase in candidate.phrases
                )
                ranked.append((covered / whole * (1 - CLOSENESS + CLOSENESS * closeness), candidate.item))
        return sorted(ranked, key=lambda scored: -scored[0])

    def places(self, question: str) -> list[tuple[float, Place]]:
        """The sections that share a term with the question, best first, with scores up to 1."""
        return self._rank(question, self._places)

    def calculators(self, question: str) -> list[tuple[float, Calculator]]:
        ranked = [
            (score * (SINGLE_FORMULA if item.formula else 1), item)
            for score, item in self._rank(question, self._calculators)
        ]
        return sorted(ranked, key=lambda scored: -scored[0])

    def familiarity(self, question: str) -> int:
        """How many of the question's words belong to this language."""
        return self.vocabulary.recognises(question) + sum(
            term in self._rarity for term in self.vocabulary.terms(question)
        )
