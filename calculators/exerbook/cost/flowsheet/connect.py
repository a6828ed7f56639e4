"""Joining components by their streams, setting waste apart, and merging dissipative components."""

from exerbook.core.errors import Problem, Refusal, did_you_mean, refusal
from exerbook.core.models import MAX_PROBLEMS
from exerbook.core.text import Text
from exerbook.cost.flowsheet.plant import Component, Plant, Term

_PRODUCED_TWICE = Text(
    "It is produced twice, by {first} and by {second}. "
    "Give each outlet a stream of its own, and join them with a mixer.",
    "Bu akım iki kez üretiliyor: {first} ve {second}. "
    "Her çıkışa ayrı bir akım verin ve bunları karıştırıcıyla birleştirin.",
)
_CONSUMED_TWICE = Text(
    "It is consumed twice, by {first} and by {second}. Divide it with a splitter or a power bus.",
    "Bu akım iki kez tüketiliyor: {first} ve {second}. Ayırıcı veya bara ile bölün.",
)
_OWN_INLET = Text(
    "It both leaves and enters {name}. An outlet needs a name of its own.",
    "Bu akım {name} bileşeninden hem çıkıyor hem ona giriyor. Çıkışa ayrı bir ad verin.",
)
_LOOSE = Text(
    "No component uses this stream. Connect it or remove it.",
    "Bu akımı hiçbir bileşen kullanmıyor. Bağlayın ya da silin.",
)
_WASTE_INLET = Text(
    "A stream that enters the plant cannot be waste. If it is free, give unit_cost 0.",
    "Tesise giren akım atık olamaz. Bedelsizse unit_cost değerini 0 yapın.",
)
_NOT_DISPOSED = Text(
    "It goes on into {name}, so it is not disposed of here.",
    "Bu akım {name} bileşenine gidiyor; burada bertaraf edilmiyor.",
)
_NO_COMPONENT = Text("There is no productive component “{name}”.", "“{name}” adında, ürünü olan bir bileşen yok.")
_MERGE_WITH = Text("Name the one component to merge it with.", "Birleştirileceği tek bileşenin adını girin.")


def connect(plant: Plant) -> Plant:
    _join(plant)
    for part in plant.components.values():
        set_waste_apart(part)
    productive = {name for name, part in plant.components.items() if part.treatment is None}
    for part in list(plant.components.values()):
        for name in part.serves:
            if name not in productive:
                raise refusal(
                    f"components.{part.name}.serves",
                    _NO_COMPONENT.fill(name=name) + did_you_mean(name, sorted(productive), cutoff=0.5),
                )
        if part.treatment == "merge":
            _merge(plant, part)
    return plant


def _join(plant: Plant) -> None:
    problems = []
    for part in plant.components.values():
        for streams, end, message in (
            (part.outlets, "source", _PRODUCED_TWICE),
            (part.inlets, "target", _CONSUMED_TWICE),
        ):
            for stream in streams:
                if first := getattr(stream, end):
                    problems.append(Problem(f"streams.{stream.name}", message.fill(first=first, second=part.name)))
                setattr(stream, end, part.name)
    for name, stream in plant.streams.items():
        if stream.source == stream.target:
            problems.append(
                Problem(f"streams.{name}", _OWN_INLET.fill(name=stream.source) if stream.source else _LOOSE)
            )
        elif stream.is_waste and stream.source is None:
            problems.append(Problem(f"streams.{name}.waste", _WASTE_INLET))
        elif stream.disposal_cost and stream.target:
            problems.append(Problem(f"streams.{name}.disposal_cost", _NOT_DISPOSED.fill(name=stream.target)))
    if problems:
        raise Refusal(*problems[:MAX_PROBLEMS])


def set_waste_apart(part: Component) -> None:
    """A waste stream is a loss, whatever its place. Each loss ends up with one leaving stream."""
    for terms in (part.fuel, part.product):
        for index, term in reversed(list(enumerate(terms))):
            waste = [stream for stream in term.leaving if stream.is_waste]
            if waste and terms is part.product and len(waste) == len(term.leaving):
                part.losses.append(terms.pop(index))
            elif waste:
                terms[index] = Term(term.entering, tuple(stream for stream in term.leaving if not stream.is_waste))
                part.losses.append(Term(leaving=tuple(waste)))
    part.losses = [
        Term(() if index else term.entering, (stream,))
        for term in part.losses
        for index, stream in enumerate(term.leaving)
    ]


def _merge(plant: Plant, part: Component) -> None:
    """What the dissipative component uses up becomes more fuel for the one that it serves."""
    if len(part.serves) != 1:
        raise Refusal(Problem(f"components.{part.name}.serves", _MERGE_WITH, missing=not part.serves))
    host = plant.components[part.serves[0]]
    host.fuel += part.fuel
    host.losses += part.losses
    host.cost_rate += part.cost_rate
    host.merged += (part.name,)
    del plant.components[part.name]
    for stream in part.inlets:
        stream.target = host.name
    for stream in part.outlets:
        stream.source = host.name
