"""How likely each cause is, and how much a question is expected to tell. This picks questions and is never shown."""

from collections.abc import Iterable
from functools import cache, lru_cache
from math import log, prod
from operator import mul

from advisor.jobs.diagnosis.failure_case import Failure
from advisor.jobs.diagnosis.weighing import Suspect
from advisor.rulebook.diagnosis_settings import interview_settings
from advisor.rulebook.failures import cause_entries


class Likelihoods:
    """By naive Bayes over the signs that were looked for. `by_cause` holds the causes that can occur, and sums to 1."""

    def __init__(self, suspects: Iterable[Suspect], failure: Failure) -> None:
        settings, by_id, odds = interview_settings(), {each.id: each for each in suspects}, {}
        impossible = {*settings.impossible_for_kind.get(failure.kind or "", ())}
        impossible |= {name for name, each in by_id.items() if each.ruled_out}
        for cause in cause_entries():
            if cause not in impossible:
                odds[cause] = settings.odds_per_point ** (by_id[cause].rule_points if cause in by_id else 0)
                for sign, is_there in failure.signs.items():
                    odds[cause] *= how_often_shown(sign)[cause] if is_there else 1 - how_often_shown(sign)[cause]
        total = sum(odds.values())
        self.by_cause = {cause: each / total for cause, each in odds.items()}
        self._in_order = [self.by_cause.get(cause, 0.0) for cause in cause_entries()]

    def expected_gain(self, *signs: str) -> float:
        """The information, in nats, from asking which of these signs is there. The answer is one of them, or none."""
        chances_by_answer, entropy_by_cause = _answer_chances(signs)
        answers = [sum(map(mul, self._in_order, chances)) for chances in chances_by_answer]
        return _entropy(answers) - sum(map(mul, self._in_order, entropy_by_cause))


@cache
def how_often_shown(sign: str) -> dict[str, float]:
    """For each cause, the share of its failures that show the sign."""
    return {cause: _how_often(sign, cause) for cause in cause_entries()}


def _how_often(sign: str, cause: str) -> float:
    settings, entry = interview_settings(), cause_entries()[cause]
    if sign in entry.against:
        return settings.shows["against"]
    by_weight = settings.shows[(entry.signs | entry.inferred).get(sign) or "unlinked"]
    with_wear = settings.with_any_wear.get(sign, 0) if cause not in settings.causes_without_wear else 0
    return max(by_weight, with_wear, settings.with_any_cause.get(sign, 0))


@lru_cache(2048)
def _answer_chances(signs: tuple[str, ...]) -> tuple[list[tuple[float, ...]], list[float]]:
    """For each answer, how often each cause gives it; and for each cause, the entropy of its answers."""
    by_cause = []
    for cause in cause_entries():
        shows = [how_often_shown(sign)[cause] for sign in signs]
        none, total = prod([1 - each for each in shows]), sum(shows)
        by_cause.append([none, *[(1 - none) * each / total for each in shows]])
    return list(zip(*by_cause, strict=True)), [*map(_entropy, by_cause)]


def _entropy(shares: list[float]) -> float:
    return -sum([share * log(share) for share in shares])
