"""Indicative ranges by dryer type, and the classes that rate a SMER."""

from dataclasses import dataclass
from typing import Annotated

from exerbook.core.fields import Choice
from exerbook.core.kinds import NUMBER
from exerbook.core.reference import ReferenceTable
from exerbook.core.text import Text
from exerbook.sources import dryer_reference

Range = tuple[float, float]


@dataclass(frozen=True)
class DryerKind:
    label: Text
    smer: Range
    """kg/kWh"""
    energy_efficiency: Range | None
    exergy_efficiency: Range
    heated_by_air: bool = True


DRYER_KINDS = {
    "tunnel": DryerKind(Text("Tunnel", "Tünel"), (0.5, 1.0), (0.35, 0.50), (0.05, 0.15)),
    "belt": DryerKind(Text("Belt", "Bantlı"), (0.6, 1.2), (0.40, 0.55), (0.05, 0.15)),
    "rotary": DryerKind(Text("Rotary", "Döner"), (0.8, 1.5), (0.45, 0.60), (0.08, 0.18)),
    "fluidized_bed": DryerKind(Text("Fluidised bed", "Akışkan yataklı"), (0.8, 1.5), (0.50, 0.65), (0.10, 0.20)),
    "spray": DryerKind(Text("Spray", "Püskürtmeli"), (0.5, 1.0), (0.40, 0.55), (0.05, 0.15)),
    "drum": DryerKind(Text("Drum", "Silindirli"), (1.0, 1.8), None, (0.12, 0.25), heated_by_air=False),
    "infrared": DryerKind(Text("Infrared", "Kızılötesi"), (0.8, 1.5), None, (0.10, 0.22), heated_by_air=False),
    "heat_pump": DryerKind(Text("Heat pump", "Isı pompalı"), (2.0, 5.0), (0.60, 0.80), (0.15, 0.30)),
    "superheated_steam": DryerKind(
        Text("Superheated steam", "Kızgın buharlı"), (1.5, 3.0), (0.70, 0.90), (0.20, 0.40), heated_by_air=False
    ),
}

# Each class starts at its SMER, in kg/kWh.
RATINGS = {
    "very_poor": (0.0, Text("Very poor", "Çok kötü")),
    "poor": (0.3, Text("Poor", "Kötü")),
    "average": (0.5, Text("Average", "Orta")),
    "good": (1.0, Text("Good", "İyi")),
    "very_good": (1.5, Text("Very good", "Çok iyi")),
    "excellent": (3.0, Text("Excellent", "Mükemmel")),
}

_TYPE, _RATING = Text("Dryer type", "Kurutucu tipi"), Text("Rating", "Performans sınıfı")
DryerType = Annotated[str, Choice(_TYPE, {code: kind.label for code, kind in DRYER_KINDS.items()})]
Rating = Annotated[str, Choice(_RATING, {code: label for code, (_, label) in RATINGS.items()})]


def rate(smer: float) -> str:
    """
    >>> rate(0.86), rate(1.0)
    ('average', 'good')
    """
    return [code for code, (start, _) in RATINGS.items() if smer >= start][-1]


def _span(limits: Range | None, scale: float = 1) -> Text:
    return (
        Text("{low}–{high}", "{low}–{high}").fill(low=limits[0] * scale, high=limits[1] * scale)
        if limits
        else Text("—", "—")
    )


TYPICAL_SMER = ReferenceTable(
    "typical_smer",
    [_TYPE, Text("SMER, kg/kWh", "SMER, kg/kWh"), Text("SEC, kJ/kg", "SEC, kJ/kg")],
    [
        [kind.label, _span(kind.smer), _span((1 / kind.smer[1], 1 / kind.smer[0]), 3600)]
        for kind in DRYER_KINDS.values()
    ],
    dryer_reference("3.3, §4.4"),
)
TYPICAL_EFFICIENCY = ReferenceTable(
    "typical_efficiency",
    [_TYPE, Text("Energy efficiency, %", "Enerji verimi, %"), Text("Exergy efficiency, %", "Ekserji verimi, %")],
    [
        [kind.label, _span(kind.energy_efficiency, 100), _span(kind.exergy_efficiency, 100)]
        for kind in DRYER_KINDS.values()
    ],
    dryer_reference("2.4, §12.5"),
)
RATING_TABLE = ReferenceTable(
    "smer_ratings",
    [_RATING, Text("SMER from, kg/kWh", "SMER alt sınırı, kg/kWh")],
    [[label, NUMBER.text(start)] for start, label in RATINGS.values()],
    dryer_reference("3.4"),
)
