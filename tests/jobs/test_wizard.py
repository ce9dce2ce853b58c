import pytest
from hypothesis import given

import advisor
from tests.support import EXAMPLES, LIGHT, ROLLER, duties, faults, materials_of, parts_of


def walk(duty, given=()):
    """Answers what the duty holds and skips the rest. Gives every step."""
    answers, skipped, steps = dict(given), [], []
    while not steps or not steps[-1].done:
        steps.append(step := advisor.next_step(answers, skipped))
        names = [field.name for field in step.step.fields] if step.step else []
        answers |= {name: duty[name] for name in names if name in duty}
        skipped += [name for name in names if name not in duty]
    return steps


def asked(steps):
    return [field.name for step in steps[:-1] for field in step.step.fields]


@given(duties())
def test_it_recommends_what_the_full_form_does_in_eight_steps_or_fewer(duty):
    steps, advice = walk(duty), advisor.advise(duty)
    assert [(each.part, each.verdict) for each in steps[-1].advice.recommendations] == [
        (each.part, each.verdict) for each in advice.recommendations
    ]
    assert len(steps) - 1 <= 8 and len(asked(steps)) == len(set(asked(steps)))
    assert all(materials_of(advice) <= set(step.remaining_materials) for step in steps)


def test_it_asks_about_grease_only_for_a_greased_bearing():
    assert "grease_thickener" not in asked(walk(LIGHT | {"lubrication": "dry"}))
    assert "grease_thickener" in asked(walk(LIGHT | {"lubrication": "grease_once"}))


def test_it_asks_no_swing_angle_for_a_rotating_shaft():
    assert "swing_deg" not in asked(walk(LIGHT | {"motion": "rotating"}))


def test_each_step_says_what_removed_a_material():
    step = advisor.next_step({"form": "bush", "lead_free": True})
    reasons = {each.material: [finding.rule for finding in each.findings] for each in step.removed}
    assert "lead.not-lead-free" in reasons["P10"] and "P14" in step.remaining_materials


def test_the_result_says_which_assumptions_would_change_the_choice():
    last = walk(ROLLER)[-1]
    assert "lubrication" in {each.field for each in last.what_if}
    for each in last.what_if:
        assert parts_of(advisor.advise(ROLLER | {each.field: each.value}))[:1] == ([each.part] if each.part else [])


def test_size_and_load_cannot_be_skipped_and_bad_answers_are_named():
    assert "radial_load_n" in faults(advisor.next_step, {"form": "bush", "motion": "static"}, ["radial_load_n"])
    assert faults(advisor.next_step, {"speed_rpm": "fast"}, ["colour"]).keys() == {"speed_rpm", "colour"}


def test_it_opens_with_presets_that_give_form_and_motion_only():
    presets = advisor.next_step().step.presets
    assert len(presets) == 5 and all(each.answers.keys() == {"form", "motion"} for each in presets)


@pytest.mark.parametrize("example", ["hinge.yaml", "loader-pivot.yaml"])
def test_it_takes_a_duty_as_it_is_stated(example):
    duty = advisor.load_case(EXAMPLES / example)
    steps = walk(duty, {name: duty[name] for name in duty if name == "load_cases"})
    assert steps[-1].advice.leading[0].life == advisor.advise(duty).leading[0].life and len(steps) - 1 <= 8


def test_it_goes_on_asking_where_only_a_set_is_left():
    duty = LIGHT | {"axial_load_n": 50, "lubrication": "grease_once", "materials": ["P20"], "temperature_c": 100}
    assert walk(duty)[-1].advice.sets[0].bush.life == advisor.advise(duty).sets[0].bush.life
