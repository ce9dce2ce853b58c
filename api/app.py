"""Builds the service. It holds no state but its rules, which are loaded and checked here."""

import os
import sys
from collections.abc import Sequence

from fastapi import FastAPI
from starlette.middleware.cors import CORSMiddleware

from advisor import __version__
from advisor.common.memory import collect_seldom
from advisor.evaluation.knowledge import Packs, load_knowledge
from advisor.jobs.diagnosis.failure_case import symptom_reader

from . import batch_routes, openapi, problems, routes
from .conventions import Conventions
from .guards import Guards
from .hard_work import HardWork
from .pages import batch, diagnosis, identify, reference, selection, settings, sheets, static, wizard
from .upload_queue import UploadQueue

PAGES = (selection, wizard, diagnosis, identify, batch, reference, sheets, settings, static)

ROOT_PATH_VARIABLE, ORIGINS_VARIABLE = "BEARING_ADVISOR_ROOT_PATH", "BEARING_ADVISOR_ALLOW_ORIGINS"
# A quick request changes threads several times, and each time waits this long for a busy one. The default is 5 ms.
_SECONDS_BETWEEN_THREAD_SWITCHES = 0.0005


def create_app(
    rules: Packs = None, *, root_path: str | None = None, allow_origins: Sequence[str] | None = None
) -> FastAPI:
    """What is not given comes from the environment, which is how worker processes learn of it."""
    knowledge = load_knowledge(rules)
    root = (os.environ.get(ROOT_PATH_VARIABLE, "") if root_path is None else root_path).strip("/")
    origins = os.environ.get(ORIGINS_VARIABLE, "").split() if allow_origins is None else allow_origins
    for scope in knowledge.graph.scopes:
        knowledge.graph.stages(scope)
    _ = knowledge.version  # of the files as they are now
    symptom_reader().read("Scores, Riefen")  # opens both dictionaries
    collect_seldom()
    sys.setswitchinterval(_SECONDS_BETWEEN_THREAD_SWITCHES)
    app = FastAPI(
        title="Plain-bearing advisor",
        version=__version__,
        description="Explained selection and failure analysis for metal-polymer plain bearings.",
        docs_url=None,  # FastAPI's own page loads scripts from another host
        redoc_url=None,
    )
    app.state.knowledge, app.state.uploads, app.state.routes = knowledge, UploadQueue(), list(app.routes)
    for module in (routes, batch_routes, *PAGES):
        app.include_router(module.router, include_in_schema=module not in PAGES)
        app.state.routes += module.router.routes
    problems.install(app)
    openapi.install(app)
    app.add_middleware(HardWork)  # each one goes round those before it
    app.add_middleware(problems.Unforeseen)
    app.add_middleware(Guards)
    app.add_middleware(Conventions, root_path=f"/{root}" if root else "")
    if origins:
        app.add_middleware(
            CORSMiddleware,
            allow_origins=[each.rstrip("/") for each in origins],
            allow_methods=["GET", "HEAD", "POST"],
            allow_headers=["*"],
            expose_headers=["Content-Disposition", "Retry-After", "X-Row-Errors"],
        )
    return app
