"""Is this part right for this duty?"""

from advisor.common.errors import InputError
from advisor.common.language import Lang
from advisor.common.style import Units
from advisor.intake.application import ApplicationLike, read_duty, read_fields
from advisor.jobs.options import style_of
from advisor.jobs.parts.find_part import resolve_part
from advisor.model.part import Part
from advisor.model.results import Assessment
from advisor.reasoning.assessment import assessment
from advisor.reasoning.evaluation import Duty
from advisor.reasoning.knowledge import Packs, load_knowledge


def check(
    part: Part | str, application: ApplicationLike, *, lang: Lang = "en", units: Units = "metric", rules: Packs = None
) -> Assessment:
    """Assess one part. The shaft size comes from the part unless the duty gives one."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    try:
        found = resolve_part(part)
    except InputError as error:
        raise InputError([*error.faults, *read_fields(application)[1]]) from None
    duty = Duty(knowledge, read_duty(application, found))
    return assessment(duty, duty.with_part(found), style, in_depth=True)
