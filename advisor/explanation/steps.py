"""The working of a rating, line by line."""

from collections.abc import Sequence
from functools import lru_cache

from advisor.calc.working import Formula, Worked
from advisor.common.language import Lang, message
from advisor.common.style import Style
from advisor.evaluation.facts import Facts
from advisor.evaluation.knowledge import Knowledge
from advisor.model.base import Source
from advisor.model.results import Face, Step
from advisor.rulebook.placeholders import PLACEHOLDER

_DAMAGE_SUM = "spectrum.damage-sum"


def working_label(knowledge: Knowledge, maker: str, name: str, lang: Lang) -> str:
    """Of a formula or a factor."""
    own = knowledge.catalogue.makers[maker].entry.labels.get(name)
    return (own.text if own else message(f"working.{name}")).in_(lang)


@lru_cache(4096)
def step(
    knowledge: Knowledge, maker: str, worked: Worked, face: Face | None, lang: Lang, case: int | None = None
) -> Step:
    formula = worked.formula
    label, equation, blanks, source = _layout(knowledge, maker, formula, lang)
    numbers = blanks.format(*[f"({value:.6g})" if value < 0 else f"{value:.6g}" for value in worked.arguments])
    return Step(
        name=formula.name,
        label=label + (f", {worked.end}." if worked.end else ""),
        face=face,
        case=case,
        formula=equation,
        numbers=Style(lang).with_decimal_mark(numbers),
        result=worked.result,
        unit=formula.unit,
        basis=worked.basis,
        source=source,
    )


def damage_step(knowledge: Knowledge, cases: Sequence[Facts], lang: Lang) -> Step:
    """Its formula has a term for each case that does damage. Only one maker prints it."""
    source, face = knowledge.rules[_DAMAGE_SUM].entry.source, cases[0]
    terms = (f"{each.case_share_percent:.6g} / {record.hours:.6g}" for each in cases if (record := each.life_record))
    numbers = f"100 / ({' + '.join(terms)})"
    return Step(
        name="damage_sum",
        label=message("working.damage_sum").in_(lang),
        face=face.face,
        formula="L = 100 / Σ (q_i / L_i)",
        numbers=Style(lang).with_decimal_mark(numbers),
        result=face.life_hours or 0,
        unit="h",
        basis="printed" if knowledge.maker_of(source) == face.material_maker else "estimated",
        source=knowledge.cite(source, lang),
    )


@lru_cache(1024)
def _layout(knowledge: Knowledge, maker: str, formula: Formula, lang: Lang) -> tuple[str, str, str, Source]:
    """Its label, the equation in symbols, its right side with a numbered blank for each argument, and its source."""
    symbols = list(dict.fromkeys(PLACEHOLDER.findall(formula.pattern)))
    printed = knowledge.catalogue.makers[maker].entry.formulas.get(formula.name) or formula
    return (
        working_label(knowledge, maker, formula.name, lang),
        f"{formula.symbol} = " + PLACEHOLDER.sub(r"\1", formula.pattern),
        PLACEHOLDER.sub(lambda blank: f"{{{symbols.index(blank[1])}}}", formula.pattern),
        knowledge.cite_place(printed.doc, printed.at, lang),
    )
