"""Short descriptions of results, shared by the terminal, the pages and the sheets."""

from collections.abc import Iterable, Sequence
from typing import get_args

from advisor.catalogue.parts import same_size
from advisor.common.style import Quantity, Style, capitalised
from advisor.explanation.life_words import hours_text
from advisor.model.fields import option_label
from advisor.model.lookup import Decoded
from advisor.model.part import STATED, Part
from advisor.model.results import Advice, Assessment, Finding, Life, Limit, Rejection, Step
from advisor.present.unbroken import NO_BREAK
from advisor.rulebook.schema import Topic

Rows = list[tuple[str, str]]
_TELLING_SPREAD = 1.5


def factor_symbol(name: str) -> str:
    """As the catalogues write it: f_p and f_v, but f_T and a_B."""
    return name if name in ("f_p", "f_v", "f_pv") else name[:2] + name[2:].upper()


def dimensions(values: Iterable[float | None], style: Style) -> str:
    return " × ".join(style.amount(value, "mm") for value in values if value) + " " + style.unit("mm")


def size_text(part: Part, style: Style) -> str:
    if part.form == "strip":
        return dimensions((part.length_mm, part.width_mm, part.wall_mm), style)
    text = dimensions((part.inner_diameter_mm, part.outer_diameter_mm, part.width_mm), style)
    flange = part.flange_diameter_mm
    return f"{text}, {style.say('show.flange', value=Quantity(flange, 'mm'))}" if flange else text


def part_text(part: Part, style: Style) -> str:
    named = style.say("show.part_of_maker", maker=part.maker, form=option_label("form", part.form))
    text = f"{named}, {size_text(part, style)}"
    return f"{text}, {style.say('show.on_request')}" if part.on_request else text


def lining_text(part: Part, style: Style) -> str:
    lead = STATED[part.contains_lead]
    return f"{style.say(f'parts.contains_lead_{lead}')}, {style.say(f'parts.fluoropolymer_{part.fluoropolymer}')}"


def size_and_class(part: Part, style: Style) -> str:
    form = option_label("form", part.form).in_(style.lang)
    built = (
        []
        if part.construction == "metal_polymer"
        else [option_label("construction", part.construction).in_(style.lang)]
    )
    return ", ".join(
        [f"{capitalised(form)} {size_text(part, style)}", *built, style.say(f"parts.{part.material_class}")]
    )


def by_size(parts: Iterable[Part], style: Style) -> list[tuple[str, list[Part]]]:
    groups: dict[str, list[Part]] = {}
    for part in parts:
        groups.setdefault(size_and_class(part, style), []).append(part)
    return list(groups.items())


def is_alike(one: Part, other: Part) -> bool:
    sizes = ("inner_diameter_mm", "outer_diameter_mm", "width_mm") if one.inner_diameter_mm else ()
    same_kind = len({(each.form, each.material_class, each.construction) for each in (one, other)}) == 1
    return same_kind and all(same_size(getattr(one, name), getattr(other, name)) for name in sizes)


def alike_groups(assessments: Sequence[Assessment]) -> list[list[Assessment]]:
    """Groups parts of one size, class and verdict, best first. A part with a different warning starts a new group."""
    groups: list[tuple[object, list[Assessment]]] = []
    for each in assessments:
        kind = each.verdict, [finding.rule for finding in own_warnings(each, assessments[0])[:1]]
        alike = (group for its_kind, group in groups if its_kind == kind and is_alike(group[0].part, each.part))
        if (own := next(alike, None)) is None:
            groups.append((kind, own := []))
        own.append(each)
    return [group for _, group in groups]


def own_warnings(assessment: Assessment, first: Assessment) -> list[Finding]:
    """The cautions, and the notes on the duty's demands, that the first recommendation does not have too."""
    said = {finding.rule for finding in first.findings}
    notes = [each for each in assessment.findings_of("advice") if each.beside_verdict and each.topic == "demands"]
    return [each for each in (*assessment.findings_of("caution"), *notes) if each.rule not in said]


def offer_text(advice: Advice, style: Style) -> str:
    """The size and class of the first recommendation, and each maker's part in its group."""
    group = alike_groups(advice.recommendations)[0]
    by_maker: dict[str, list[str]] = {}
    for each in group:
        named = by_maker.setdefault(each.part.maker, [])
        # The size is the same, so after a maker's first number the material is enough.
        named.append(_on_request(each.part.material, each.part, style) if named else designation_text(each.part, style))
    makers = ", ".join(f"{maker} ({', '.join(parts)})" for maker, parts in by_maker.items())
    return style.say("show.made_by", size=size_and_class(group[0].part, style), makers=makers) + "."


def smallest_text(smallest: Assessment, style: Style) -> str:
    """What follows its order number."""
    life = life_text(smallest.life, style, with_range=False)
    text = style.say("show.smallest_life", size=size_text(smallest.part, style), life=life)
    return text if smallest.verdict == "suitable" else f"{text} ({style.say(f'show.{smallest.verdict}')})"


def designation_text(part: Part, style: Style) -> str:
    return _on_request(part.designation, part, style)


def _on_request(name: str, part: Part, style: Style) -> str:
    return f"{name} {style.say('show.on_request')}" if part.on_request else name


def opinions_text(assessment: Assessment) -> str:
    said = (f"{each.part.maker} {each.life_text} ({each.part.designation})" for each in assessment.second_opinions)
    return "; ".join(text.replace(" ", NO_BREAK) for text in said)


