"""A language is one catalogue. It is added to a copy of the installed package, and nothing else is."""

import json
import os
import subprocess
import sys

import pytest
from advisor.api.negotiation import preferred_language
from babel.messages.pofile import write_po

from tests.support import EXAMPLES, PAGES, copy_of_the_package, write_pack
from tools.update_catalogues import english_texts

ROLLER = str(EXAMPLES / "conveyor-roller.yaml")
FRENCH = {
    ("fields.radial_load_n", "Radial load"): "Charge radiale",
    ("fields.lubrication", "Lubrication"): "Graissage",
    ("options.lubrication", "greased once"): "graissé à vie",
    (None, "seawater"): "eau de mer",
}
PORTUGUESE = """
msgctxt "pages.product"
msgid "Plain-bearing advisor"
msgstr "Consultor de mancais"

#, fuzzy
msgctxt "pages.skip"
msgid "Skip to content"
msgstr "Pular"

msgctxt "pages.menu"
msgid "Main menu"
msgstr ""

msgctxt "diagnosis.not_found"
msgid "Not found: {name}"
msgstr "Não encontrado: {nome}"

msgctxt "advice.yes"
msgid "yes"
msgstr "sim {"
"""
CLIENT = """
from advisor.api.app import create_app
from fastapi.testclient import TestClient
client = TestClient(create_app())
"""


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    """Its French is the English behind a “¶”, but for a few real words. Its Portuguese is unfinished."""
    package, catalogue = copy_of_the_package(tmp_path_factory.mktemp("installed")), english_texts()
    for entry in catalogue:
        entry.string = FRENCH.get((entry.context, entry.id), f"¶{entry.id}")
    with (package / "locale" / "fr.po").open("wb") as file:
        write_po(file, catalogue, omit_header=True)
    (package / "locale" / "pt_BR.po").write_text(PORTUGUESE, encoding="utf-8")
    return package


def run(package, *arguments):
    environment = os.environ | {"PYTHONUTF8": "1"}
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, cwd=package.parent, env=environment, capture_output=True, encoding="utf-8")


def value_of(package, expression, before=""):
    done = run(package, "-c", f"import advisor, json\n{before}\nprint(json.dumps({expression}))")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_the_library_answers_in_it(package, tmp_path):
    pack = write_pack(
        tmp_path,
        "format: 1\nrules:\n  - {id: house.a, when: speed_rpm > 0, then: advice, say: {en: Mind., fr: Attention.},\n"
        "     source: {doc: x, at: y}, examples: {fires: [{}], quiet: [{}]}}\n",
    )
    duty = {"radial_load_n": 300, "speed_rpm": 500, "medium": "eau de mer"}
    checked, diagnosis = value_of(
        package,
        f"[advisor.check('PAP 2020 P10', {duty}, lang='fr', rules={str(pack)!r}).model_dump(mode='json'),"
        " advisor.diagnose('seized, black lining', lang='fr').model_dump(mode='json')]",
    )
    said = {each["rule"]: each["text"] for each in checked["findings"]}
    assert said.pop("house.a") == "Attention." and any("eau de mer" in text for text in said.values())
    cause = diagnosis["causes"][0]
    texts = [*said.values(), *(each["text"] for each in (*checked["assumptions"], *cause["remedies"])), cause["name"]]
    assert [text for text in texts if not text.startswith("¶")] == []


def test_the_command_answers_in_it_with_its_decimal_mark(package):
    output = run(package, "-m", "advisor", "advise", ROLLER, "--lang", "fr").stdout
    assert output.startswith("¶Recommended") and "19,959 – 19,980 mm" in output
    assert "de, fr, pt_BR" in run(package, "-m", "advisor", "advise", ROLLER, "--lang", "it").stderr.replace("'", "")


def test_its_labels_are_read_in_a_list(package, tmp_path):
    (source := tmp_path / "in.csv").write_text(
        "part;Charge radiale (N);speed_rpm;Graissage\nPAP 2020 P20;300;50;graissé à vie\n", encoding="utf-8"
    )
    summary = json.loads(run(package, "-m", "advisor", "batch", source, "--out", tmp_path / "out.csv", "--json").stdout)
    assert [each["field"] for each in summary["columns"]] == ["part", "radial_load_n", "speed_rpm", "lubrication"]
    assert ";suitable;" in (tmp_path / "out.csv").read_text("utf-8")


def test_the_service_offers_it(package):
    requests = [
        *((address, {"Accept-Language": "fr-CH, de;q=0.5"}) for address in PAGES),
        ("/v1/materials?lang=fr", {}),
        ("/switch/form?to=fr&speed_rpm=50", {}),
        ("/batch/template.csv?lang=fr", {}),
        ("/", {}),
    ]
    *pages, materials, switched, template, english = value_of(
        package,
        "[(each.status_code, each.headers['content-language'], each.text) for each in answers]",
        f"{CLIENT}\nanswers = [client.get(address, headers=headers) for address, headers in {requests}]",
    )
    for address, (status, lang, text) in zip(PAGES, pages, strict=True):
        assert (status, lang, '<html lang="fr">' in text, "¶" in text) == (200, "fr", True, True), address
    assert json.loads(materials[2])[0]["description"].startswith("¶")
    assert switched[1] == "fr" and 'value="50"' in switched[2]
    assert ";Charge radiale (N);" in template[2]
    assert 'aria-label="FR: French"' in english[2] and "lang=fr" in english[2] and "¶" not in english[2]
    assert 'aria-label="DE: allemand"' in switched[2]


def test_what_is_unfinished_or_has_other_blanks_stays_english(package):
    lang, page, texts = value_of(
        package,
        "[page.headers['content-language'], page.text, [say('diagnosis.not_found', name='x'), say('advice.yes')]]",
        f"{CLIENT}\nfrom advisor.common.style import Style\nsay = Style('pt_BR').say\n"
        "page = client.get('/', headers={'Accept-Language': 'pt-BR'})",
    )
    assert lang == "pt-BR" and '<html lang="pt-BR">' in page and "Consultor de mancais" in page
    assert "Skip to content" in page and "Main menu" in page and "Parts lists" in page
    assert texts == ["Not found: x", "yes"]


def test_a_catalogue_changes_the_knowledge_version_and_a_broken_one_is_named(tmp_path):
    package, version = copy_of_the_package(tmp_path), "advisor.load_knowledge([]).version"
    before = value_of(package, version)
    (package / "locale" / "it.po").write_text('msgid "yes"\nsì\n', encoding="utf-8")
    assert value_of(package, version) != before
    assert "locale/it.po is not a gettext" in run(package, "-m", "advisor", "advise", ROLLER, "--lang", "it").stderr


@pytest.mark.parametrize(
    ("header", "served"),
    [("pt-BR", "pt_BR"), ("pt-PT", "pt"), ("pt", "pt"), ("zh", "zh_Hans"), ("zh-Hans;q=0.4, pt;q=0.3", "zh_Hans")],
)
def test_a_region_is_served_by_its_own_catalogue_or_by_its_family(header, served):
    assert preferred_language(header, ("en", "pt", "pt_BR", "zh_Hans")) == served
