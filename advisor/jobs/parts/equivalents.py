"""The same size in other materials and from the other makers: what differs, and whether each would do the duty."""

from collections.abc import Iterator

from advisor.common.language import Lang
from advisor.common.style import Quantity, Style, Units
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge, Packs, load_knowledge
from advisor.explanation.assessment import assessment
from advisor.intake.application import ApplicationLike, read_duty
from advisor.intake.consistency import LOAD_FIELDS, SLIDE_FIELDS
from advisor.intake.notation import as_meant
from advisor.jobs.options import style_of
from advisor.jobs.parts.compliance import checked_lead_free, is_greased, successors, unchecked_lead_free
from advisor.jobs.parts.find_part import find_part, not_one_part
from advisor.jobs.parts.life_warning import much_shorter_life
from advisor.model.fields import option_label
from advisor.model.lookup import Equivalent, Equivalents
from advisor.model.part import STATED, Material, Part
from advisor.model.results import VERDICTS, Fit

_COMPARED_LIMITS = (
    *(("pv_max", "MPa·m/s"), ("v_max_m_s", "m/s"), ("p_moving_mpa", "MPa"), ("p_pulsating_mpa", "MPa")),
    *(("p_static_mpa", "MPa"), ("t_min_c", "°C"), ("t_max_c", "°C")),
)
_COMPARED_SIZES = ("flange_diameter_mm", "pin_circle_mm", "pin_hole_mm", "usable_width_mm")
_COMPARED_TRAITS = (
    "contains_lead",
    "barred_from_water",
    "corrosion_resistant",
    "machinable",
    "pockets",
)


def equivalents(
    part: Part | str,
    application: ApplicationLike | None = None,
    *,
    lang: Lang = "en",
    units: Units = "metric",
    rules: Packs = None,
) -> Equivalents:
    """With a duty, each equivalent is checked, and those that can do it come first."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    found = find_part(part.designation if isinstance(part, Part) else part, lang=lang, units=units)
    if not found.recognised:
        raise not_one_part(found)
    own = found.matches[0] if len(found.matches) == 1 else None
    others = found.same_size if own else [*found.matches, *found.same_size]

    if application and not own and others:  # a bare size can name several forms, and a duty suits only one
        others = [each for each in others if each.serves_as == others[0].serves_as]
    sample = own or next(iter(others), None)
    duty = Duty(knowledge, read_duty(as_meant(application, style), sample)) if application and sample else None

    def described(each: Part) -> Equivalent:
        return Equivalent(
            part=each,
            differences=[
                *filter(None, [much_shorter_life(knowledge, own or others[0], each, style)]),
                *(_differences(knowledge, own, each, style) if own else ()),
            ],
            assessment=assessment(duty, duty.rating(each), style) if duty else None,
        )

    results = sorted(
        map(described, others), key=lambda each: VERDICTS.index(each.assessment.verdict) if each.assessment else 0
    )
    offered = [each for each in (own, *others) if each and (each.listed or each is own)]
    if duty:
        lead_free = checked_lead_free(duty, map(duty.rating, offered), style, same_size=True)
    else:
        lead_free = unchecked_lead_free(offered, greased=is_greased(found), style=style)
    return Equivalents(
        query=found.query,
        part=own,
        decoded=found.decoded,
        note=found.note,
        assessment=assessment(duty, duty.rating(own), style, with_opinions=True) if own and duty else None,
        equivalents=results,
        lead_free_option=lead_free.part,
        lead_free_text=lead_free.text,
        successors=successors(knowledge, own, style),
        knowledge_version=knowledge.version,
    )


def _differences(knowledge: Knowledge, own: Part, other: Part, style: Style) -> Iterator[str]:
    old, new = (knowledge.catalogue.materials[part.material] for part in (own, other))
    if old.runs != new.runs:
        own_words = knowledge.catalogue.makers[new.maker_id].entry.labels.get(f"runs_{new.runs}")
        yield own_words.text.in_(style.lang) if own_words else style.say(f"parts.runs_{new.runs}")
    yield from _trait_differences(old, new, style)
    if own.on_request != other.on_request:
        yield style.say("parts.on_request" if other.on_request else "parts.from_stock")
    figures = [(name, unit, getattr(old, name), getattr(new, name)) for name, unit in _COMPARED_LIMITS]
    figures += [(name, "mm", getattr(own, name), getattr(other, name)) for name in _COMPARED_SIZES]
    if own.form == "strip":
        figures.append(("wall_mm", "mm", own.wall_mm, other.wall_mm))
    for name, unit, before, after in figures:
        if None not in (before, after) and before != after:
            yield style.say(
                "parts.instead", what=style.say(f"parts.{name}"), new=Quantity(after, unit), old=Quantity(before, unit)
            )
    old_fit, new_fit = (_usual_fit(knowledge, part) for part in (own, other))
    if old_fit and new_fit:
        for name, describe in (("shaft", _shaft), ("clearance", _clearance)):
            before, after = describe(old_fit, style), describe(new_fit, style)
            if before and after and before != after:
                yield style.say("parts.instead", what=style.say(f"parts.{name}"), new=after, old=before)


def _trait_differences(old: Material, new: Material, style: Style) -> Iterator[str]:
    for trait in _COMPARED_TRAITS:
        if getattr(old, trait) != getattr(new, trait) and (trait != "pockets" or old.runs == new.runs):
            yield style.say(f"parts.{trait}_{STATED[getattr(new, trait)]}")
    if old.construction != new.construction:
        yield style.say("parts.built_otherwise", construction=option_label("construction", new.construction))
    if new.backing and old.backing != new.backing:
        yield style.say(f"parts.backing_{new.backing}")


def _shaft(fit: Fit, style: Style) -> str:
    return fit.shaft_tolerance or style.span(fit.shaft_min_mm, fit.shaft_max_mm, "mm")


def _clearance(fit: Fit, style: Style) -> str | None:
    low, high = fit.clearance_min_mm, fit.clearance_max_mm
    return None if low is None or high is None else style.span(low, high, "mm")


def _usual_fit(knowledge: Knowledge, part: Part) -> Fit | None:
    """The fit with the recommended tolerances; it does not depend on the load."""
    token_duty = {LOAD_FIELDS[part.serves_as][0]: 1.0, "motion": "static", "form": part.serves_as}
    record = Duty(knowledge, token_duty | dict.fromkeys(SLIDE_FIELDS, 1.0)).rating(part).governing.fit_record
    return record.fit if record else None
