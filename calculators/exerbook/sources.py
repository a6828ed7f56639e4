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
_PROMMAS = Text(
    "Prommas, Rattanadecho and Cholaseuk (2010), “Energy and exergy analyses in drying process of porous "
    "media using hot air”, eq. {number}",
    "Prommas, Rattanadecho ve Cholaseuk (2010), “Energy and exergy analyses in drying process of porous "
    "media using hot air”, denklem {number}",
)
_CERCI = Text(
    "Çerçi, Hürdoğan and Kara (2019), “Modeling of a solid desiccant wheel for different operating conditions”, eq. "
    "{number}",
    "Çerçi, Hürdoğan ve Kara (2019), “Katı nem alıcı bir rotorun farklı çalışma şartları için "
    "modellenmesi”, eşitlik {number}",
)
_IZGI = Text(
    "İzgi (2011), “Simulation and performance analysis of a fuel cell system with gasification”, MSc thesis "
    "in Turkish, eq. {number}",
    "İzgi (2011), “Gazifikasyonlu bir yakıt hücresi sisteminin simülasyonu ve performans analizi”, yüksek "
    "lisans tezi, denklem {number}",
)

CANTERA = Text("Cantera, with NASA's thermochemical data", "Cantera ve NASA termokimya verileri")
COOLPROP = Text("CoolProp's reference equations of state", "CoolProp'un referans hâl denklemleri")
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


def prommas(number: str) -> Text:
    return _PROMMAS.fill(number=number)


def cerci(number: str) -> Text:
    return _CERCI.fill(number=number)


def izgi(number: str) -> Text:
    return _IZGI.fill(number=number)


def cite(*works: Text) -> Text:
    return Text("; ".join(work.en for work in works), "; ".join(work.tr for work in works))
