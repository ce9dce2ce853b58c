"""Example responses for the OpenAPI schema. Each is the real answer to its route's example, with short lists."""

from collections.abc import Callable
from typing import Any

from pydantic_core import to_jsonable_python

import advisor
from advisor.common.errors import InputError
from advisor.common.style import Style
from advisor.evaluation.knowledge import Knowledge
from advisor.jobs.diagnosis.diagnose import list_symptoms
from advisor.jobs.reference.listings import list_materials, list_rules, rule_info

from .bodies import ProblemDetails


def add_examples(paths: dict[str, Any], rules: Knowledge) -> None:
    jobs = example_jobs(rules)
    for described in (each for methods in paths.values() for each in methods.values()):
        responses = described["responses"]
        if job := jobs.get(described["operationId"]):
            answer = to_jsonable_python(job(example_input(described)))
            responses["200"]["content"]["application/json"]["example"] = _cut_short(answer)
        if "422" in responses:
            responses["422"]["content"]["application/problem+json"]["example"] = _bad_input()


def example_jobs(rules: Knowledge) -> dict[str, Callable[[Any], object]]:
    return {
        "advise": lambda body: advisor.advise(body, rules=rules),
        "check": lambda body: advisor.check(**body, rules=rules),
        "capacity": lambda body: advisor.capacity(**body, rules=rules),
        "next_step": lambda body: advisor.next_step(**body, rules=rules),
        "diagnose": lambda body: advisor.diagnose(body, rules=rules),
        "identify": lambda body: advisor.identify(body, rules=rules),
        "equivalents": lambda body: advisor.equivalents(**body, rules=rules),
        "find_part": advisor.find_part,
        "compatibility": lambda _: advisor.compatibility(medium="seawater", rules=rules),
        "materials": lambda _: list_materials(rules, Style()),
        "symptoms": lambda _: list_symptoms(),
        "rules": lambda _: list_rules(rules, Style()),
        "rule": lambda name: rule_info(rules, name, Style()),
    }


def example_input(described: dict[str, Any]) -> Any:
    if body := described.get("requestBody"):
        return next(iter(body["content"]["application/json"]["examples"].values()))["value"]
    return next((each["example"] for each in described["parameters"] if "example" in each), None)


def _bad_input() -> dict[str, Any]:
    errors = InputError.of("radial_load_n", "input.not_a_number", value="heavy").worded(Style())
    return ProblemDetails.of(422, errors).model_dump()


def _cut_short(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _cut_short(each) for name, each in value.items()}
    return [_cut_short(each) for each in value[:1]] if isinstance(value, list) else value
