"""What a calculator has to show, as data. Drawing it is the site's job."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from exerbook.core.text import Text

FlowRole = Literal["carried", "useful", "loss", "destruction"]


@dataclass(frozen=True)
class Flow:
    source: Text
    target: Text
    value: float
    role: FlowRole


@dataclass(frozen=True)
class Sankey:
    name: str
    title: Text
    unit: str
    flows: Sequence[Flow]


@dataclass(frozen=True)
class Curve:
    """A line through points. A `guide` is background, labelled at its end; `data` has named, marked points."""

    label: Text
    x: Sequence[float]
    y: Sequence[float]
    role: Literal["guide", "data"]
    point_labels: Sequence[Text] = ()


@dataclass(frozen=True)
class Axis:
    label: Text
    unit: str
    limits: tuple[float, float]


@dataclass(frozen=True)
class LineChart:
    name: str
    title: Text
    x: Axis
    y: Axis
    curves: Sequence[Curve]


Chart = Sankey | LineChart
