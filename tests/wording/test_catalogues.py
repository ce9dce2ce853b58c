"""The shipped catalogues, and the tool that keeps them."""

import shutil
import subprocess
import sys

import pytest
from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po

import advisor
from tests.support import EXAMPLES, LIGHT, ROOT
from tools.update_catalogues import english_texts, update

LOCALE = ROOT / "advisor" / "locale"


@pytest.fixture(scope="module")
def template():
    return english_texts()


def entries(path):
    with path.open("rb") as file:
        return {(entry.context, entry.id): entry for entry in read_po(file) if entry.id}


def template_of(*texts):
    template = Catalog()
    for text in texts:
        template.add(text)
    return template


@pytest.mark.parametrize("path", sorted(LOCALE.glob("*.po")), ids=lambda path: path.name)
def test_a_catalogue_has_every_text_and_no_stale_one(path, template):
    wanted = {(entry.context, entry.id) for entry in template if entry.id}
    assert entries(path).keys() ^ wanted == set(), "run ./run translations"


def test_the_german_is_complete(template, tmp_path):
    assert update(shutil.copy(LOCALE / "de.po", tmp_path / "de.po"), template) == []


def test_every_rule_is_found_for_translation(knowledge, template):
    texts = [text.en for rule in knowledge.rules.values() for text in (rule.say, rule.remedy) if text]
    assert len(texts) > 500 and [text for text in texts if text not in template] == []


def test_an_update_keeps_translations_and_lists_what_is_open(tmp_path):
    (path := tmp_path / "fr.po").write_text(
        'msgid "Too hot."\nmsgstr "Trop chaud."\n\n'
        'msgid "The shaft is too rough."\nmsgstr "L’arbre est trop rugueux."\n\n'
        'msgid "{p} is much."\nmsgstr "{q}, c’est beaucoup."\n\n'
        'msgid "Gone"\nmsgstr "Parti"\n',
        encoding="utf-8",
    )
    template = template_of("Too hot.", "The shaft is far too rough.", "{p} is much.", "Width")
    assert update(path, template) == ["The shaft is far too rough.", "{p} is much.", "Width"]
    assert [(entry.string, entry.fuzzy) for entry in entries(path).values()] == [
        ("Trop chaud.", False),
        ("L’arbre est trop rugueux.", True),
        ("{q}, c’est beaucoup.", False),
        ("", False),
    ]


def test_german_labels_are_read_in_an_english_request():
    found = advisor.check("PAP 2020 P10", LIGHT | {"shaft_material": "rostfreier Stahl"})
    assert found == advisor.check("PAP 2020 P10", LIGHT | {"shaft_material": "stainless_steel"})
    assert advisor.compatibility(medium="Seewasser").medium == "seawater"


def test_an_english_advice_does_not_load_babel():
    arguments = ["advise", str(EXAMPLES / "conveyor-roller.yaml"), "--medium", "seawater", "--shaft-material", "steel"]
    code = f"import sys, advisor.cli; advisor.cli.main({arguments}); print('babel' in sys.modules)"
    output = subprocess.run([sys.executable, "-X", "utf8", "-c", code], capture_output=True, encoding="utf-8").stdout
    assert "PAP" in output and output.endswith("False\n")
