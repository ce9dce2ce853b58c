"""What to ask next: the question whose answer is expected to tell the causes apart best."""

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from math import log, prod
from operator import mul

from advisor.common.style import Style, capitalised
from advisor.jobs.diagnosis.failure_case import Failure
from advisor.jobs.diagnosis.weighing import Suspect, sign_points
from advisor.model.diagnosis import InterviewQuestion, NextCheck
from advisor.model.fields import option_label
from advisor.rulebook.failures import cause_entries, symptom_entries, weighing

_MOST_CHECKS = 3
_LEADERS = 3
_SPARE_OPTIONS = 2


class Belief(dict[str, float]):
    """A share for every cause that can occur. It only picks the questions, and is never shown."""

    def __init__(self, shares: Mapping[str, float]) -> None:
        super().__init__(shares)
        self._of_all_causes = [shares.get(cause, 0.0) for cause in cause_entries()]
        self._gains: dict[tuple[str, ...], float] = {}

    def expected_gain(self, *signs: str) -> float:
        """Of asking which of these signs is there. The answer is one of them, or none."""
        if signs not in self._gains:
            shares, (by_answer, doubts) = self._of_all_causes, _answers(signs)
            doubt = sum(map(mul, shares, doubts))
            self._gains[signs] = _entropy([sum(map(mul, shares, each)) for each in by_answer]) - doubt
        return self._gains[signs]


@cache
def _shows() -> dict[str, dict[str, float]]:
    """For each sign, how often each cause shows it."""
    return {sign: {cause: _how_often(sign, cause) for cause in cause_entries()} for sign in symptom_entries()}


def _how_often(sign: str, cause: str) -> float:
    terms, entry = weighing()["interview"], cause_entries()[cause]
    if sign in entry.against:
        return float(terms["shows"]["against"])
    by_weight = terms["shows"][(entry.signs | entry.inferred).get(sign, "unlinked")]
    with_wear = terms["with_any_wear"].get(sign, 0) if cause not in terms["causes_without_wear"] else 0
    return float(max(by_weight, with_wear, terms["with_any_cause"].get(sign, 0)))


def belief_in(cases: Iterable[Suspect], failure: Failure) -> Belief:
    by_id, belief = {case.id: case for case in cases}, {}
    for cause in cause_entries():
        if _is_possible(cause, failure) and not (cause in by_id and by_id[cause].ruled_out):
            odds = weighing()["interview"]["odds_per_point"] ** (by_id[cause].rule_points if cause in by_id else 0)
            for sign, there in failure.signs.items():
                odds *= _shows()[sign][cause] if there else 1 - _shows()[sign][cause]
            belief[cause] = odds
    total = sum(belief.values())
    return Belief({cause: odds / total for cause, odds in belief.items()})


def _is_possible(cause: str, failure: Failure) -> bool:
    return failure.kind != "greased" or cause not in weighing()["interview"]["only_of_kind"]["dry"]


def next_checks(standing: list[Suspect], belief: Belief, failure: Failure, style: Style) -> list[NextCheck]:
    """Best first; none once the interview has ended."""
    if _is_decided(standing) or len(failure.picked) + len(failure.unsure) > weighing()["interview"]["most_checks"]:
        return []
    gains = {sign: belief.expected_gain(sign) for sign in _open_signs(failure)}
    least = weighing()["interview"]["least_gain"]
    best = [sign for sign in sorted(gains, key=lambda sign: -gains[sign])[:_MOST_CHECKS] if gains[sign] > least]
    return [_check(sign, standing, belief, style) for sign in best]


def _is_decided(standing: list[Suspect]) -> bool:
    first, second = ([case.points for case in standing] + [0, 0])[:2]
    is_ahead = first - second >= weighing()["interview"]["decisive_lead"]
    return bool(standing) and standing[0].strength == "strong" and is_ahead


def _open_signs(failure: Failure) -> list[str]:
    entries, told = symptom_entries(), {*failure.stated, *failure.measured}
    implied = {each for name, there in failure.signs.items() if there for each in entries[name].implies}
    closed = {*failure.signs, *failure.unsure, *implied, *weighing()["interview"]["never_asked"]}
    absent = {name for name, there in failure.signs.items() if there is False}
    return [
        name
        for name, entry in entries.items()
        if name not in closed and told.isdisjoint(entry.answered_by) and absent.isdisjoint(entry.implies)
    ]


