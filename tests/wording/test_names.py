"""A message uses the words of whoever reads it."""

import html
import re
from urllib.parse import urlencode

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook, load_workbook

import advisor
from advisor.common.errors import Problem
from advisor.common.language import message_file
from advisor.common.style import Style
from advisor.intake.application import read_fields
from advisor.intake.consistency import MAY_BE_DEMANDED, contradictions, missing
from advisor.model.application import FIELDS
from advisor.model.labels import by_label
from advisor.present.phrases import grouped_rejections
from advisor.rulebook.citations import fact_meaning, publication_title
from advisor.rulebook.placeholders import PLACEHOLDER
from tests.support import LIGHT, PAGES, ROLLER, duties, faults

CLASH = LIGHT | {"lubrication": "wet_dry", "grease_thickener": "lithium"}
OPTIONS = [option for options in message_file("options").values() for option in options]
INTERNAL = re.compile("|".join(name for name in (*FIELDS, *OPTIONS) if "_" in name))


def visible(page):
    return " ".join(html.unescape(re.sub(r"(?s)<(style|title)>.*?</\1>|<[^>]*>", " ", page)).split())


def test_json_gets_names_a_page_labels_and_the_command_flags(client, command, tmp_path):
    assert "lubrication set to wet_dry" in faults(advisor.advise, CLASH)["grease_thickener"]
    assert "“Lubrication” set to “wet and dry in turn”" in visible(client.get(f"/advice?{urlencode(CLASH)}").text)
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in CLASH.items()]
    assert command("advise", *flags)[2].startswith("--grease-thickener: This does not go with --lubrication set to")
    (file := tmp_path / "case.yaml").write_text("\n".join(f"{name}: {value}" for name, value in CLASH.items()))
    assert command("advise", file)[2].startswith("grease_thickener: This does not go with lubrication set to")


@pytest.mark.parametrize("style", [Style("en"), Style("de")])
def test_no_message_or_rule_has_a_bare_name(style, knowledge):
    # These are about the syntax of a file or a flag, in which the names are typed.
    of_syntax = ("not_cases", "not_a_mapping")
    for key, english in message_file("input").items():
        blanks = dict.fromkeys(PLACEHOLDER.findall(english), "")
        assert key in of_syntax or not INTERNAL.search(Problem(f"input.{key}", **blanks).worded(style, by_label(style)))
    texts = [text.in_(style.lang) for rule in knowledge.rules.values() for text in (rule.say, rule.remedy) if text]
    assert [text for text in texts if INTERNAL.search(PLACEHOLDER.sub("", text))] == []


@pytest.mark.parametrize("address", [each for each in PAGES if not each.startswith(("/rules", "/diagnose/causes/"))])
def test_a_page_shows_neither_names_nor_rule_ids(client, knowledge, address):
    text = visible(client.get(address).text)
    assert INTERNAL.findall(text) == [] and [rule for rule in knowledge.rules if rule in text] == []


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_a_list_speaks_in_labels_and_keeps_its_released_columns(tmp_path, kind):
    rows = [["Welle (mm)", "Radiallast (N)", "Schmierung"], [20, 300, "nass"]]
    if kind == "csv":
        (tmp_path / "in.csv").write_text("\n".join(";".join(map(str, row)) for row in rows))
    else:
        list(map((book := Workbook()).active.append, rows))
        book.save(tmp_path / "in.xlsx")
    advisor.batch(tmp_path / f"in.{kind}", tmp_path / "out.xlsx", lang="de")
    sheet, summary = load_workbook(tmp_path / "out.xlsx")
    assert (sheet["D1"].value, sheet["D1"].number_format) == ("verdict", '"Bewertung ("@")"')
    assert "„Drehzahl“" in sheet["N2"].value and not INTERNAL.search(sheet["N2"].value)
    assert ("verdict", "Bewertung") in summary.values and "gelesen als Radiallast" in str(list(summary.values))


def test_the_template_has_labels(client):
    text = client.get("/batch/template.csv?lang=de").text
    assert "einmal gefettet" in text and not INTERNAL.search(text)


def test_materials_that_fail_alike_keep_the_grammar():
    advice = advisor.advise(LIGHT | {"medium": "water", "lubrication": "process_fluid", "non_magnetic": True})
    texts = [each.text for each in grouped_rejections(advice.rejected, Style())]
    assert any(re.match(r"The steel back of P10 is magnetic\. Likewise P\d+, ", text) for text in texts)


def test_the_winner_is_not_also_possible_and_good_practice_is_folded(client):
    page = client.get(f"/advice?{urlencode(ROLLER)}&makers=ks").text
    others = page.partition("<h2>Also possible</h2>")[2].partition("</section>")[0]
    assert "PAP 2020 P10" in others and "PAP 2020 P14<" not in others
    assert '<details class="card"><summary>Design and mounting advice' in page


def test_every_fact_and_publication_reads_in_german(knowledge):
    specs = {name: spec for name, spec in knowledge.specs.items() if spec.kind != "record"}
    english = [name for name, spec in specs.items() if fact_meaning(name, spec, "de") == spec.about]
    assert english == ["medium"]
    titles = [each.title for name, each in knowledge.catalogue.publications.items() if name != "advisor"]
    assert [title for title in titles if publication_title(title, "de") == title] == []


@given(duties(), st.sampled_from(["required_life_years", "load_offset_mm", "medium_percent", "ph"]), st.randoms())
def test_what_can_be_demanded_is_never_called_optional(duty, extra, chance):
    values = read_fields({name: value for name, value in duty.items() if chance.random() < 0.6} | {extra: 5})[0]
    needs = [each.problem.values["other"].field for each in contradictions(values) if each.problem.key == "input.needs"]
    assert {*needs, *(fault.field for fault in missing(values, ()))} <= MAY_BE_DEMANDED


def test_the_wizard_never_takes_more_steps_than_it_said():
    answers, skipped, promised = {}, [], []
    while (step := advisor.next_step(answers, skipped)).step:
        promised.append(len(promised) + 1 + step.steps_left)
        answers |= {each.name: ROLLER[each.name] for each in step.step.fields if each.name in ROLLER}
        skipped += [each.name for each in step.step.fields if each.name not in ROLLER]
    assert promised == sorted(promised, reverse=True) and len(promised) <= promised[-1] <= 8
