"""The OpenAPI schema against the service that it describes."""

import pytest
import schemathesis
from advisor.api.app import create_app
from hypothesis import settings
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)


def app_without_brief_answers():
    """Their schema is so open that it would let any full answer pass."""
    app = create_app()
    for described in (each for methods in app.openapi()["paths"].values() for each in methods.values()):
        content = described["responses"]["200"]["content"]["application/json"]
        if "anyOf" in content["schema"]:
            content["schema"] = content["schema"]["anyOf"][0]
            described["parameters"] = [each for each in described["parameters"] if each["name"] != "detail"]
    return app


SCHEMA = schemathesis.openapi.from_asgi("/openapi.json", app_without_brief_answers())
CHECKS = (not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance)
POSTS = ("/v1/advise", "/v1/check", "/v1/wizard/next", "/v1/diagnose", "/v1/equivalents")


@SCHEMA.parametrize()
@settings(max_examples=25)
def test_no_server_error_and_no_mismatch(case):
    case.call_and_validate(checks=CHECKS)


@pytest.mark.parametrize("path", POSTS)
def test_the_examples_are_real(client, path):
    operation = client.get("/openapi.json").json()["paths"][path]["post"]
    examples = operation["requestBody"]["content"]["application/json"]["examples"].values()
    assert {client.post(path, json=example["value"]).status_code for example in examples} == {200}
    assert operation["description"] and operation["responses"]["200"]["content"]["application/json"]["example"]
    assert operation["responses"]["422"]["content"]["application/problem+json"]["example"]["errors"]


def test_fields_have_descriptions_and_units(client):
    schemas = client.get("/openapi.json").json()["components"]["schemas"]
    assert all(field["description"] for field in schemas["Application"]["properties"].values())
    assert schemas["Application"]["properties"]["radial_load_n"]["x-unit"] == "N"
    assert schemas["Fit"]["properties"]["clearance_min_mm"]["x-unit"] == "mm"
