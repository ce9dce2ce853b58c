"""Decides which of the signs that a text names count as found on the bearing, by rules/diagnosis/reading.yaml.

A sign's *tie* is how firmly the text says it of the bearing, and not of something else.
"""

from collections.abc import Iterable, Set
from typing import NamedTuple

from advisor.intake.reports.owners import OF_THE_BEARING, OF_THE_BUSH, OTHER
from advisor.intake.reports.reader import Mention, ParsedReport
from advisor.model.diagnosis import WhyAside
from advisor.rulebook.diagnosis_settings import reading_settings, weighing_settings
from advisor.rulebook.failures import cause_entries, symptom_entries

SetAsideMention = tuple[Mention, WhyAside]


class TextSigns(NamedTuple):
    mentions: list[Mention]  # one for each sign that counts, as found or as denied
    firm: set[str]  # signs that are clearly said of the bearing
    may_condemn: set[str]  # signs that are said clearly enough to take it out of service
    set_aside: list[SetAsideMention]


def text_signs(report: ParsedReport) -> TextSigns:
    settings, entries = reading_settings(), symptom_entries()
    called_sound = _called_sound(report.mentions)
    is_sound, is_terse = bool(called_sound), report.word_count <= settings.terse_words
    kept, aside = _kept_and_set_aside(report.mentions, is_sound=is_sound)
    troubles = [each for each in kept if each.present and entries[each.symptom].is_trouble]
    # Of a sign that is named twice, the firmest mention counts.
    firmest_last = sorted(troubles, key=lambda each: _tie(each, is_terse=False))
    ties = {each.symptom: _tie(each, is_terse=is_terse) for each in firmest_last}
    firm = {name for name, tie in ties.items() if tie >= settings.firm_from}
    support = _support(report, kept, ties, called_sound, is_terse=is_terse) if troubles else 0
    if troubles and support < settings.support.needed:
        aside += [(each, "said_sound" if is_sound else "not_tied") for each in troubles]
        kept, firm = [each for each in kept if each not in troubles], set()
    elif troubles:
        kept = [each for each in kept if each.symptom != settings.sound_sign]
    least_tie = settings.condemns_against_sound_from if is_sound else settings.condemns_from
    may_condemn = {
        name
        for name, tie in ties.items()
        if support >= settings.support.needed_to_condemn
        and tie >= least_tie
        and entries[name].group not in settings.groups_that_never_condemn
    }
    return TextSigns(_one_per_sign(kept), firm, may_condemn, _troubles_not_counted(aside, kept))


def _kept_and_set_aside(mentions: list[Mention], *, is_sound: bool) -> tuple[list[Mention], list[SetAsideMention]]:
    kept, aside = [], []
    for mention in mentions:
        if mention.symptom == reading_settings().sound_sign and not (is_sound and _says_sound(mention)):
            continue
        if why := _reason_to_set_aside(mention, is_sound=is_sound):
            aside.append((mention, why))
        else:
            kept.append(mention)
    return kept, aside


def _support(
    report: ParsedReport, kept: list[Mention], ties: dict[str, float], called_sound: set[str | None], *, is_terse: bool
) -> float:
    """How strongly the text as a whole describes a failing bush."""
    weights = reading_settings().support
    denied = len({each.symptom for each in kept if not each.present})
    has_no_finding = max(ties.values()) < weights.finding_from_tie
    terms = (
        weights.terse * is_terse,
        weights.per_point_of_agreement * _agreement({each.symptom for each in kept if each.present}, ties.keys()),
        weights.per_denied_sign * min(denied, weights.most_denied_signs),
        weights.bush_called_sound * ("bush" in called_sound),
        weights.lining_called_sound * (called_sound == {"lining"}),
        weights.by_design * ("by_design" in report.concepts),
        weights.inspected_with_no_finding * ("inspected" in report.concepts and has_no_finding),
    )
    return sum(ties.values()) + sum(terms)


def _agreement(signs: Set[str], troubles: Set[str]) -> int:
    """How well the signs agree on one cause: the most points that a cause gets from all but its best sign."""
    totals = [0]
    for entry in cause_entries().values():
        if not troubles.isdisjoint(links := entry.signs | entry.inferred):
            points = [weighing_settings().points[links[name]] for name in signs & links.keys()]
            totals.append(sum(points) - max(points))
    return max(totals)


def _called_sound(mentions: list[Mention]) -> set[str | None]:
    """The parts that the text calls sound. Damage named later cancels that: “it was fine; now it has seized”."""
    called: set[str | None] = set()
    for each in mentions:
        is_damage = each.present and each.mood == "finding" and symptom_entries()[each.symptom].damage
        if _says_sound(each):
            called.add(each.owner.kind)
        elif is_damage and each.owner.kind in OF_THE_BUSH and each.owner.distance <= reading_settings().sound_within:
            called.clear()
    return called


def _says_sound(mention: Mention) -> bool:
    settings = reading_settings()
    is_said = mention.symptom == settings.sound_sign and mention.present and mention.mood != "not_a_finding"
    return is_said and mention.owner.kind in settings.sound_owners and mention.owner.distance <= settings.sound_within


def _reason_to_set_aside(mention: Mention, *, is_sound: bool) -> WhyAside | None:
    settings, entry, owner = reading_settings(), symptom_entries()[mention.symptom], mention.owner
    if mention.mood == "not_a_finding":
        return "no_finding"
    if entry.is_circumstance or mention.symptom == settings.sound_sign:
        return None
    if mention.mood == "earlier" and is_sound:
        return "earlier"
    can_show = settings.can_show.get(owner.kind or "")
    is_foreign = can_show is not None and can_show.isdisjoint((entry.group, mention.symptom))
    reaches_past_clause = owner.kind == OTHER and mention.symptom not in settings.bush_only_signs
    reach = settings.foreign_within if reaches_past_clause else 0
    return "other_part" if is_foreign and owner.distance <= reach else None


def _tie(mention: Mention, *, is_terse: bool) -> float:
    ties, (owner, distance) = reading_settings().ties, mention.owner
    if mention.symptom in reading_settings().bush_only_signs and owner != OTHER:
        is_near = owner in OF_THE_BEARING and distance <= ties.bush_only_within
        return ties.bush_only_near if is_near else ties.bush_only_far
    if owner is None:
        return ties.unowned_in_terse if is_terse else ties.unowned
    by_distance = ties.by_owner.get("bush" if owner in OF_THE_BUSH else owner, ties.by_owner["else"])
    share = ties.share_by_group.get(symptom_entries()[mention.symptom].group, 1)
    return by_distance[min(distance, len(by_distance) - 1)] * share


def _one_per_sign(mentions: Iterable[Mention]) -> list[Mention]:
    """Finding a sign anywhere outweighs denying it elsewhere."""
    found: dict[str, Mention] = {}
    for each in mentions:
        if each.symptom not in found or each.present > found[each.symptom].present:
            found[each.symptom] = each
    return list(found.values())


def _troubles_not_counted(aside: list[SetAsideMention], kept: list[Mention]) -> list[SetAsideMention]:
    """One for each sign of trouble that was set aside and is not found elsewhere in the text."""
    counted = {each.symptom for each in kept if each.present}
    by_sign = {each.symptom: (each, why) for each, why in aside if each.present and each.symptom not in counted}
    return [each for sign, each in by_sign.items() if symptom_entries()[sign].is_trouble]
