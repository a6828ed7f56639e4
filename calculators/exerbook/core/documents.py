"""Reading inputs from a YAML or JSON document."""

import codecs
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from exerbook.core.errors import refusal
from exerbook.core.text import Text, excerpt

MAX_BYTES = 1_000_000

_BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_SYNTAX = Text(
    "Not valid {format} at line {line}, column {column}: {cause}.",
    "Geçerli bir {format} değil; satır {line}, sütun {column}: {cause}.",
)
_QUOTE_PERCENT = Text(
    'A value that starts with % needs quotes: "%60".', '% ile başlayan değer tırnak içine alınmalı: "%60".'
)
_TOO_DEEP = Text("The document is nested too deeply.", "Belge çok derin iç içe yazılmış.")
_NOT_TEXT = Text(
    "The text is not UTF-8 or UTF-16. Save it as UTF-8.", "Metin UTF-8 veya UTF-16 değil. UTF-8 olarak kaydedin."
)
TOO_LARGE = Text("The input is larger than the limit of {size} MB.", "Girdi {size} MB sınırından büyük.").fill(
    size=MAX_BYTES / 1e6
)


def read_file(path: Path) -> dict[str, object]:
    """The inputs in a `.json` file, or in a YAML file of any other name."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        message = Text("The file cannot be read: {cause}.", "Dosya okunamıyor: {cause}.")
        raise refusal(str(path), message, cause=error.strerror or type(error).__name__) from None
    if len(data) > MAX_BYTES:
        raise refusal(str(path), TOO_LARGE)
    return read_document(data, str(path))


def read_document(data: bytes, name: str) -> dict[str, object]:
    """JSON if the file's name says so, else YAML."""
    return read_json(data, name) if name.lower().endswith(".json") else read_yaml(data, name)


def read_json(data: bytes, name: str) -> dict[str, object]:
    """The fields of a JSON object. `name` stands for the document in refusals."""
    try:
        # A float has no limit on its digits, so an absurd integer reaches its field's own check.
        document = json.loads(_decode(data, name), object_pairs_hook=_unique, parse_int=float)
    except json.JSONDecodeError as error:
        raise refusal(name, _SYNTAX, format="JSON", line=error.lineno, column=error.colno, cause=error.msg) from None
    except RecursionError:
        raise refusal(name, _TOO_DEEP) from None
    return _fields(document, name)


def read_yaml(data: bytes, name: str) -> dict[str, object]:
    """The fields of a YAML mapping.

    Scalars stay text for our own number reader: YAML 1.1 would take 010 for 8, 1:30 for 90 and `no` for false.
    """
    import yaml

    class Loader(yaml.BaseLoader):
        def construct_scalar(self, node: Any) -> Any:
            return None if node.style is None and node.value in ("", "~", "null", "Null", "NULL") else node.value

        def construct_mapping(self, node: Any, deep: bool = False) -> Any:
            super().construct_mapping(node, deep)  # refuses keys that are lists or mappings
            return _unique((str(key), value) for key, value in self.construct_pairs(node, deep))

    text = _decode(data, name)
    try:
        document = yaml.load(text, Loader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        line, column = (mark.line + 1, mark.column + 1) if mark else (1, 1)
        cause = excerpt(", ".join(filter(None, (error.context, error.problem))), 200)
        message = _SYNTAX.fill(format="YAML", line=line, column=column, cause=cause)
        raise refusal(name, message + _QUOTE_PERCENT if "'%'" in cause else message) from None
    except yaml.YAMLError:
        raise refusal(name, _NOT_TEXT) from None
    except RecursionError:
        raise refusal(name, _TOO_DEEP) from None
    _limit_aliases(document, name)
    return _fields(document, name)


def _limit_aliases(document: object, name: str) -> None:
    """A small file can repeat a part by aliases until it stands for billions of values."""
    pending = [document]
    for _ in range(MAX_BYTES):
        if not pending:
            return
        item = pending.pop()
        pending += item.values() if isinstance(item, dict) else item if isinstance(item, list) else ()
        if len(pending) > MAX_BYTES:
            break
    raise refusal(name, TOO_LARGE)


def _decode(data: bytes, name: str) -> str:
    encoding = next((encoding for mark, encoding in _BYTE_ORDER_MARKS if data.startswith(mark)), "utf-8-sig")
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        raise refusal(name, _NOT_TEXT) from None


def _unique(pairs: Iterable[tuple[str, object]]) -> dict[str, object]:
    fields: dict[str, object] = {}
    for key, value in pairs:
        if key in fields:
            raise refusal(excerpt(key), Text("This field is given twice.", "Bu alan iki kez verilmiş."))
        fields[key] = value
    return fields


def _fields(document: object, name: str) -> dict[str, object]:
    if not isinstance(document, dict):
        message = Text(
            "Expected names with values, such as {example}.", "{example} gibi ad ve değer çiftleri bekleniyor."
        )
        raise refusal(name, message, example='{"power": "323 kW"}')
    return document
