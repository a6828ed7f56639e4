"""The improvements' inputs and results."""

from typing import Annotated

from exerbook.core import kinds
from exerbook.core.fields import Choice, Heading, Quantity, Rows
from exerbook.core.models import Results
from exerbook.core.text import Text
from exerbook.cost.economics import AnnualSaving, Investment, Payback, PowerSaved
from exerbook.dryer.audit.models import AuditInputs
from exerbook.dryer.exhaust import Recirculation, RecoveryEffectiveness
from exerbook.dryer.improvements.catalogue import MEASURES, REASONS
from exerbook.dryer.insulation import Thickness
from exerbook.dryer.moisture import WETTEST_SOLID
from exerbook.dryer.supply import AnnualCost, Cop
from exerbook.fan.speed import SpeedRatio

_DEWATERED = Quantity(
    kinds.MOISTURE,
    Text("Moisture after pressing", "Pres sonrası nem"),
    ge=0,
    le=WETTEST_SOLID,
    hint=Text(
        "On the feed's basis. If left out, 5 points wet basis below a feed of 50 % or more.",
        "Giriş nemiyle aynı bazda. Boşsa, yaş bazda %50 ve üzeri giriş neminin 5 puan altı.",
    ),
)
_MARGIN = Quantity(
    kinds.TEMPERATURE_DIFFERENCE, Text("Least margin above the dew point", "Çiy noktasına en az uzaklık"), ge=0, le=100
)
_LONGEST = Quantity(kinds.YEARS, Text("Longest payback in the package", "Pakette en uzun geri ödeme süresi"), gt=0)


def _quote(measure: str) -> Quantity:
    return Quantity(kinds.MONEY, MEASURES[measure].label, ge=0)


class ImprovementInputs(AuditInputs):
    dewatered_moisture: Annotated[float | None, _DEWATERED, Heading(Text("Measures", "Önlemler"))] = None
    insulation_thickness: Thickness = 0.1
    speed_ratio: SpeedRatio = 0.9
    recirculation: Recirculation = 0.3
    dew_point_margin: Annotated[float, _MARGIN] = 15.0
    recovery_effectiveness: RecoveryEffectiveness = 0.6
    retrofit_cop: Cop | None = None
    longest_payback: Annotated[float, _LONGEST] = 5.0

    dewatering_investment: Annotated[
        float | None, _quote("dewatering"), Heading(Text("Quoted investments", "Teklif alınmış yatırımlar"))
    ] = None
    insulation_investment: Annotated[float | None, _quote("insulation")] = None
    fan_speed_investment: Annotated[float | None, _quote("fan_speed")] = None
    recirculation_investment: Annotated[float | None, _quote("recirculation")] = None
    heat_recovery_investment: Annotated[float | None, _quote("heat_recovery")] = None
    temperature_investment: Annotated[float | None, _quote("temperature")] = None
    heat_pump_investment: Annotated[float | None, _quote("heat_pump")] = None
    superheated_steam_investment: Annotated[float | None, _quote("superheated_steam")] = None


MeasureName = Annotated[str, Choice(Text("Measure", "Önlem"), {code: item.label for code, item in MEASURES.items()})]
_INDICATIVE = Text("Indicative", "Yaklaşık")
_BASES = {"computed": Text("Computed", "Hesaplandı"), "indicative": _INDICATIVE}
_INVESTMENT_BASES = {"given": Text("Quoted", "Teklif"), "indicative": _INDICATIVE}


class MeasureRow(Results):
    name: MeasureName
    payback: Payback | None
    saving: AnnualSaving
    basis: Annotated[str, Choice(Text("Saving is", "Tasarruf"), _BASES)]
    investment: Investment | None
    investment_basis: Annotated[str | None, Choice(Text("Investment is", "Yatırım tutarı"), _INVESTMENT_BASES)]
    energy_saving: PowerSaved
    saving_low: Annotated[float | None, Quantity(kinds.ANNUAL_COST, Text("Saving from", "En az tasarruf"))]
    saving_high: Annotated[float | None, Quantity(kinds.ANNUAL_COST, Text("Saving to", "En çok tasarruf"))]


class PackageRow(Results):
    name: MeasureName
    saving: Annotated[float, Quantity(kinds.ANNUAL_COST, Text("Further saving", "Ek tasarruf"))]
    payback: Payback | None
    annual_cost: Annotated[float, Quantity(kinds.ANNUAL_COST, Text("Cost that remains", "Kalan maliyet"))]


class LeftOutRow(Results):
    name: MeasureName
    reason: Annotated[str, Choice(Text("Reason", "Neden"), REASONS)]


class ImprovementResults(Results):
    annual_cost: AnnualCost
    combined_saving: Annotated[float, Quantity(kinds.ANNUAL_COST, Text("Saving of the package", "Paketin tasarrufu"))]
    combined_share: Annotated[
        float | None, Quantity(kinds.FRACTION, Text("Share of the cost saved", "Maliyetteki azalma oranı"))
    ]
    combined_energy_saving: PowerSaved
    combined_investment: Annotated[
        float | None, Quantity(kinds.MONEY, Text("Investment in the package", "Paketin yatırımı"))
    ]
    combined_payback: Payback | None
    measures: Annotated[
        list[MeasureRow],
        Rows(Text("Each measure alone, by payback", "Her önlem tek başına, geri ödemeye göre"), MeasureRow),
    ]
    package: Annotated[
        list[PackageRow],
        Rows(
            Text(
                "The package: each measure on what the ones before leave",
                "Paket: her önlem, öncekilerden kalana uygulanır",
            ),
            PackageRow,
        ),
    ]
    left_out: Annotated[
        list[LeftOutRow], Rows(Text("Measures that do not apply", "Uygulanamayan önlemler"), LeftOutRow)
    ]
