"""What HTTP clients expect."""

import json
import logging
import re
from itertools import islice

import pytest
from advisor.api import routes
from advisor.api.app import create_app
from fastapi.testclient import TestClient

from benchmarks.workload import duties
from tests.support import LIGHT, PAGES, ROLLER

CSV = b"part,radial_load_n,speed_rpm\n2020DU,300,100\n"


@pytest.mark.parametrize("path", ["/", "/healthz", "/v1/materials", "/static/site.css", "/openapi.json", "/nothing"])
def test_head_is_get_without_the_body(client, path):
    got, head = client.get(path), client.head(path)
    assert (head.status_code, head.headers, head.content) == (got.status_code, got.headers, b"")


@pytest.mark.parametrize(
    ("path", "allowed"),
    [("/batch", "GET, HEAD, OPTIONS, POST"), ("/v1/advise", "OPTIONS, POST"), ("/v1/rules/x", "GET, HEAD, OPTIONS")],
)
def test_allow_names_every_method(client, path, allowed):
    answers = [client.delete(path), client.delete(path, headers={"Accept": "text/html"}), client.options(path)]
    assert [(each.status_code, each.headers["allow"]) for each in answers] == [(405, allowed)] * 2 + [(204, allowed)]


@pytest.mark.parametrize(
    ("header", "lang"),
    [
        ("de-AT, en;q=0.8", "de"),
        ("de;q=0.2, en;Q=0.9", "en"),
        ("fr, de;q=0.1", "de"),
        ("de;q=0", "en"),
        ("en;q=0", "de"),
        ("en;q=0.1, *", "de"),
        ("de;q=nan, en;q=0.1", "en"),
    ],
)
def test_the_language_follows_the_q_values_and_is_named(client, header, lang):
    response = client.get("/form", headers={"Accept-Language": header})
    assert response.headers["content-language"] == lang and f'<html lang="{lang}">' in response.text
    assert "Accept-Language" in response.headers["vary"]


@pytest.mark.parametrize(
    ("accept", "kind"),
    [
        ("TEXT/HTML", "text/html"),
        ("text/html;q=0", "application/"),
        ("text/html;q=0.5, application/json", "application/"),
    ],
)
def test_an_error_is_a_page_only_for_those_who_prefer_one(client, accept, kind):
    assert client.get("/nothing", headers={"Accept": accept}).headers["content-type"].startswith(kind)


def test_a_media_type_is_read_in_any_case(client):
    body = b'--Xy\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n' + CSV + b"\r\n--Xy--\r\n"
    response = client.post("/v1/batch", content=body, headers={"Content-Type": "Multipart/Form-Data; Boundary=Xy"})
    assert response.text.splitlines()[1].startswith("2020DU,300,100,suitable")


@pytest.mark.parametrize(("header", "used"), [("gzip", "gzip"), ("*", "gzip"), ("gzip;q=0", None), ("identity", None)])
def test_compression(client, header, used):
    response = client.post("/v1/advise", json=LIGHT, headers={"Accept-Encoding": header})
    assert response.headers.get("content-encoding") == used and response.json()["recommendations"]
    assert "Accept-Encoding" in response.headers["vary"]


def test_other_origins_are_let_in_only_on_request(client):
    asking = {"Origin": "https://cad.example", "Access-Control-Request-Method": "POST"}
    assert "access-control-allow-origin" not in client.options("/v1/advise", headers=asking).headers
    opened = TestClient(create_app(allow_origins=["https://cad.example"]))
    assert opened.options("/v1/advise", headers=asking).status_code == 200
    for origin, echoed in (("https://cad.example", "https://cad.example"), ("https://other.example", None)):
        refused = opened.post("/v1/advise", json={}, headers={"Origin": origin})
        assert refused.headers.get("access-control-allow-origin") == echoed


