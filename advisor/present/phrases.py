"""Short descriptions of results, shared by the terminal, the pages and the sheets."""

from collections.abc import Iterable
from typing import get_args

from advisor.common.style import Quantity, Style
from advisor.model.fields import option_label
from advisor.model.lookup import Decoded
from advisor.model.part import Part
from advisor.model.results import Advice, Assessment, Finding, Life, Rejection
from advisor.reasoning.life_words import hours_text
from advisor.reasoning.schema import Topic

Rows = list[tuple[str, str]]


def factor_symbol(name: str) -> str:
    """As the catalogues write it: f_p and f_v, but f_T and a_B."""
    return name if name in ("f_p", "f_v") else name[:2] + name[2:].upper()


def dimensions(values: Iterable[float | None], style: Style) -> str:
    return " × ".join(style.amount(value, "mm") for value in values if value) + " " + style.unit("mm")


def size_text(part: Part, style: Style) -> str:
    if part.form == "strip":
        return dimensions((part.length_mm, part.width_mm, part.wall_mm), style)
    text = dimensions((part.inner_diameter_mm, part.outer_diameter_mm, part.width_mm), style)
    flange = part.flange_diameter_mm
    return f"{text}, {style.say('show.flange', value=Quantity(flange, 'mm'))}" if flange else text


def part_text(part: Part, style: Style) -> str:
    text = f"{part.maker} {option_label('form', part.form).in_(style.lang)}, {size_text(part, style)}"
    return f"{text}, {style.say('show.on_request')}" if part.on_request else text


def decoded_text(decoded: Decoded, style: Style) -> str:
    size = dimensions((decoded.inner_diameter_mm, decoded.outer_diameter_mm, decoded.width_mm), style)
    form = option_label("form", decoded.form).in_(style.lang) if decoded.form else None
    kind = style.say(f"parts.{decoded.material_class}") if decoded.material_class else None
    return ", ".join(filter(None, (decoded.family, form, size, kind)))


def life_text(life: Life | None, style: Style, *, with_range: bool = True) -> str:
    if life is None:
        return style.say("show.no_life")
    text = hours_text(life.hours, life.at_least, life.trusted_up_to_hours, style)
    span = style.span(trusted(life, life.low_hours), trusted(life, life.high_hours), "h")
    return style.say("show.life_range", life=text, range=span) if with_range and "–" in span else text


def trusted(life: Life, hours: float) -> float:
    """One of a life's figures, up to the longest that its maker trusts."""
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
        figures = (
            style.say(
                "show.of_limit",
                name=each.name,
                actual=style.amount(each.actual, each.unit),
                limit=Quantity(each.limit, each.unit),
            )
            for each in assessment.limits
            if each.face == face
        )
        rows.append((label, "; ".join(figures)))
    if friction := assessment.friction:
        torque = _span(friction.torque_min_nm, friction.torque_max_nm, "N·m", style)
        effort = torque or _span(friction.force_min_n, friction.force_max_n, "N", style)
        text = f"μ {style.span(friction.coefficient_min, friction.coefficient_max, '')}; {effort}"
        rows.append((style.say("show.friction"), _marked(text, friction.basis, style)))
    return rows


def fit_rows(assessment: Assessment, style: Style, *, press_fit: bool = True) -> Rows:
    if (fit := assessment.fit) is None:
        return []
    rows = [
        ("shaft", f"{fit.shaft_tolerance or ''} {style.span(fit.shaft_min_mm, fit.shaft_max_mm, 'mm')}".strip()),
        (
            "housing",
            f"{fit.housing_tolerance or ''} {style.span(fit.housing_min_mm, fit.housing_max_mm, 'mm')}".strip(),
        ),
    ]
    clearance = _span(fit.clearance_min_mm, fit.clearance_max_mm, "mm", style) or style.say("show.machined")
    if fit.clearance_hot_min_mm is not None and (fit.clearance_min_mm or 0) - fit.clearance_hot_min_mm >= 0.002:
        clearance += "; " + style.say("show.hot_clearance", value=Quantity(fit.clearance_hot_min_mm, "mm"))
    rows.append(("clearance", clearance))
    if press_fit and (overlap := _span(fit.interference_min_mm, fit.interference_max_mm, "mm", style)):
        rows.append(("interference", overlap))
    if press_fit and (dry := _span(fit.press_force_min_n, fit.press_force_max_n, "N", style)):
        oiled = _span(fit.press_force_oiled_min_n, fit.press_force_oiled_max_n, "N", style)
        rows.append(
            (
                "press_force",
                _marked(style.say("show.dry_and_oiled", dry=dry, oiled=oiled), fit.press_force_basis, style),
            )
        )
    return [(style.say(f"show.{key}"), text) for key, text in rows]


def _span(low: float | None, high: float | None, unit: str, style: Style) -> str | None:
    return None if low is None or high is None else style.span(low, high, unit)


def _marked(text: str, basis: str | None, style: Style) -> str:
    return f"{text} ({style.say('working.estimated')})" if basis == "estimated" else text


def source_text(finding: Finding, style: Style) -> str:
    mark = style.say("show.borrowed" if finding.borrowed else "show.inferred")
    return f"{finding.source}; {mark}" if finding.inferred else str(finding.source)


def grouped_rejections(rejected: Iterable[Rejection]) -> list[tuple[str, list[Finding]]]:
    """Materials that fail for the same reason in the same words share a line."""
    groups: dict[str, list[Rejection]] = {}
    for rejection in rejected:
        groups.setdefault(_reason(rejection), []).append(rejection)
    return [
        (", ".join(each.material for each in group), _spoken_of_all(group) if len(group) > 1 else group[0].findings)
        for group in groups.values()
    ]


def _main(rejection: Rejection) -> Finding:
    """A reason of engineering says more than one of availability."""
    return next(
        (each for each in rejection.findings if each.rule not in ("size.form-not-made", "size.not-listed")),
        rejection.findings[0],
    )


def _reason(rejection: Rejection) -> str:
    findings = [each for each in rejection.findings if each.rule == "size.special-order-only"] or [_main(rejection)]
    return findings[0].text.replace(rejection.material, "\0")


def _spoken_of_all(group: list[Rejection]) -> list[Finding]:
    first, wording = group[0], _reason(group[0])
    finding = next(each for each in first.findings if each.text.replace(first.material, "\0") == wording)
    return [finding.model_copy(update={"text": wording.replace("\0", "/".join(each.material for each in group))})]


def selection_path(advice: Advice) -> list[tuple[str, list[str]]]:
    """Each stage of the selection flow with the materials that it was the first to remove."""
    order = [topic for topic in get_args(Topic) if topic not in ("mounting", "special_order", "diagnosis")]
    removed: dict[str, list[str]] = {topic: [] for topic in order}
    for rejection in advice.rejected:
        topics = {finding.topic for finding in rejection.findings}
        removed[next((topic for topic in order if topic in topics), "house")].append(rejection.material)
    return [(topic, materials) for topic, materials in removed.items() if materials or topic != "house"]
