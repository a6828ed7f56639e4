"""Letting the site's own search find Turkish words that are typed without their letters."""

import json
import re
from pathlib import Path

from exerbook.core.text import fold

_WORD = re.compile(r"[^\W\d_]+")


def add_plain_spellings(index_file: Path) -> None:
    """Adds them to the index as hidden text, which the search reads and the list of results does not show."""
    index = json.loads(index_file.read_text(encoding="utf-8"))
    for section in index["docs"]:
        if section["location"].startswith("tr/"):
            for field, tag in (("title", "span"), ("text", "p")):
                if " hidden>" not in section[field] and (spellings := plain_spellings(section[field])):
                    section[field] += f" <{tag} hidden>{spellings}</{tag}>"
    index_file.write_text(json.dumps(index, ensure_ascii=False, separators=(",", ":")), encoding="utf-8")


def plain_spellings(text: str) -> str:
    """
    >>> plain_spellings("Isı ve bağıl nem")
    'isi bagil'
    """
    return " ".join(dict.fromkeys(fold(word) for word in _WORD.findall(text) if not word.isascii()))
