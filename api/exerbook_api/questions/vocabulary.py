"""Reducing text to the terms by which it is matched. The word lists are in `kb/vocabulary.yml`."""

import re
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

import snowballstemmer
import yaml

from exerbook.core.text import LANGUAGES, Lang, fold

_WORD = re.compile(r"[^\W\d_]+")
_SHORTEST_STEM = 3


@lru_cache(maxsize=20_000)
def _english_stem(word: str) -> str:
    return str(snowballstemmer.stemmer("english").stemWord(word))  # a stemmer is not safe to share between threads


class Vocabulary:
    def __init__(self, ignore: str, same: Sequence[str], suffixes: str = "") -> None:
        self._suffixes = tuple(sorted(set(fold(suffixes).split()), key=len, reverse=True))
        self._ignored = {self._stem(word) for word in fold(ignore).split()}
        groups = [[self._stem(word) for word in fold(line).split()] for line in same]
        self._same = {stem: group[0] for group in groups for stem in group}

    def _stem(self, word: str) -> str:
        """Snowball's Turkish stemmer needs the Turkish letters, which many people do not type."""
        if not self._suffixes:
            return _english_stem(word)
        while word.endswith(self._suffixes):
            fitting = (end for end in self._suffixes if word.endswith(end) and len(word) - len(end) >= _SHORTEST_STEM)
            if (suffix := next(fitting, None)) is None:
                break
            word = word.removesuffix(suffix)
        return word

    def terms(self, text: str) -> list[str]:
        stems = (self._stem(word) for word in _WORD.findall(fold(text)) if len(word) > 1)
        return [self._same.get(stem, stem) for stem in stems if stem not in self._ignored]

    def recognises(self, text: str) -> int:
        """How many of the text's words are filler in this language: a clue to the language."""
        return sum(self._stem(word) in self._ignored for word in _WORD.findall(fold(text)))


def read_vocabularies(kb: Path) -> dict[Lang, Vocabulary]:
    lists = yaml.safe_load((kb / "vocabulary.yml").read_text(encoding="utf-8"))
    return {lang: Vocabulary(**lists[lang]) for lang in LANGUAGES}
