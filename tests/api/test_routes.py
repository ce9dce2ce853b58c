"""The JSON routes."""

import csv
import io
import json

import openpyxl
import pytest
from advisor.api.app import create_app

import advisor
from tests.lists.files import with_sheets
from tests.support import EXAMPLES, LIGHT, ROLLER, write_pack

LIST = (EXAMPLES / "parts-list.csv").read_bytes()


def fields_refused(response, status=422):
    assert (response.status_code, response.headers["content-type"]) == (status, "application/problem+json")
    return {error["field"]: error["message"] for error in response.json()["errors"]}


@pytest.mark.parametrize(
    ("path", "body", "job"),
    [
        ("/v1/advise", ROLLER, lambda: advisor.advise(ROLLER)),
        ("/v1/check", {"part": "2020du", "application": ROLLER}, lambda: advisor.check("2020DU", ROLLER)),
        ("/v1/wizard/next", {"answers": LIGHT, "skipped": ["ph"]}, lambda: advisor.next_step(LIGHT, ["ph"])),
        ("/v1/diagnose", {"text": "scored, gritty"}, lambda: advisor.diagnose({"text": "scored, gritty"})),
        ("/v1/equivalents", {"part": "2020DU", "application": LIGHT}, lambda: advisor.equivalents("2020DU", LIGHT)),
        ("/v1/parts?q=KU2530", None, lambda: advisor.find_part("KU2530")),
        ("/v1/compatibility?medium=steam", None, lambda: advisor.compatibility(medium="steam")),
    ],
)
def test_a_route_answers_as_the_library_does(client, path, body, job):
    assert (client.post(path, json=body) if body else client.get(path)).json() == job().model_dump(mode="json")


def test_health_names_the_matcher_and_the_knowledge(client, knowledge):
    health = client.get("/healthz").json()
    assert (health["engine"], health["knowledge_version"]) == (knowledge.matcher_name, knowledge.version)


def test_rules_and_materials_are_listed(client):
    assert client.get("/v1/rules/lead.food").json() in client.get("/v1/rules").json()
    assert {each["id"]: each["pv_max"] for each in client.get("/v1/materials").json()}["P14"] == 1.6
    assert "lead.food" in fields_refused(client.get("/v1/rules/lead.fod"), 404)["id"]


def test_the_language_comes_from_the_query_or_else_the_header(client):
    def message(query="", header="fr, de-CH;q=0.8, en;q=0.5"):
        return fields_refused(client.post(f"/v1/advise{query}", json={}, headers={"Accept-Language": header}))["motion"]

    assert message().startswith("Die Bewegung fehlt") and message("?lang=en").startswith("The motion is missing")


@pytest.mark.parametrize(
    ("body", "status", "field"),
    [
        (json.dumps(LIGHT | {"speed_rpm": float("inf")}), 422, "speed_rpm"),
        (json.dumps(LIGHT | {"medium": "x" * 201}), 422, "medium"),
        (json.dumps(LIGHT | {"duty": "\ud800"}), 422, "duty"),
        ('{"speed_rpm": ' + "9" * 5000 + "}", 422, "speed_rpm"),
        ('{"speed_rpm": 1, "speed_rpm": 2}', 422, "speed_rpm"),
        ("[1]", 422, "body"),
        ("{", 400, "body"),
        ("", 400, "body"),
        ("[" * 5000, 422, "body"),
        (" " * 70_000, 413, "body"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_bad_bodies_get_a_problem_with_the_field(client, body, status, field):
    assert field in fields_refused(client.post("/v1/advise", content=body), status)


def test_a_body_of_undeclared_length_is_cut_off_at_the_limit(client):
    assert "body" in fields_refused(client.post("/v1/advise", content=(b" " * 1000 for _ in range(100))), 413)


def test_a_list_goes_in_and_comes_out_as_a_file_or_json(client):
    as_csv = client.post("/v1/batch", content=LIST, headers={"Content-Type": "text/csv"})
    verdicts = [row["verdict"] for row in csv.DictReader(as_csv.text.splitlines())]
    assert (verdicts[:3], as_csv.headers["X-Row-Errors"]) == (["suitable", "suitable", "unsuitable"], "0")
    as_xlsx = client.post("/v1/batch?format=xlsx", files={"file": ("list.csv", LIST)})
    assert openpyxl.load_workbook(io.BytesIO(as_xlsx.content)).worksheets[0]["A2"].value == "Conveyor roller"
    columns = client.post("/v1/batch?format=json", content=LIST).json()["summary"]["columns"]
    assert [each["field"] for each in columns[:2]] == [None, "part"]


def test_a_lists_plan_is_corrected_over_http(client):
    content = with_sheets(One=[["Part", "F1", "Speed"], ["2020DU", 30, 50]], Two=[["Part"], ["2020DU"]])
    asked = {"format": "json", "sheet": "One", "column": "F1=radial_load_n:kN"}
    summary = client.post("/v1/batch", params=asked, content=content).json()["summary"]
    assert (summary["rows"], summary["verdicts"]["unsuitable"]) == (1, 1)
    assert "sheet" in fields_refused(client.post("/v1/batch?sheet=Three", content=content))


@pytest.mark.parametrize("address", ["csv?lang=en", "csv?lang=de", "xlsx?lang=en", "xlsx?lang=de"])
def test_the_template_runs_as_it_is(client, address):
    summary = client.post("/v1/batch?format=json", content=client.get(f"/batch/template.{address}").content).json()[
        "summary"
    ]
    assert (summary["verdicts"]["suitable"], summary["verdicts"]["not_checked"], summary["rows"]) == (2, 1, 3)


def test_the_service_does_not_start_on_invalid_rules(tmp_path, command, monkeypatch):
    pack = write_pack(tmp_path / "pack", "format: 1\nrules: [{id: x}]\n")
    with pytest.raises(advisor.KnowledgeError):
        create_app(pack)
    monkeypatch.setenv("BEARING_ADVISOR_RULES", str(pack))
    status, _, errors = command("serve")
    assert status == 2 and "pack/house.yaml:2" in errors
