"""The JSON routes."""

import os
import tempfile

from fastapi import APIRouter, Request, Response

from advisor import __version__
from advisor.jobs.diagnosis.diagnose import diagnose, list_symptoms
from advisor.jobs.parts.equivalents import equivalents
from advisor.jobs.parts.find_part import find_part
from advisor.jobs.parts.identify import identify
from advisor.jobs.reference.compatibility import compatibility
from advisor.jobs.reference.listings import list_materials, list_rules, rule_info
from advisor.jobs.selection.advise import advise
from advisor.jobs.selection.brief import brief_advice
from advisor.jobs.selection.capacity import capacity
from advisor.jobs.selection.check import check
from advisor.jobs.selection.wizard import next_step
from advisor.model.application import COMPATIBILITY_FIELDS, Application
from advisor.model.capacity import Capacity
from advisor.model.diagnosis import Diagnosis, Report, Symptom
from advisor.model.identification import Found, Identification
from advisor.model.listings import Health, RuleInfo
from advisor.model.lookup import Compatibility, Equivalents, PartSearch
from advisor.model.part import Material
from advisor.model.results import Advice, Assessment
from advisor.model.wizard import WizardStep

from .answers import answered, as_json, wants_brief
from .bodies import CheckRequest, EquivalentsRequest, WizardRequest
from .openapi import field_parameters, operation, parameter
from .requests import job_options, json_body, knowledge_of, query_fields, request_style

router = APIRouter()


@router.get(
    "/healthz",
    response_model=Health,
    operation_id="health",
    summary="Health",
    responses={503: {"model": Health, "description": "It cannot work; `status` says why."}},
)
async def health(request: Request) -> Response:
    """Whether the service can work, with which knowledge, and what matches its rules."""
    knowledge, status = knowledge_of(request), _status(request)
    versions = {"version": __version__, "knowledge_version": knowledge.version}
    response = as_json(Health(status=status, engine=knowledge.matcher_name, rules=len(knowledge.rules), **versions))
    response.status_code = 200 if status == "ok" else 503
    return response


def _status(request: Request) -> str:
    if request.app.state.uploads.is_stuck():
        return "an uploaded list has stopped making progress"
    return "ok" if os.access(tempfile.gettempdir(), os.W_OK) else "the temporary folder cannot be written"


@router.post(
    "/v1/advise", response_model=Advice, operation_id="advise", summary="Advise", openapi_extra=operation(Application)
)
async def post_advise(request: Request) -> Response:
    """The best part of each material for a duty, ranked; why the others fail; and ways out if nothing fits."""
    job = brief_advice if wants_brief(request) else advise
    return await answered(request, job, await json_body(request), **job_options(request))


@router.post(
    "/v1/check", response_model=Assessment, operation_id="check", summary="Check", openapi_extra=operation(CheckRequest)
)
async def post_check(request: Request) -> Response:
    """One part against one duty."""
    body = await json_body(request, CheckRequest)
    return await answered(request, check, body.get("part", ""), body.get("application", {}), **job_options(request))


@router.post(
    "/v1/capacity",
    response_model=Capacity,
    operation_id="capacity",
    summary="Capacity",
    openapi_extra=operation(CheckRequest),
)
async def post_capacity(request: Request) -> Response:
    """The greatest load, speed and temperature that a part takes in a duty, and the rule that sets each."""
    body = await json_body(request, CheckRequest)
    return await answered(request, capacity, body.get("part", ""), body.get("application", {}), **job_options(request))


@router.post(
    "/v1/wizard/next",
    response_model=WizardStep,
    operation_id="next_step",
    summary="Wizard",
    openapi_extra=operation(WizardRequest),
)
async def post_wizard(request: Request) -> Response:
    """The next question, or the advice once nothing more can change it."""
    body = await json_body(request, WizardRequest)
    return await answered(request, next_step, body.get("answers"), body.get("skipped"), **job_options(request))


@router.post(
    "/v1/diagnose",
    response_model=Diagnosis,
    operation_id="diagnose",
    summary="Diagnose",
    openapi_extra=operation(Report),
)
async def post_diagnose(request: Request) -> Response:
    """Likely causes of a failure, the check that would confirm each, and a replacement."""
    return await answered(request, diagnose, await json_body(request), **job_options(request))


@router.post(
    "/v1/identify",
    response_model=Identification,
    operation_id="identify",
    summary="Identify",
    openapi_extra=operation(Found),
)
async def post_identify(request: Request) -> Response:
    """What a bush with no order number is, the nearest catalogue parts, and whether to grease it."""
    return await answered(request, identify, await json_body(request), **job_options(request))


@router.post(
    "/v1/equivalents",
    response_model=Equivalents,
    operation_id="equivalents",
    summary="Equivalents",
    openapi_extra=operation(EquivalentsRequest),
)
async def post_equivalents(request: Request) -> Response:
    """Parts of the same size, with what differs; each checked if a duty is given."""
    body = await json_body(request, EquivalentsRequest)
    return await answered(request, equivalents, body.get("part", ""), body.get("application"), **job_options(request))


@router.get(
    "/v1/parts",
    response_model=PartSearch,
    operation_id="find_part",
    summary="Find a part",
    openapi_extra=operation(None, parameter("q", "An order number or a size.", example="pap2530-p10")),
)
async def get_parts(request: Request) -> Response:
    """Reads an order number in any spelling, another maker's number, or a size."""
    lang, units = request_style(request)
    return await answered(request, find_part, request.query_params.get("q", ""), lang=lang, units=units)


@router.get(
    "/v1/compatibility",
    response_model=Compatibility,
    operation_id="compatibility",
    summary="Compatibility",
    openapi_extra=operation(None, *field_parameters(COMPATIBILITY_FIELDS)),
)
async def get_compatibility(request: Request) -> Response:
    """A medium, a grease or a shaft material against every material, such as ?medium=seawater."""
    return await answered(request, compatibility, query_fields(request), **job_options(request))


@router.get(
    "/v1/materials",
    response_model=list[Material],
    operation_id="materials",
    summary="Materials",
    openapi_extra=operation(),
)
async def get_materials(request: Request) -> Response:
    """Every material with its limits."""
    return await answered(request, list_materials, knowledge_of(request), request_style(request))


@router.get(
    "/v1/symptoms", response_model=list[Symptom], operation_id="symptoms", summary="Symptoms", openapi_extra=operation()
)
async def get_symptoms(request: Request) -> Response:
    """The symptoms that a failure report can name."""
    return await answered(request, list_symptoms, lang=request_style(request).lang)


@router.get(
    "/v1/rules", response_model=list[RuleInfo], operation_id="rules", summary="Rules", openapi_extra=operation()
)
async def get_rules(request: Request) -> Response:
    """Every rule, shipped or from a pack."""
    return await answered(request, list_rules, knowledge_of(request), request_style(request))


@router.get(
    "/v1/rules/{id}",
    response_model=RuleInfo,
    operation_id="rule",
    summary="One rule",
    openapi_extra=operation(
        None, parameter("id", "As a finding names it.", where="path", example="grease.too-much-mos2")
    ),
)
async def get_rule(request: Request) -> Response:
    """One rule, with its source and examples."""
    return await answered(request, rule_info, knowledge_of(request), request.path_params["id"], request_style(request))
