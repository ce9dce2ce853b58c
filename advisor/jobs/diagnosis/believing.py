"""Which of the signs that a text names are findings about the bearing. rules/diagnosis/reading.yaml has the terms."""

from collections.abc import Iterable, Set
from functools import cache
from typing import Any, NamedTuple

from advisor.intake.reports.owners import OF_THE_BEARING, OF_THE_BUSH, OTHER
from advisor.intake.reports.reader import Mention, ParsedReport
from advisor.model.diagnosis import WhyAside
from advisor.rulebook.failures import cause_entries, symptom_entries, weighing
from advisor.rulebook.shipped import shipped_rule_data

SOUND = "looks_sound"


class Believed(NamedTuple):
    """One mention for each sign. `firm` are the signs that the text ties to the bearing in so many words."""

    mentions: list[Mention]
    firm: set[str]
    may_condemn: set[str]
    aside: list[tuple[Mention, WhyAside]]


@cache
def _terms() -> dict[str, Any]:
    return dict(shipped_rule_data("diagnosis/reading"))


def believed(reading: ParsedReport) -> Believed:
    aside: list[tuple[Mention, WhyAside]] = []
    kept = []
    called_sound = _called_sound(reading.mentions)
    is_sound = bool(called_sound)
    for mention in reading.mentions:
        if mention.symptom == SOUND and not (is_sound and _says_sound(mention)):
            continue
        if why := _set_aside_for(mention, is_sound=is_sound):
            aside.append((mention, why))
        else:
            kept.append(mention)
    is_terse = reading.word_count <= _terms()["terse_words"]
    troubles = [each for each in kept if each.present and symptom_entries()[each.symptom].is_trouble]
    ties = {each.symptom: _tie(each, is_terse=is_terse) for each in sorted(troubles, key=_loosest_first)}
    firm = {name for name, tie in ties.items() if tie >= _terms()["firm_from"]}
    support = _support(reading, kept, ties, called_sound, is_terse=is_terse) if troubles else 0
    if troubles and support < _terms()["support"]["needed"]:
        aside += [(each, "said_sound" if is_sound else "not_tied") for each in troubles]
        kept, firm = [each for each in kept if each not in troubles], set()
    elif troubles:
        kept = [each for each in kept if each.symptom != SOUND]
    mentions = _one_each(kept)
    unheard = {each.symptom: (each, why) for each, why in aside if each.present and not _is_heard(each, mentions)}
    aside = [each for each in unheard.values() if symptom_entries()[each[0].symptom].is_trouble]
    least_tie = _terms()["condemns_from"]["against_sound" if is_sound else "else"]
    is_enough = support >= _terms()["support"]["needed_to_condemn"]
    condemning = {name for name, tie in ties.items() if is_enough and tie >= least_tie}
    return Believed(mentions, firm, condemning, aside)


def _support(
    reading: ParsedReport, kept: list[Mention], ties: dict[str, float], called_sound: set[str | None], *, is_terse: bool
) -> float:
    """How much speaks for the text's being about a bush in trouble."""
    terms = _terms()["support"]
    shown = {
        "terse": is_terse,
        "per_point_of_agreement": _agreement({each.symptom for each in kept if each.present}, ties.keys()),
        "per_denied_sign": min(len({each.symptom for each in kept if not each.present}), terms["most_denied_signs"]),
        "bush_called_sound": "bush" in called_sound,
        "lining_called_sound": called_sound == {"lining"},
        "by_design": "by_design" in reading.concepts,
        "inspected_with_no_finding": "inspected" in reading.concepts and max(ties.values()) < 1,
    }
    return float(sum(ties.values()) + sum(terms[name] * count for name, count in shown.items()))


def _agreement(signs: Set[str], troubles: Set[str]) -> int:
    """The most points that one cause gets beside its best sign."""
    totals = [0]
    for entry in cause_entries().values():
        if not troubles.isdisjoint(links := entry.signs | entry.inferred):
            points = [weighing()["points"][links[name]] for name in signs & links.keys()]
            totals.append(sum(points) - max(points))
    return int(max(totals))


def _called_sound(mentions: list[Mention]) -> set[str | None]:
    """The bush or its lining, unless the text goes on to name damage of theirs: “it was fine; now it has seized”."""
    called: set[str | None] = set()
    for each in mentions:
        is_damage = each.present and each.mood == "finding" and symptom_entries()[each.symptom].damage
        if _says_sound(each):
            called.add(each.owner.kind)
        elif is_damage and each.owner.kind in OF_THE_BUSH and each.owner.distance <= _terms()["sound_within"]:
            called.clear()
    return called


def _says_sound(mention: Mention) -> bool:
    is_near = mention.owner.distance <= _terms()["sound_within"]
    is_said = mention.symptom == SOUND and mention.present and mention.mood != "not_a_finding"
    return is_said and mention.owner.kind in ("bush", "lining") and is_near


def _set_aside_for(mention: Mention, *, is_sound: bool) -> WhyAside | None:
    entry, owner = symptom_entries()[mention.symptom], mention.owner
    if mention.mood == "not_a_finding":
        return "no_finding"
    if entry.is_circumstance or mention.symptom == SOUND:
        return None
    if mention.mood == "earlier" and is_sound:
        return "earlier"
    shown = _terms()["can_show"].get(owner.kind)
    is_foreign = shown is not None and entry.group not in shown and mention.symptom not in shown
    reach = _terms()["foreign_within"] if owner.kind == OTHER and mention.symptom not in _terms()["own_words"] else 0
    return "other_part" if is_foreign and owner.distance <= reach else None


def _tie(mention: Mention, *, is_terse: bool) -> float:
    """How firmly the text ties a sign to the bearing."""
    ties, (kind, distance) = _terms()["ties"], mention.owner
    if mention.symptom in _terms()["own_words"] and kind != OTHER:
        return float(ties["bush"][0 if kind in OF_THE_BEARING and distance < 2 else 1])
    if kind is None:
        return float(ties["unowned_in_terse" if is_terse else "unowned"])
    steps = ties["bush" if kind in OF_THE_BUSH else kind if kind in OF_THE_BEARING else "else"]
    tie = steps[min(distance, len(steps) - 1)]
    return float(tie * (ties["running_share"] if symptom_entries()[mention.symptom].group == "running" else 1))


def _loosest_first(mention: Mention) -> float:
    return _tie(mention, is_terse=False)


def _one_each(mentions: Iterable[Mention]) -> list[Mention]:
    """Finding a sign anywhere outweighs denying it elsewhere."""
    found: dict[str, Mention] = {}
    for each in mentions:
        if each.symptom not in found or each.present > found[each.symptom].present:
            found[each.symptom] = each
    return list(found.values())


def _is_heard(mention: Mention, mentions: list[Mention]) -> bool:
    return any(each.symptom == mention.symptom and each.present for each in mentions)