def decoded_text(decoded: Decoded, style: Style) -> str:
    size = dimensions((decoded.inner_diameter_mm, decoded.outer_diameter_mm, decoded.width_mm), style)
    form = option_label("form", decoded.form).in_(style.lang) if decoded.form else None
    kind = style.say(f"parts.{decoded.material_class}") if decoded.material_class else None
    return ", ".join(filter(None, (decoded.family, form, size, kind)))


def life_text(life: Life | None, style: Style, *, with_range: bool = True) -> str:
    if life is None:
        return style.say("show.no_life")
    figures = life.hours, life.at_least, life.trusted_up_to_hours, life.required_hours
    text = hours_text(*figures, style, at_most=life.at_most)
    if life.borrowed:
        return style.say("show.borrowed_life", life=text)
    if not (with_range and _is_range_worth_showing(life)):
        return text
    span = style.guide_span(life.low_hours, trusted_hours(life, life.high_hours), "h", life.required_hours)
    return style.say("show.life_range", life=text, range=span) if "–" in span else text


def _is_range_worth_showing(life: Life) -> bool:
    """True if the low-to-high range contains the required life or is unusually wide; never for a bound."""
    if life.at_least or life.at_most or trusted_hours(life, life.hours) < life.hours:
        return False
    low, high = life.low_hours, trusted_hours(life, life.high_hours)
    return low < (life.required_hours or 0) <= high or high > _TELLING_SPREAD * low


def trusted_hours(life: Life, hours: float) -> float:
    """These hours, capped at the longest life for which the maker trusts its method."""
    return min(hours, life.trusted_up_to_hours or hours)


def life_basis(life: Life, style: Style) -> str:
    notes = [style.say("show.by_method", method=life.method)]
    if life.limited_by == "fatigue":
        notes.append(style.say("show.by_fatigue"))
    if estimated := [factor_symbol(factor.name) for factor in life.factors if factor.basis == "estimated"]:
        notes.append(style.say("show.estimated_factors", names=", ".join(estimated)))
    return "; ".join(notes)


def duty_rows(assessment: Assessment, style: Style) -> Rows:
    rows = []
    faces = list(dict.fromkeys(limit.face for limit in assessment.limits))
    for face in faces:
        label = option_label("face", face).in_(style.lang).capitalize() if len(faces) > 1 else style.say("show.load")
        rows.append((label, "; ".join(_of_limit(each, style) for each in assessment.limits if each.face == face)))
    return rows


def _of_limit(limit: Limit, style: Style) -> str:
    digits = style.digits_to_compare((limit.actual, limit.limit), limit.unit)
    return style.say(
        "show.of_limit",
        name=style.say("show.p_peak") if limit.name == "p_peak" else limit.name,
        actual=style.amount(limit.actual, limit.unit, digits),
        limit=Quantity(limit.limit, limit.unit, digits),
    )


def span_text(low: float | None, high: float | None, unit: str, style: Style, *demands: float | None) -> str | None:
    if low is None or high is None:
        return None
    return style.span(low, high, unit) if unit == "mm" else style.guide_span(low, high, unit, *demands)


def marked(text: str, basis: str | None, style: Style) -> str:
    return f"{text} ({style.say('working.estimated')})" if basis == "estimated" else text


def step_label(step: Step, style: Style) -> str:
    return f"{style.say('advice.case', numbers=step.case)}: {step.label}" if step.case else step.label


def step_source(step: Step, style: Style) -> str:
    return str(step.source) if step.basis == "printed" else f"{style.say(f'working.{step.basis}')}; {step.source}"


def source_text(finding: Finding, style: Style) -> str:
    mark = style.say("show.borrowed" if finding.borrowed else "show.inferred")
    return f"{finding.source}; {mark}" if finding.inferred else str(finding.source)


def grouped_rejections(rejected: Iterable[Rejection], style: Style) -> list[Finding]:
    """One finding for each reason, naming the materials that fail for it. Only materials `in_question` are listed."""
    groups: dict[str, list[tuple[str, Finding]]] = {}
    for rejection in rejected:
        if rejection.in_question:
            # A technical reason is more useful than “not made in this size”.
            finding = min(rejection.findings, key=lambda each: each.rule in ("size.form-not-made", "size.not-listed"))
            groups.setdefault(finding.rule, []).append((rejection.material, finding))
    return [group[0][1].model_copy(update={"text": _rejection_text(group, style)}) for group in groups.values()]


def _rejection_text(group: list[tuple[str, Finding]], style: Style) -> str:
    (material, finding), *others = group
    text = finding.text if material in finding.text else f"{material}: {finding.text}"
    return style.say("show.likewise", text=text, materials=", ".join(name for name, _ in others)) if others else text


def selection_path(advice: Advice) -> list[tuple[str, list[str]]]:
    """Each stage of the selection flow with the materials that it was the first to remove."""
    order = [topic for topic in get_args(Topic) if topic not in ("mounting", "special_order", "diagnosis")]
    removed: dict[str, list[str]] = {topic: [] for topic in order}
    for rejection in advice.rejected:
        topics = {finding.topic for finding in rejection.findings}
        removed[next((topic for topic in order if topic in topics), "house")].append(rejection.material)
    return [(topic, materials) for topic, materials in removed.items() if materials or topic != "house"]
