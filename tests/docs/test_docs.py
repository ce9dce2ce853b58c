"""The docs run as written."""

import os
import re
import shlex
import shutil
import subprocess

import pytest

from advisor.cli.arguments import parse_arguments
from tests.support import EXAMPLES, ROOT, write_pack
from tools.write_docs import pages

FILES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
# These wait for a user or run this very suite. Other tests and CI run them.
NOT_HERE = ("serve", "wizard")
OF_THE_RUN_SCRIPT = ("test", "lint", "docs", "bench", "translations")


def blocks(language):
    return [block for file in FILES for block in re.findall(rf"```{language}\n(.*?)```", file.read_text("utf-8"), re.S)]


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


LINES = [shlex.split(line, comments=True) for block in blocks("sh") for line in block.splitlines()]


@pytest.mark.parametrize("words", [w for w in LINES if w[0] != "curl" and w[1] not in OF_THE_RUN_SCRIPT], ids=" ".join)
def test_a_command_answers(checkout, command, words):
    if words[1] in NOT_HERE:
        assert parse_arguments(words[1:]).faults == []
    else:
        status, output, _ = command(*words[1:])
        assert status == 0 and output.strip()


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")
@pytest.mark.parametrize("words", [words for words in LINES if words[0] == "curl"], ids=lambda words: words[2])
def test_a_request_answers(checkout, service, words):
    words = [word.replace("http://127.0.0.1:8000", service.url) for word in words]
    assert subprocess.run(words, capture_output=True, env=os.environ | {"no_proxy": "*"}).returncode == 0


@pytest.mark.parametrize("code", blocks("python"), ids=lambda code: str(len(code)))
def test_python_runs(code, capsys):
    exec(code, {})
    assert re.search(r"PAP \d+ P|EGB\d+-E", capsys.readouterr().out)


@pytest.mark.parametrize("text", blocks("yaml"), ids=lambda text: text.split()[2])
def test_the_guides_packs_are_valid(command, tmp_path, text):
    assert command("rules", "check", write_pack(tmp_path / "pack", text))[0] == 0


def test_the_readme_shows_real_output(command):
    assert command("advise", EXAMPLES / "conveyor-roller.yaml")[1] == blocks("text")[0]


def test_the_tutorial_shows_the_real_case_and_its_output(command):
    hinge = EXAMPLES / "hinge.yaml"
    assert command("advise", hinge)[1].startswith(blocks("text")[-1])
    assert hinge.read_text("utf-8").endswith(blocks("yaml case")[0])


@pytest.mark.parametrize(("name", "text"), pages().items(), ids=pages())
def test_generated_pages_are_current(name, text):
    assert (ROOT / "docs" / name).read_text("utf-8") == text, "run ./run docs"


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.name)
def test_links_lead_to_files(file):
    targets = re.findall(r"\]\(([^)#]+)", file.read_text("utf-8"))
    assert [target for target in targets if not (file.parent / target).exists()] == []
