import os

import pytest
from advisor.api.app import create_app
from fastapi.testclient import TestClient
from hypothesis import HealthCheck, settings

import advisor
from advisor.cli import main
from benchmarks.service import running_service

os.environ.pop("BEARING_ADVISOR_RULES", None)
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--need-browser", action="store_true", help="fail the browser tests if there is no Chromium")


@pytest.fixture(scope="session")
def knowledge():
    return advisor.load_knowledge()


@pytest.fixture(scope="session")
def client():
    with TestClient(create_app()) as client:
        yield client


@pytest.fixture(scope="session")
def service():
    with running_service() as service:
        yield service


@pytest.fixture
def command(capsys, monkeypatch):
    """Runs `bearing-advisor`; gives its exit code, output and error output."""
    monkeypatch.setenv("COLUMNS", "110")

    def run(*arguments):
        status = main([str(each) for each in arguments])
        return status, *capsys.readouterr()

    return run