@pytest.mark.parametrize("passed_on", ["", "/tools/bush"])
def test_below_a_root_path_links_limits_and_errors_work(passed_on):
    below = TestClient(create_app(root_path="/tools/bush/"), follow_redirects=False)
    for page in [*PAGES, "/docs"] if passed_on else ["/", "/docs"]:
        response = below.get(passed_on + page)
        addresses = re.findall(r'(?:href|action|src|data-schema)="(/[^"]*)"', response.text)
        assert response.status_code == 200 and [each for each in addresses if not each.startswith("/tools/bush/")] == []
    assert below.get(f"{passed_on}/form/").headers["location"].endswith("/tools/bush/form")
    assert below.get(f"{passed_on}/openapi.json").json()["servers"] == [{"url": "/tools/bush"}]
    long_list = CSV.replace(b"rpm", b"rpm,note") + b"".join([b"2020DU,300,100," + b"x" * 900 + b"\n"] * 80)
    assert below.post(f"{passed_on}/v1/batch", content=long_list).status_code == 200
    assert below.get(f"{passed_on}/v1/nothing", headers={"Accept": "text/html"}).json()["status"] == 404


def test_a_bug_is_logged_without_the_case(client, monkeypatch, caplog):
    def broken(application, **options):
        raise ValueError(application)

    monkeypatch.setattr(routes, "advise", broken)
    with caplog.at_level(logging.ERROR):
        response = client.post("/v1/advise?medium=hushed", json={"medium": "hushed"})
    assert response.status_code == response.json()["status"] == 500 and "hushed" not in caplog.text + response.text
    assert "ValueError in POST /v1/advise" in caplog.text and "broken" in caplog.text


def is_within(brief, full):
    if isinstance(brief, dict):
        return isinstance(full, dict) and all(name in full and is_within(brief[name], full[name]) for name in brief)
    if isinstance(brief, list):
        rest = iter(full)
        return all(any(is_within(each, other) for other in rest) for each in brief)
    return brief == full


@pytest.mark.parametrize("duty", [ROLLER, ROLLER | {"max_width_mm": 5}, *islice(duties(9), 25)])
def test_a_brief_advice_is_part_of_the_full_one_and_keeps_every_verdict_and_caution(client, duty):
    brief, full = (client.post(f"/v1/advise?detail={each}", json=duty) for each in ("brief", "full"))
    assert len(brief.content) < 8000
    brief, full = brief.json(), full.json()
    assert is_within(brief, full)
    lists = ("recommendations", "sets", "rejected", "alternatives", "unused", "assumptions")
    assert [len(brief[name]) for name in lists] == [len(full[name]) for name in lists]
    for short, long in zip(brief["recommendations"], full["recommendations"], strict=True):
        cautions = {each["rule"] for each in long["findings"] if each["severity"] == "caution"}
        assert cautions <= {each["rule"] for each in short["findings"]}


@pytest.mark.parametrize(
    "duty",
    [
        LIGHT
        | {"axial_load_n": 300, "speed_rpm": 20, "outdoors": True, "dirt": True, "medium": "seawater"}
        | {"temperature_c": 110, "shock_loads": True, "shaft_material": "aluminium", "housing_material": "aluminium"},
        LIGHT
        | {
            "load_cases": [
                {
                    "share_percent": 2,
                    "radial_load_n": 100.123 + n,
                    "axial_load_n": 50.5 + n,
                    "temperature_c": 20 + n,
                    "speed_rpm": 9 + n,
                }
                for n in range(50)
            ]
        },
    ],
)
def test_a_brief_advice_that_would_be_too_long_says_what_it_left_out(client, duty):
    brief, full = (client.post(f"/v1/advise?detail={each}&lang=de", json=duty) for each in ("brief", "full"))
    assert len(brief.content) < 8000 and "application" in (short := brief.json()).pop("left_out")
    assert is_within(short, full.json()) and short["recommendations"][0]["findings"][0]["text"]


def test_a_brief_check_has_no_working_and_detail_is_checked(client):
    body = {"part": "2020DU", "application": LIGHT}
    brief = client.post("/v1/check?detail=brief", json=body).json()
    assert is_within(brief, client.post("/v1/check", json=body).json()) and brief["verdict"] == "suitable"
    assert not re.search('"steps"|"facts"|"beside_verdict": false', json.dumps(brief))
    assert client.post("/v1/check?detail=tiny", json=body).json()["errors"][0]["field"] == "detail"
