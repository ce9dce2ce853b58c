"""The pages as HTML. tests/browser walks through them."""

import html
import re
from urllib.parse import urlencode

import pytest

from advisor.model.diagnosis import CAUSE_IDS
from tests.support import LIGHT, PAGES, ROLLER

MARKUP = '"><script>x</script>{{7*7}}'


def links(page):
    return {html.unescape(link) for link in re.findall(r'(?:href|src|action)="([^"#]+)', page)} - {"data:,"}


@pytest.mark.parametrize("settings", ["lang=en", "lang=de&units=inch"])
@pytest.mark.parametrize("address", PAGES)
def test_a_page_is_whole_and_loads_nothing_from_elsewhere(client, address, settings):
    response = client.get(f"{address}{'&' if '?' in address else '?'}{settings}")
    assert response.status_code == 200 and "<script>" not in response.text and ' style="' not in response.text
    assert response.headers["content-security-policy"].startswith("default-src 'none'")
    assert [link for link in links(response.text) if "//" in link] == []
    assert f'lang="{settings[5:7]}"' in response.text


def test_every_link_leads_somewhere(client):
    found = {
        address + link if link[0] == "?" else link
        for page in PAGES
        for address in [page.partition("?")[0]]
        for link in links(client.get(page).text)
    }
    assert len(found) > 300
    assert [
        link for link in sorted(found - {"/advice", "/sheet", "/sheet.pdf"}) if client.get(link).status_code != 200
    ] == []


def test_every_cause_has_a_page(client):
    assert {f"/diagnose/causes/{cause}?lang=en" for cause in CAUSE_IDS} <= links(client.get("/diagnose/causes").text)


@pytest.mark.parametrize(
    ("path", "field"),
    [
        *((path, "medium") for path in ("/advice", "/sheet", "/compatibility")),
        *((path, "text") for path in ("/diagnose", "/diagnose/report")),
        *(("/advice", field) for field in ("speed_rpm", "duty", "materials", MARKUP)),
        ("/wizard", "medium"),
        ("/check", "part"),
        ("/parts", "q"),
    ],
)
def test_typed_text_stays_text(client, path, field):
    response = client.get(path, params=({} if path == "/compatibility" else LIGHT) | {field: MARKUP})
    assert response.status_code in (200, 422) and "<script>" not in response.text and "&lt;script&gt;" in response.text


def test_cells_of_an_uploaded_list_stay_text(client):
    page = client.post("/batch", files={"file": ("<b>.csv", "<i>,part\n<script>,<script>\n")}).text
    assert "<script" not in page and "<i>" not in page and "&lt;script&gt;" in page


def test_a_sheet_is_self_contained_and_holds_the_record(client, knowledge):
    sheet = client.get(f"/sheet?{urlencode(ROLLER)}&makers=ks").text
    assert "src=" not in sheet and "stylesheet" not in sheet and sheet.count("<svg") >= 3
    assert [
        each
        for each in ("300\u00a0N", "It runs dry.", "400 / ", "KS Permaglide 2019", knowledge.version)
        if each not in sheet
    ] == []


def test_a_form_in_inches_means_inches_and_its_links_keep_the_meaning(client):
    typed = "shaft_diameter_mm=0,75&radial_load_n=68&speed_rpm=100&units=inch&typed=inch"
    page = client.get(f"/advice?{typed}").text
    download = next(link for link in links(page) if link.startswith("/case"))
    assert "shaft_diameter_mm: 19.05\nradial_load_n: 302.479" in client.get(download.replace("units=inch", "")).text


def test_a_faulty_case_file_comes_back_in_the_form(client):
    response = client.post("/case", files={"file": ("case.yaml", "shaft_diameter_mm: 25\nspeed_rpm: fast\n")})
    assert response.status_code == 422 and 'value="25"' in response.text and 'id="speed_rpm-fault"' in response.text
