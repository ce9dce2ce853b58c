"""A rule pack can change the order of preference."""

import pytest

import advisor
from tests.support import LIGHT, ROLLER, ROOT, parts_of, write_pack


def pack(folder, ranking):
    return write_pack(folder, f"format: 1\nranking:\n{ranking}")


def test_a_new_step_among_the_materials_decides_and_gives_its_reason(tmp_path):
    steps = """  materials:
    - verdict
    - {id: house-maker, prefer: material.id == "DU", reason: {en: we stock it, de: wir es führen}}
    - squarest
"""
    advice = advisor.advise(LIGHT, rules=pack(tmp_path, steps))
    assert advice.why_first == "2020DU comes before PAP 2020 P10 because we stock it."


def test_a_new_step_among_the_widths_picks_another_size(tmp_path):
    steps = "  widths: [verdict, {id: longest, most: life.hours, reason: {en: a, de: a}}]\n"
    assert parts_of(advisor.advise(ROLLER, rules=pack(tmp_path, steps)))[0] == "EGB2030-E40"


def test_the_shipped_order_can_be_copied_and_cut(tmp_path):
    shipped = (ROOT / "rules" / "ranking.yaml").read_text("utf-8")
    steps = shipped.partition("\nranking:\n")[2].partition("    - id: lead-free")[0]
    assert parts_of(advisor.advise(LIGHT, rules=pack(tmp_path, steps)))[0] == "PAP 2020 P10"


@pytest.mark.parametrize(
    ("steps", "problem"),
    [
        ("  materials: [verdikt]", "did you mean 'verdict'"),
        ("  parts: [verdict]", "`widths`, `materials` and `sets`"),
        ("  widths: [{id: a, least: life.hour, reason: {en: a, de: a}}]", "did you mean 'life.hours'"),
        ("  widths: [{id: a, least: film, reason: {en: a, de: a}}]", "no number"),
        ("  widths: [{id: a, most: hours_run, reason: {en: a, de: a}}]", "failure"),
        ("  widths: [{id: a, reason: {en: a, de: a}}]", "needs one of"),
        ("  widths: [{id: a, by: verdict}]", "missing `reason`"),
    ],
)
def test_a_faulty_step_is_refused_with_its_line(tmp_path, steps, problem):
    with pytest.raises(advisor.KnowledgeError, match=r"house\.yaml:3") as caught:
        advisor.load_knowledge(pack(tmp_path, steps))
    assert problem in str(caught.value)
