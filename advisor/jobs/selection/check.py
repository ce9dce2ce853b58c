"""Is this part right for this duty?"""

from advisor.common.errors import InputError
from advisor.common.language import Lang
from advisor.common.style import Units
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge, Packs, load_knowledge
from advisor.explanation.assessment import assessment
from advisor.intake.application import ApplicationLike, read_duty, read_fields
from advisor.intake.notation import as_meant
from advisor.jobs.options import style_of
from advisor.jobs.parts.find_part import resolve_part
from advisor.model.part import Part
from advisor.model.results import Assessment


def check(
    part: Part | str, application: ApplicationLike, *, lang: Lang = "en", units: Units = "metric", rules: Packs = None
) -> Assessment:
    """Assess one part. The shaft size comes from the part unless the duty gives one."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    found, duty = part_and_duty(knowledge, part, as_meant(application, style))
    return assessment(duty, duty.rating(found), style, with_opinions=True)


def part_and_duty(knowledge: Knowledge, part: Part | str, application: ApplicationLike) -> tuple[Part, Duty]:
    try:
        found = resolve_part(part)
    except InputError as error:
        raise InputError([*error.faults, *read_fields(application)[1]]) from None
    return found, Duty(knowledge, read_duty(application, found))