@lru_cache(2048)
def _answers(signs: tuple[str, ...]) -> tuple[list[tuple[float, ...]], list[float]]:
    """How often each cause gives each answer, and the entropy of each cause's answers."""
    by_cause = []
    for cause in cause_entries():
        shows = [_shows()[sign][cause] for sign in signs]
        none, total = prod([1 - each for each in shows]), sum(shows)
        by_cause.append([none, *[(1 - none) * each / total for each in shows]])
    return list(zip(*by_cause, strict=True)), [*map(_entropy, by_cause)]


def _entropy(shares: list[float]) -> float:
    return -sum([share * log(share) for share in shares])


def _check(sign: str, standing: list[Suspect], belief: Belief, style: Style) -> NextCheck:
    shows, leaders = _shows()[sign], [case.id for case in standing[:_LEADERS]]
    yes = sum(share * shows[cause] for cause, share in belief.items())
    favoured = [cause for cause in belief if shows[cause] > yes and sign_points(cause).get(sign, (0, 0))[0] > 0]
    favoured.sort(key=lambda cause: -belief[cause] * shows[cause])
    return NextCheck(
        symptom=sign,
        text=symptom_entries()[sign].look.in_(style.lang),
        if_yes=favoured[:_LEADERS],
        if_no=[cause for cause in leaders if cause not in favoured],
    )


def question(
    standing: list[Suspect], belief: Belief, failure: Failure, style: Style, *, has_stage: bool
) -> InterviewQuestion | None:
    if failure.kind is None and "kind" not in failure.unsure and _kind_matters(belief, failure):
        kinds = {name: capitalised(option_label("kind", name).in_(style.lang)) for name in ("dry", "greased")}
        return InterviewQuestion(id="kind", signs=[], text=style.say("diagnosis.which_kind"), options=kinds)
    terms, open_signs = weighing()["interview"], _open_signs(failure)
    extents, last = ([sign for sign in terms[name] if sign in open_signs] for name in ("how_much_bronze", "asked_last"))
    if not has_stage and failure.signs.get("bronze_showing") and extents:
        return _asking_for(extents, "extent", style)
    if not _is_decided(standing) and _questions_so_far(failure) <= terms["most_questions"]:
        offers = {
            topic: _best_offer([sign for sign in open_signs if symptom_entries()[sign].group in groups], belief)
            for topic, groups in terms["asked_together"].items()
        }
        topic = max(offers, key=offers.__getitem__)
        if offers[topic][0] > terms["least_gain"]:
            return _asking_for(offers[topic][1], topic, style)
    return _asking_for(last[:1], "seen", style) if last and not has_stage else None


def _asking_for(signs: list[str], topic: str, style: Style) -> InterviewQuestion:
    entries = symptom_entries()
    if len(signs) == 1:
        text = entries[signs[0]].look.in_(style.lang)
        options = {name: style.say(f"show.answer_{name}") for name in ("yes", "no")}
    else:
        text = style.say(f"diagnosis.which_{topic}")
        options = {sign: entries[sign].name.in_(style.lang) for sign in signs} | {"no": style.say("diagnosis.none")}
    return InterviewQuestion(id=",".join(signs), signs=signs, text=text, options=options)


def _questions_so_far(failure: Failure) -> float:
    """A report does not count them. One answer finds one sign, or dismisses several."""
    found = sum(failure.picked.values())
    dismissed = len(failure.picked) - found + len(failure.unsure)
    return float(found + dismissed / weighing()["interview"]["dismissed_at_once"])


def _best_offer(signs: list[str], belief: Belief) -> tuple[float, list[str]]:
    """Signs, added for as long as each tells enough more, and what they are expected to tell."""
    terms = weighing()["interview"]
    alone = {sign: belief.expected_gain(sign) for sign in signs}
    hopeful = sorted(alone.keys() - terms["only_asked_alone"], key=lambda sign: (-alone[sign], sign))
    gain, chosen = 0.0, list[str]()
    for sign in hopeful[: terms["most_options"] + _SPARE_OPTIONS]:
        with_it = belief.expected_gain(*chosen, sign)
        if with_it - gain > terms["least_gain_of_an_option"] and len(chosen) < terms["most_options"]:
            gain, chosen = with_it, [*chosen, sign]
    return max([(gain, chosen), *((its_gain, [sign]) for sign, its_gain in alone.items())])


def _kind_matters(belief: Belief, failure: Failure) -> bool:
    terms = weighing()["interview"]
    if any(failure.signs.get(name) for name in terms["kind_matters_with"]) or failure.measured.keys() - {"hours_run"}:
        return True
    at_stake = sum(belief.get(cause, 0) for causes in terms["only_of_kind"].values() for cause in causes)
    return bool(at_stake >= terms["kind_matters_from"])
