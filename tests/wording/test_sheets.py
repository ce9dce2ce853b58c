import io
import json
from datetime import date
from urllib.parse import urlencode

import pytest
from pypdf import PdfReader

from advisor.present import pdf
from tests.support import EXAMPLES, ROLLER

TITLE = {"project": "Line 4 <b>", "position": "12.3", "author": "A. Ö."}
FLAGS = [f"--{name}={text}" for name, text in TITLE.items()]
SET = {"shaft_diameter_mm": 20, "radial_load_n": 3000, "axial_load_n": 2000, "speed_rpm": 20, "temperature_c": 90}
SET |= {"lubrication": "grease_once", "dirt": True, "outdoors": True, "shock_loads": True}


def pages(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


def test_the_command_and_the_page_give_the_same_pdf_whose_first_page_stands_alone(command, client, tmp_path):
    (case := tmp_path / "case.json").write_text(json.dumps(duty := ROLLER | {"makers": "ks"}))
    command("advise", case, "--report", tmp_path / "a.PDF", *FLAGS)
    filed = pages((tmp_path / "a.PDF").read_bytes())
    assert filed == pages(client.get(f"/sheet.pdf?{urlencode(duty | TITLE)}").content)
    wanted = (*TITLE.values(), date.today().isoformat(), "300 N", "PAP 2020 P14", "suitable", "kept from water")
    assert [each for each in (*wanted, "Shaft Ø 20 f7", "It runs dry.") if each not in filed[0]] == []
    assert "Working" not in filed[0] and "Print" not in filed[0]


def test_the_joint_and_its_sketch_are_on_the_first_page(client):
    duty = ROLLER | {"layout": "two_bushes", "bush_spacing_mm": 80, "load_offset_mm": 200, "temperature_c": 160}
    first = pages(client.get(f"/sheet.pdf?{urlencode(duty)}&part=2020DU").content)[0]
    assert [each for each in ("Bending", "450 N", "750 N", "120 mm", "to scale;", "Assumed") if each not in first] == []


def test_a_set_with_many_conditions_still_fits_the_first_page(client):
    first = pages(client.get(f"/sheet.pdf?{urlencode(SET)}&lang=de").content)[0]
    assert first.count("Nicht maßstäblich") == 2 and "Worauf die Bewertung beruht" in first and "Annahmen" in first


def test_the_service_report_has_a_title_block_in_both_formats(command, tmp_path):
    for name in ("r.html", "r.pdf"):
        command("diagnose", "deep scores in the lining", "--report", tmp_path / name, *FLAGS, "--date=May")
    assert "Line 4 &lt;b&gt;" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(each in pages((tmp_path / "r.pdf").read_bytes())[0] for each in (*TITLE.values(), "May"))


def test_without_the_extra_the_command_says_how_to_get_it(command, tmp_path, monkeypatch):
    monkeypatch.setattr(pdf, "can_write_pdf", lambda: False)
    status, _, error = command("advise", EXAMPLES / "hinge.yaml", "--report", tmp_path / "a.pdf")
    assert status == 2 and error.startswith("--report: PDF needs the pdf extra") and not list(tmp_path.iterdir())


@pytest.mark.parametrize("path", ["/sheet", "/sheet.pdf"])
def test_too_long_a_title_is_refused_by_its_label(client, path):
    response = client.get(path, params=ROLLER | {"author": "x" * 200})
    assert response.status_code == 422 and "Author</a>: The text is too long" in response.text
