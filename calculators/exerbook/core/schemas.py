"""JSON schemas of a calculator's inputs and results. The `x-` keys are what forms are built from."""

from collections.abc import Mapping

from exerbook.core.fields import Field, Quantity, Rows, Schema
from exerbook.core.kinds import FRACTION, unit_label
from exerbook.core.text import Lang, Text

_IN_UNIT = Text("A number in {unit}, or a string with a unit.", "{unit} cinsinden bir sayı ya da birimli bir metin.")
_FRACTION = Text(
    "A fraction from 0 to 1, or a string such as “60 %”.", "0 ile 1 arasında bir oran ya da “%60” gibi bir metin."
)


def input_schema(fields: Mapping[str, Field], lang: Lang) -> Schema:
    return {
        "type": "object",
        "properties": {name: _input_property(field, lang) for name, field in fields.items()},
        "required": [name for name, field in fields.items() if field.required],
        "additionalProperties": False,
    }


def _input_property(field: Field, lang: Lang) -> Schema:
    spec, rule = field.spec, field.only_with
    hint, usage = spec.hint[lang] if spec.hint else None, None
    if isinstance(spec, Quantity) and spec.kind.unit:
        usage = _IN_UNIT.fill(unit=unit_label(spec.kind.unit, lang))[lang]
    elif isinstance(spec, Quantity) and spec.kind is FRACTION:
        usage = _FRACTION[lang]
    optional = {
        "description": " ".join(filter(None, (hint, usage))) or None,
        "default": field.default,
        "x-hint": hint,
        "x-group": field.group[lang] if field.group else None,
        "x-only-with": {"field": rule.field, "options": list(rule.options)} if rule else None,
    }
    present = {key: value for key, value in optional.items() if value is not None}
    return {"title": spec.label[lang], **spec.input_schema(lang), **present}


def output_schema(fields: Mapping[str, Field], lang: Lang) -> Schema:
    """The schema of a result's `results` member."""
    return {
        "type": "object",
        "properties": {name: _output_property(field, lang) for name, field in fields.items()},
        "required": [name for name, field in fields.items() if field.required],
    }


def _output_property(field: Field, lang: Lang) -> Schema:
    spec, unit = field.spec, {"type": ["string", "null"]}
    members: Schema
    if isinstance(spec, Rows):
        members = {"columns": {"type": "object", "additionalProperties": unit}, "rows": spec.value_schema(lang)}
    else:
        members = {"value": {"anyOf": [spec.value_schema(lang), {"type": "null"}]}, "unit": unit}
    described = {"description": spec.hint[lang]} if spec.hint else {}
    return {"title": spec.label[lang], **described, "type": "object", "properties": members, "required": list(members)}
