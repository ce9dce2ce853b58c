"""The lead-free option from all makers. A material whose maker says nothing of lead is never that."""

from collections.abc import Iterable
from typing import NamedTuple

from advisor.catalogue.load import shipped_catalogue
from advisor.common.style import Style
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.rating import Rating, Trace
from advisor.explanation.findings import reasons_text
from advisor.jobs.selection.changes import changed
from advisor.jobs.selection.choice import Choice, choose
from advisor.jobs.selection.design_changes import freed_from_its_part
from advisor.jobs.selection.ranking import ranked
from advisor.model.lookup import PartSearch
from advisor.model.part import Part


class LeadFree(NamedTuple):
    part: Part | None
    text: str


def is_greased(found: PartSearch) -> bool:
    named = found.matches[0] if len(found.matches) == 1 else found.decoded
    return named is not None and named.material_class == "greased"


def unchecked_lead_free(alike: list[Part], *, greased: bool, style: Style) -> LeadFree:
    """The first of `alike` is the part itself, or the nearest to it."""
    for part in alike:
        is_like = part.construction == alike[0].construction and (part.material_class == "greased") == greased
        if part.contains_lead is False and is_like:
            is_barred = shipped_catalogue().materials[part.material].barred_from_water
            key = "batch.unchecked_dry_option" if is_barred else "batch.unchecked_option"
            return LeadFree(part, style.say(key, part=_named(part, style)))
    return LeadFree(None, style.say("batch.none_listed"))


def checked_lead_free(duty: Duty, tried: Iterable[Rating], style: Style, *, same_size: bool) -> LeadFree:
    """The best of those tried. If they are all of one size and none works, the best of any size."""
    knowledge = duty.knowledge
    lead_free = [each for each in tried if each.part.contains_lead is False]
    if working := ranked(knowledge, [each for each in lead_free if not each.exclusions]):
        return _offered(knowledge, working[0], style)
    materials = _lead_free_materials(knowledge)
    allowed = [name for name in materials if name in duty.values.get("materials", materials)]
    free = freed_from_its_part(duty) if same_size and allowed else None
    if free and (other := choose(changed(free, {"materials": allowed})).first):
        return LeadFree(other.part, style.say("batch.other_size", option=_offered(knowledge, other, style).text))
    traces = [each.faces for each in lead_free] + [[duty.with_material(name)] for name in materials]
    if not (failing := [faces for faces in traces if any(face.exclusions for face in faces)]):
        return LeadFree(None, style.say("batch.none_listed"))
    # The reason that matters is that of a material which suits the lubrication.
    nearest = min(failing, key=lambda faces: _fails_on_lubrication(knowledge, faces[0]))
    return LeadFree(None, style.say("batch.no_option", reason=reasons_text(knowledge, nearest, style, "exclude", 1)))


def best_lead_free_parts(choice: Choice) -> list[Rating]:
    materials = _lead_free_materials(choice.duty.knowledge)
    return [each.shown for each in choice.candidates if each.material in materials and each.shown]


def _lead_free_materials(knowledge: Knowledge) -> list[str]:
    return [name for name, each in knowledge.catalogue.materials.items() if each.contains_lead is False]


def successors(knowledge: Knowledge, part: Part | None, style: Style) -> str | None:
    """What the part's maker names in its place. Their methods are not to hand, so they are never rated."""
    catalogue = knowledge.catalogue
    named = part and catalogue.makers[catalogue.materials[part.material].maker_id].entry.successors
    return f"{named.say.text.in_(style.lang)} [{knowledge.cite(named.source, style.lang)}]" if named else None


def _fails_on_lubrication(knowledge: Knowledge, trace: Trace) -> bool:
    entries = (knowledge.rules[rule.id].entry for rule in trace.fired)
    return any((entry.topic, entry.then) == ("lubrication", "exclude") for entry in entries)


def _offered(knowledge: Knowledge, rating: Rating, style: Style) -> LeadFree:
    text = _named(rating.part, style)
    if rating.verdict != "suitable":
        reason = reasons_text(knowledge, rating.faces, style, "caution", 1)
        text = style.say("batch.conditional_option", part=text, reason=reason)
    return LeadFree(rating.part, text)


def _named(part: Part, style: Style) -> str:
    return f"{part.designation} ({style.say('show.on_request')})" if part.on_request else part.designation
