"""What must hold for any duty."""

import random
from contextlib import suppress
from functools import cache

from hypothesis import given, settings
from hypothesis import strategies as st

import advisor
from advisor.engine.matching import tree_matcher
from advisor.evaluation.knowledge import Knowledge
from advisor.jobs.selection.brief import brief_advice
from advisor.model.application import FIELDS
from advisor.model.fields import Flag, Number, OneOf, SomeOf
from advisor.model.results import VERDICTS
from advisor.rulebook.files import read_rule_files, shipped_documents
from tests.support import duties, parts_of, rules_of

LOADS = ("radial_load_n", "axial_load_n")
PARTS = {
    (True, False): ["PAP 2020 P10", "PAP 2020 P14", "PAP 2020 P20", "2020DU", "2020DUB"],
    (False, True): ["PAW 20 P10", "PAW 20 P20", "WC20DU"],
    (True, True): ["PAF 20165 P10", "BB2017DU"],
}


@st.composite
def parts_in_duty(draw):
    duty = draw(duties(shafts=[20]))
    return draw(st.sampled_from(PARTS[tuple(load in duty for load in LOADS)])), duty


def outline(advice):
    return [(each.part.designation, each.verdict, rules_of(each), each.life) for each in advice.recommendations]


@settings(max_examples=400)
@given(parts_in_duty(), st.sampled_from(["load", "heat", "roughness"]), st.sampled_from([1.02, 1.3, 2, 4]))
def test_more_load_heat_or_roughness_never_lengthens_a_life(case, what, ratio):
    part, duty = case
    harder = {
        "load": {load: duty[load] * ratio for load in LOADS if load in duty},
        "heat": {"temperature_c": duty.get("temperature_c", 20) + 25 * (ratio - 1)},
        "roughness": {"shaft_rz_um": duty.get("shaft_rz_um", 2) * ratio},
    }[what]
    before, after = advisor.check(part, duty).life, advisor.check(part, duty | harder).life
    if before and after:
        if not (before.at_least and after.at_most):  # a lower and an upper bound say nothing about each other
            assert after.hours <= before.hours * (1 + 1e-9)
        assert after.low_hours <= after.hours * (1 + 1e-9) <= after.high_hours * (1 + 2e-9)


@settings(max_examples=300)
@given(
    parts_in_duty(),
    st.sampled_from(
        [{name: True} for name in ("lead_free", "food_contact", "non_magnetic", "machinable_bore", "corrosive", "dirt")]
        + [{"required_life_h": 3000}, {"max_outer_diameter_mm": 25}, {"materials": ["P10"]}, {"shock_loads": True}]
    ),
)
def test_adding_a_demand_never_improves_a_verdict(case, demand):
    part, duty = case
    before, after = advisor.check(part, duty), advisor.check(part, demand | duty)
    assert VERDICTS.index(after.verdict) >= VERDICTS.index(before.verdict)


@given(duties())
def test_check_agrees_with_advise_on_every_recommended_part(duty):
    advice = advisor.advise(duty)
    checked = [advisor.check(part, duty) for part in parts_of(advice)]
    checked[1:] = [each.model_copy(update={"second_opinions": []}) for each in checked[1:]]
    assert checked == advice.recommendations
    assert "unsuitable" not in {each.verdict for each in advice.recommendations}


@given(duties(shafts=[21, 10, 25]))
def test_every_alternative_works_when_run(duty):
    for way in advisor.advise(duty).alternatives:
        best = advisor.advise(duty | way.change).recommendations[0]
        assert (best.part, best.verdict) == (way.part, way.verdict)


@given(duties())
def test_the_same_duty_in_inch_units_gives_the_same_answer(duty):
    inch = {
        "_mm": lambda mm: f"{mm / 25.4:.13f} in",
        "_n": lambda newton: f"{newton / 4.4482216152605:.13f} lbf",
        "_c": lambda celsius: f"{celsius * 1.8 + 32:.1f} °F",
        "_um": lambda um: f"{um / 0.0254:.13f} µin",
    }
    converted = {name: inch[end](value) for name, value in duty.items() for end in inch if name.endswith(end)}
    assert advisor.advise(duty | converted) == advisor.advise(duty)


@cache
def shuffled_knowledge():
    files = read_rule_files(shipped_documents())
    random.Random(1).shuffle(files.rules)
    return Knowledge(files)


@cache
def knowledge_without_durable_rules():
    return Knowledge(read_rule_files(shipped_documents()), matcher=tree_matcher)


@given(duties())
def test_the_order_of_the_rules_does_not_matter(duty):
    assert outline(advisor.advise(duty, rules=shuffled_knowledge())) == outline(advisor.advise(duty))


@given(duties())
def test_the_answer_is_the_same_without_durable_rules(duty):
    assert advisor.advise(duty, rules=knowledge_without_durable_rules()) == advisor.advise(duty)


def extremes(kind):
    if isinstance(kind, Number):
        return st.sampled_from([kind.least, kind.most, 1, 30])
    if isinstance(kind, OneOf):
        option = st.sampled_from(kind.options)
        return st.lists(option, max_size=3) if isinstance(kind, SomeOf) else option
    return st.booleans() if isinstance(kind, Flag) else st.sampled_from(["water", "hfd", "{x}", "a_b=0.001; f_p=10"])


ANY_FIELD = st.sampled_from(list(FIELDS)).flatmap(lambda name: st.tuples(st.just(name), extremes(FIELDS[name])))


@settings(max_examples=150)
@given(parts_in_duty(), st.lists(ANY_FIELD, max_size=4), st.sampled_from(["en", "de"]))
def test_values_at_the_ends_of_their_range_get_finite_numbers_or_a_refusal(case, changes, lang):
    part, duty = case
    with suppress(advisor.InputError):
        for result in advisor.check(part, duty | dict(changes), lang=lang), advisor.advise(duty | dict(changes)):
            assert type(result).model_validate_json(result.model_dump_json()).knowledge_version  # NaN would be null


@given(duties())
def test_other_widths_have_the_verdicts_that_check_gives(duty):
    widths = advisor.advise(duty).other_widths
    assert [each.verdict for each in widths] == [advisor.check(each.part, duty).verdict for each in widths]


@given(duties())
def test_a_brief_advice_gives_other_widths_the_same_verdicts_and_lives(duty):
    brief, full = brief_advice(duty)["other_widths"], advisor.advise(duty).other_widths
    expected = [(each.verdict, each.life_hours) for each in full]
    assert [(each["verdict"], each["life_hours"]) for each in brief] == expected
