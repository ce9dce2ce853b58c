"""A harder duty never gets an easier answer."""

from hypothesis import given, settings
from hypothesis import strategies as st

import advisor
from advisor.evaluation.duty import Duty
from advisor.intake.application import read_application
from advisor.jobs.selection.search import candidates
from tests.support import duties

FIELDS = {
    "load": ("radial_load_n", "axial_load_n"),
    "speed": ("speed_rpm", "cycles_per_min"),
    "roughness": ("shaft_rz_um",),
    "life": ("required_life_h",),
}


def choices(duty):
    found = candidates(Duty(advisor.load_knowledge(), read_application(duty).given()))
    return {each.material: each.best for each in found if each.best}


@settings(max_examples=200)
@given(duties(), st.sampled_from(list(FIELDS)), st.sampled_from([1.05, 1.3, 2, 4]), st.sampled_from([1, 1, 5]))
def test_more_of_anything_gives_no_narrower_part_and_no_new_one_unless_a_film_forms(duty, what, ratio, weight):
    duty = {"shaft_rz_um": 2} | duty | {name: duty[name] * weight for name in FIELDS["load"] if name in duty}
    before, after = choices(duty), choices(duty | {name: duty[name] * ratio for name in FIELDS[what] if name in duty})
    for material, choice in after.items():
        if not any(facts.film for facts in choice.facts):
            assert material in before, (duty, what, ratio)
            # SKF has no figure for a crawl, so it takes the widest.
            if before[material].governing.life_gap == "too_slow":
                continue
            assert choice.part.serves_as == "thrust_washer" or choice.part.width_mm >= before[material].part.width_mm


@given(duties())
def test_a_moving_part_is_suitable_only_with_a_life_that_will_do(duty):
    for each in advisor.advise(duty).recommendations:
        if each.verdict == "suitable" and each.v_m_s:
            trusted = 4000 if each.part.maker == "GGB" else each.life.hours
            assert min(each.life.hours, trusted) >= duty.get("required_life_h", 100)


def test_a_method_that_leaves_its_range_does_not_make_a_size_look_better():
    duty = {"shaft_diameter_mm": 30, "radial_load_n": 33930, "swing_deg": 82.9, "shaft_rz_um": 1.8, "oil": "VG 220"}
    duty |= {"shaft_material": "stainless_steel", "heat_dissipation": "poor"}
    assert [choices(duty | {"cycles_per_min": each})["P10"].part.width_mm for each in (38.8, 50.4)] == [40, 40]
