"""The working that is shown is the working that was done."""

import math

import pytest
from hypothesis import given

import advisor
from advisor.rulebook.placeholders import PLACEHOLDER
from tests.support import duties
from tools.write_docs import formulas

FORMULAS = formulas(advisor.load_knowledge([]))


def calculated(text):
    return eval(text.translate(str.maketrans({"·": "*", "−": "-", "^": "**", "π": "pi"})), {"pi": math.pi})


@pytest.mark.parametrize("formula", FORMULAS, ids=lambda formula: formula.name)
def test_a_formula_shows_what_it_computes(formula):
    symbols = dict.fromkeys(PLACEHOLDER.findall(formula.pattern))
    numbers = dict(zip(symbols, (1.3, 7.7, 2.9, 0.61, 3.7, 1.9, 5.3, 0.83, 4.1, 2.3), strict=False))
    shown = PLACEHOLDER.sub(lambda blank: str(numbers[blank[1]]), formula.pattern)
    assert calculated(shown) == pytest.approx(formula(*numbers.values()))


@given(duties())
def test_every_step_adds_up_on_a_pocket_calculator(duty):
    for assessment in advisor.advise(duty).recommendations:
        for step in assessment.steps:
            assert calculated(step.numbers) == pytest.approx(step.result, rel=2e-3, abs=1e-6), step
