import re
import shutil

import pytest

from advisor.catalogue.load import load_catalogue
from advisor.common.errors import KnowledgeError
from advisor.common.language import message_file
from advisor.rulebook.placeholders import PLACEHOLDER
from tests.support import ROOT


@pytest.mark.parametrize(
    ("file", "cited", "uncited"),
    [
        ("makers/ggb/tables/life.yaml", r"  source: .*\n", ""),
        ("makers/ggb/tables/life.yaml", "doc: ggb-du", "doc: hearsay"),
        ("figures.yaml", r', at: "[^"]*"', ""),
        ("makers/ks/materials.yaml", "doc: ks-2019", "doc: hearsay"),
        ("makers/ggb/media.yaml", r"doc: ggb-du, ", ""),
        ("makers/ggb/parts/du_2016.csv", r"ggb-du,8\.1", "ggb-du,"),
    ],
)
def test_a_table_without_its_publication_and_place_is_refused(tmp_path, file, cited, uncited):
    folder = shutil.copytree(ROOT / "knowledge", tmp_path / "knowledge")
    (folder / file).write_text(re.sub(cited, uncited, (folder / file).read_text("utf-8"), count=1), "utf-8")
    with pytest.raises(KnowledgeError, match=f"{file}.*source"):
        load_catalogue(folder)


def test_all_order_numbers_and_materials_are_there(knowledge):
    assert (len(knowledge.catalogue.parts.listed), len(knowledge.catalogue.materials)) == (
        901 + 81 + 444 + 454 + 513,
        21,
    )


@pytest.mark.parametrize(
    "name",
    sorted(
        file.stem for file in ROOT.glob("advisor/messages/*.yaml") if file.stem not in ("facts", "headers", "options")
    ),
)
def test_both_languages_have_the_same_blanks(name):
    for key, (english, german) in message_file(name).items():
        assert set(PLACEHOLDER.findall(english)) == set(PLACEHOLDER.findall(german)), key


def test_both_languages_of_a_rule_show_the_same_figures(knowledge):
    for name, rule in knowledge.rules.items():
        for text in filter(None, (rule.say, rule.remedy)):
            assert set(PLACEHOLDER.findall(text.en)) == set(PLACEHOLDER.findall(text.de)), name
