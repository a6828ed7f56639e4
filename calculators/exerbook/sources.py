"""The works that formulas and calculators credit."""

from exerbook.core.text import Text

_DRYER_REFERENCE = Text(
    "Industrial Dryer Exergy Calculations, reference notes (2026), §{section}",
    "Kurutma Exergy Hesaplamaları, başvuru notları (2026), §{section}",
)
_COSTING_REFERENCE = Text(
    "Auxiliary Equations: F-Rule and P-Rule, reference notes, §{section}",
    "Yardımcı Denklemler, başvuru notları, §{section}",
)

ASHRAE = Text(
    "ASHRAE Handbook: Fundamentals, chapter “Psychrometrics”", "ASHRAE Handbook: Fundamentals, “Psychrometrics” bölümü"
)
IAPWS = Text(
    "IAPWS SR1-86 (saturated water) and R14-08 (sublimation of ice)",
    "IAPWS SR1-86 (doymuş su) ve R14-08 (buzun süblimleşmesi)",
)
MASS_BALANCE = Text("Conservation of mass", "Kütlenin korunumu")
ENERGY_BALANCE = Text("Conservation of energy", "Enerjinin korunumu")
DEFINITION = Text("By definition", "Tanım gereği")


def dryer_reference(section: str) -> Text:
    return _DRYER_REFERENCE.fill(section=section)


def costing_reference(section: str) -> Text:
    return _COSTING_REFERENCE.fill(section=section)


def cite(*works: Text) -> Text:
    return Text("; ".join(work.en for work in works), "; ".join(work.tr for work in works))
