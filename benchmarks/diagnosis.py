"""How often the diagnosis is right, on the model-labelled cases in tests/cases that nothing was tuned on."""

import random
from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import yaml

import advisor
from advisor.jobs.diagnosis.answers import with_answer
from advisor.model.diagnosis import Diagnosis, InterviewQuestion
from advisor.rulebook.failures import cause_entries

CASES = Path(__file__).parent.parent / "tests" / "cases"
Case = Mapping[str, Any]
_QUESTIONS = 6
_NOISY_RUNS = 5


def read_reports(reports: Iterable[Case]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for report in reports:
        found = advisor.diagnose(report["text"])
        action = found.wear_stage.action if found.wear_stage else None
        if causes := report["causes"]:
            has_failed = not cause_entries()[causes[0]].harmless
            counts["with a cause"] += 1
            counts["cause first"] += any(each.id in causes for each in found.causes[:1])
            counts["cause in the first two"] += any(each.id in causes for each in found.causes[:2])
            counts["failed, and kept"] += has_failed and (action == "keep" or found.healthy)
            counts["harmless, and replaced"] += not has_failed and action == "replace"
        else:
            counts["sound"] += 1
            counts["sound, and replaced"] += action == "replace"
            counts["sound, and given a cause"] += bool(found.causes) and not found.healthy
    return counts


def leads_after_interview(case: Case, wrong_share: float, chance: random.Random, *, yes_or_no: bool = False) -> bool:
    """Of several signs that are there, the technician picks one at random. A wrong answer is any other button."""
    report: dict[str, Any] = {"symptoms": [case["first"]]}
    found = advisor.diagnose(report)
    for _ in range(_QUESTIONS):
        if (question := _next_check(found) if yes_or_no else found.question) is None:
            break
        answer = _true_answer(case, question, chance)
        if answer != "unsure" and chance.random() < wrong_share:
            answer = chance.choice([each for each in question.options if each != answer])
        found = advisor.diagnose(report := with_answer(report, question.id, answer))
    return [each.id for each in found.causes[:1]] == [case["cause"]]


def _next_check(found: Diagnosis) -> InterviewQuestion | None:
    signs = [each.symptom for each in found.next_checks[:1]]
    return InterviewQuestion(id=signs[0], signs=signs, text="", options={"yes": "", "no": ""}) if signs else None


def _true_answer(case: Case, question: InterviewQuestion, chance: random.Random) -> str:
    if question.id == "kind":
        return str(case["kind"])
    if there := [sign for sign in question.signs if sign in case["present"]]:
        return chance.choice(there) if len(question.signs) > 1 else "yes"
    return "unsure" if {*question.signs} <= {*case["unsure"]} else "no"


def main() -> None:
    reports, interviews = (
        yaml.safe_load((CASES / f"{name}_blind.yaml").read_text(encoding="utf-8")) for name in ("reports", "interviews")
    )
    for name, count in sorted(read_reports(reports).items()):
        print(f"{count:4}  {name}")
    chance = random.Random(1)
    for yes_or_no in (False, True):
        for wrong_share, cases in ((0, interviews), (0.1, interviews * _NOISY_RUNS)):
            right = sum(leads_after_interview(each, wrong_share, chance, yes_or_no=yes_or_no) for each in cases)
            way = "next_checks alone" if yes_or_no else "the interview"
            print(f"{right / len(cases):4.0%}  {right} of {len(cases)} lead by {way}, with {wrong_share:.0%} wrong")


if __name__ == "__main__":
    main()
