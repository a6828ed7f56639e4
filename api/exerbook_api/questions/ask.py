"""Answering a question: choose the calculator, run it if the numbers allow, and cite the handbook."""

import re
from collections.abc import Mapping

from exerbook.core.calculation import Calculation, page_url
from exerbook.core.calculator import Calculator
from exerbook.core.errors import Problem, Refusal, refusal
from exerbook.core.lists import spec_at
from exerbook.core.text import Lang, Text, excerpt, listing
from exerbook.core.units import factors
from exerbook_api.questions.index import Index, Place
from exerbook_api.questions.search import hit, index_for
from exerbook_api.replies import Alternative, Answer, Missing, Status, shown_result

MAX_QUESTION_LENGTH = 2000
WEAKEST_MATCH = 0.42
PROSE_MARGIN = 0.08
"""A section must beat the best calculator by this much before nothing is computed."""
MOST_CITED = 3

_NUMBER = re.compile(r"(?<![\w.,])(%?[-−]?\d+(?:[.,]\d+)*)(\s?%|\s?[^\s\d,;?!'’][^\s,;?!'’]*)?")

_MESSAGES: dict[Status, Text] = {
    "computed": Text("{title}: computed from your inputs.", "{title}: girdilerinizle hesaplandı."),
    "needs_input": Text("{title}: more inputs are needed.", "{title}: başka girdiler de gerekiyor."),
    "example": Text(
        "{title}: this is the handbook's worked example, not a result for your plant.",
        "{title}: bu, el kitabındaki çözümlü örnektir; sizin tesisinizin sonucu değildir.",
    ),
    "reference": Text(
        "The handbook covers this in the sections listed.", "El kitabı bu konuyu belirtilen bölümlerde ele alıyor."
    ),
    "no_match": Text("The handbook does not cover this question.", "El kitabı bu soruyu kapsamıyor."),
}
_NUMBERS_UNUSED = Text(
    "The numbers in the question ({numbers}) were not used: give them as inputs.",
    "Sorudaki sayılar ({numbers}) kullanılmadı; bunları girdi olarak verin.",
)


def ask(
    question: str, inputs: Mapping[str, object] | None = None, lang: Lang | None = None, *, html: bool = False
) -> tuple[Answer, Calculation | None]:
    """The reply, in `lang` or else the question's language, and the calculation in it. Raises `Refusal`."""
    if not question.strip() or len(question) > MAX_QUESTION_LENGTH:
        message = Text("Write a question of 1 to {most} characters.", "1 ile {most} karakter arasında bir soru yazın.")
        raise refusal("question", message, most=MAX_QUESTION_LENGTH)
    inputs = {name: value for name, value in (inputs or {}).items() if value is not None}
    words, numbers = split_numbers(question)
    index = index_for(words, lang)
    lang = lang or index.lang

    places = [(score, place) for score, place in index.places(words) if score >= WEAKEST_MATCH]
    ranked = _calculators(index, words, inputs)
    prose_wins = not (inputs or numbers) and places and ranked and _answers_better(*places[0], *ranked[0])
    calculator = ranked.pop(0)[1] if ranked and not prose_wins else None

    status: Status = "reference" if places else "no_match"
    done: Calculation | None = None
    missing: list[Missing] = []
    if calculator:
        status, done, missing = _run(calculator, inputs, bool(numbers), lang)
        own = [(score, place) for score, place in index.places(words) if place.page.name == calculator.page]
        places = own[:1] + [item for item in places if item not in own[:1]]
    message = _MESSAGES[status].fill(title=calculator.title if calculator else "")
    if numbers and calculator:
        message += _NUMBERS_UNUSED.fill(numbers=listing(numbers))
    answer = Answer(
        status=status,
        message=message[lang],
        lang=lang,
        calculator=calculator.id if calculator else None,
        page=page_url(calculator.page, lang) if calculator else None,
        result=shown_result(done, lang, html=html) if done else None,
        missing=missing,
        unused_numbers=numbers,
        sections=[hit(place, index, words) for _, place in places[:MOST_CITED]],
        alternatives=[
            Alternative(id=item.id, title=item.title[lang], page=page_url(item.page, lang))
            for _, item in ranked[:MOST_CITED]
        ],
    )
    return answer, done


def split_numbers(question: str) -> tuple[str, list[str]]:
    """The question without its numbers, and the numbers with their units.

    >>> split_numbers("Wet bulb at 150 °C and 12 g/kg?")
    ('Wet bulb at  and ?', ['150 °C', '12 g/kg'])
    """
    numbers = []

    def take(match: re.Match[str]) -> str:
        after = match[2] or ""
        unit = after.rstrip(".").strip()
        has_unit = unit == "%" or (unit not in ("in", "a") and factors(unit) is not None)
        numbers.append(excerpt(match[0].rstrip(".") if has_unit else match[1]))
        return "" if has_unit else after

    return _NUMBER.sub(take, question), numbers


def _calculators(index: Index, words: str, inputs: Mapping[str, object]) -> list[tuple[float, Calculator]]:
    """The calculators that match well enough. Those that know the names of the inputs go first."""
    ranked = [(score, item) for score, item in index.calculators(words) if score >= WEAKEST_MATCH]
    return sorted(ranked, key=lambda scored: bool(inputs.keys() - scored[1].inputs.keys()))


def _answers_better(score: float, place: Place, calculator_score: float, calculator: Calculator) -> bool:
    """Whether a section beats a calculator. One that only sets out the calculator's equations does not."""
    explains_it = place.page.name == calculator.page and any(block.calculator_id for block in place.section.blocks)
    return score > calculator_score + PROSE_MARGIN and not explains_it


def _run(
    calculator: Calculator, inputs: Mapping[str, object], has_numbers: bool, lang: Lang
) -> tuple[Status, Calculation | None, list[Missing]]:
    if not inputs and not has_numbers:
        return "example", calculator.worked_example(), []
    try:
        return "computed", calculator.calculate(inputs), []
    except Refusal as refused:
        if not all(problem.missing for problem in refused.problems):
            refused.lang = lang
            raise
        return "needs_input", None, [_missing(calculator, problem, lang) for problem in refused.problems]


def _missing(calculator: Calculator, problem: Problem, lang: Lang) -> Missing:
    spec = spec_at(calculator.inputs, problem.field)
    return Missing(
        field=problem.field,
        label=spec.label[lang],
        unit=spec.unit(),
        message=problem.message[lang],
        alternatives=list(problem.alternatives),
    )
