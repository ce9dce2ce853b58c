"""Builds the service. It holds no state but its rules, which are loaded and checked here."""

from fastapi import FastAPI

from advisor import __version__
from advisor.common.memory import collect_seldom
from advisor.jobs.diagnosis.failure_case import symptom_reader
from advisor.reasoning.knowledge import Packs, load_knowledge

from . import batch_routes, openapi, problems, routes
from .guards import Guards
from .pages import batch, diagnosis, identify, reference, selection, wizard


def create_app(rules: Packs = None) -> FastAPI:
    knowledge = load_knowledge(rules)
    for scope in knowledge.graph.scopes:
        knowledge.graph.compile(scope)
    symptom_reader().read("Scores, Riefen")  # opens both dictionaries
    collect_seldom()
    app = FastAPI(
        title="Plain-bearing advisor",
        version=__version__,
        description="Explained selection and failure analysis for metal-polymer plain bearings.",
        docs_url=None,  # FastAPI's own page loads scripts from another host
        redoc_url=None,
    )
    app.state.knowledge = knowledge
    app.include_router(routes.router)
    app.include_router(batch_routes.router)
    for pages in (selection, wizard, diagnosis, identify, batch, reference):
        app.include_router(pages.router, include_in_schema=False)
    problems.install(app)
    openapi.install(app)
    app.add_middleware(Guards)
    return app
