"""Picks the question that is expected to tell the causes apart best, by rules/diagnosis/interview.yaml."""

from typing import get_args

from advisor.common.style import Style, capitalised
from advisor.jobs.diagnosis.failure_case import Failure
from advisor.jobs.diagnosis.likelihoods import Likelihoods, how_often_shown
from advisor.jobs.diagnosis.weighing import Suspect, sign_points
from advisor.model.diagnosis import InterviewQuestion, NextCheck
from advisor.model.fields import option_label
from advisor.rulebook.diagnosis_settings import BushKind, interview_settings
from advisor.rulebook.failures import symptom_entries


def next_checks(causes: list[Suspect], likelihoods: Likelihoods, failure: Failure, style: Style) -> list[NextCheck]:
    """Yes-or-no questions, best first; none once the interview has ended."""
    settings = interview_settings()
    if _is_decided(causes) or len(failure.picked) + len(failure.unsure) > settings.most_checks:
        return []
    gains = {sign: likelihoods.expected_gain(sign) for sign in _open_signs(failure)}
    best = sorted(gains, key=lambda sign: -gains[sign])[: settings.checks_offered]
    return [_check(sign, causes, likelihoods, style) for sign in best if gains[sign] > settings.least_gain]


def next_question(
    causes: list[Suspect], likelihoods: Likelihoods, failure: Failure, style: Style, *, has_stage: bool
) -> InterviewQuestion | None:
    if failure.kind is None and "kind" not in failure.unsure and _kind_matters(likelihoods, failure):
        kinds = {name: capitalised(option_label("kind", name).in_(style.lang)) for name in get_args(BushKind)}
        return InterviewQuestion(id="kind", signs=[], text=style.say("diagnosis.which_kind"), options=kinds)
    settings, open_signs = interview_settings(), _open_signs(failure)
    extents = [each for sign in failure.found for each in settings.extent_of.get(sign, ()) if each in open_signs]
    if extents and not has_stage:
        return _question_about(extents, "extent", style)
    if not _is_decided(causes) and _questions_so_far(failure) <= settings.most_questions:
        offers = {
            topic: _best_options([sign for sign in open_signs if symptom_entries()[sign].group in groups], likelihoods)
            for topic, groups in settings.asked_together.items()
        }
        topic = max(offers, key=offers.__getitem__)
        gain, signs = offers[topic]
        if gain > settings.least_gain:
            return _question_about(signs, topic, style)
    last = [sign for sign in settings.asked_last if sign in open_signs]
    return _question_about(last[:1], "seen", style) if last and not has_stage else None


def _is_decided(causes: list[Suspect]) -> bool:
    settings = interview_settings()
    first, second = ([cause.points for cause in causes] + [0, 0])[:2]
    return first - second >= settings.decisive_lead and causes[0].strength == settings.decisive_strength


def _open_signs(failure: Failure) -> list[str]:
    """The signs that the report neither answers nor implies."""
    entries, given_fields = symptom_entries(), {*failure.stated, *failure.measured}
    implied = {each for name in failure.found for each in entries[name].implies}
    closed = {*failure.signs, *failure.unsure, *implied, *interview_settings().never_asked}
    absent = failure.signs.keys() - failure.found
    return [
        name
        for name, entry in entries.items()
        if name not in closed and given_fields.isdisjoint(entry.answered_by) and absent.isdisjoint(entry.implies)
    ]


def _check(sign: str, causes: list[Suspect], likelihoods: Likelihoods, style: Style) -> NextCheck:
    shows, shares, most = how_often_shown(sign), likelihoods.by_cause, interview_settings().causes_per_answer
    chance_of_yes = sum(share * shows[cause] for cause, share in shares.items())
    favoured = [each for each in shares if shows[each] > chance_of_yes and sign_points(each).get(sign, (0, 0))[0] > 0]
    favoured.sort(key=lambda cause: -shares[cause] * shows[cause])
    return NextCheck(
        symptom=sign,
        text=symptom_entries()[sign].look.in_(style.lang),
        if_yes=favoured[:most],
        if_no=[cause.id for cause in causes[:most] if cause.id not in favoured],
    )


def _question_about(signs: list[str], topic: str, style: Style) -> InterviewQuestion:
    entries = symptom_entries()
    if len(signs) == 1:
        text = entries[signs[0]].look.in_(style.lang)
        options = {name: style.say(f"show.answer_{name}") for name in ("yes", "no")}
    else:
        text = style.say(f"diagnosis.which_{topic}")
        options = {sign: entries[sign].name.in_(style.lang) for sign in signs} | {"no": style.say("diagnosis.none")}
    return InterviewQuestion(id=",".join(signs), signs=signs, text=text, options=options)


def _questions_so_far(failure: Failure) -> float:
    """An estimate from the answers: each question finds one sign, or dismisses several."""
    found = sum(failure.picked.values())
    dismissed = len(failure.picked) - found + len(failure.unsure)
    return found + dismissed / interview_settings().dismissed_at_once


def _best_options(signs: list[str], likelihoods: Likelihoods) -> tuple[float, list[str]]:
    """The expected gain of the best question on these signs, and its options. Each option must add enough gain."""
    settings = interview_settings()
    alone = {sign: likelihoods.expected_gain(sign) for sign in signs}
    candidates = sorted(alone.keys() - settings.only_asked_alone, key=lambda sign: (-alone[sign], sign))
    gain, chosen = 0.0, list[str]()
    for sign in candidates[: settings.most_candidates]:
        with_it = likelihoods.expected_gain(*chosen, sign)
        if with_it - gain > settings.least_gain_of_an_option and len(chosen) < settings.most_options:
            gain, chosen = with_it, [*chosen, sign]
    return max([(gain, chosen), *((its_gain, [sign]) for sign, its_gain in alone.items())])


def _kind_matters(likelihoods: Likelihoods, failure: Failure) -> bool:
    settings = interview_settings()
    if failure.has_measured_wear or any(sign in failure.found for sign in settings.kind_matters_with):
        return True
    return sum(likelihoods.by_cause.get(cause, 0) for cause in settings.depend_on_kind) >= settings.kind_matters_from
