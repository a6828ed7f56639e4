"""Reference data that both a calculator and a page use."""

from collections.abc import Sequence
from dataclasses import dataclass

from exerbook.core.text import Text


@dataclass(frozen=True, eq=False)
class ReferenceTable:
    """A table that pages show by its id."""

    id: str
    headings: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    source: Text
