"""The real server, with faults injected. Waits are bounds on a hang, not measurements."""

import asyncio
import itertools
import json
import socket
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import ExitStack
from select import select

import anyio
import httpx
import psutil
import pytest
from advisor.api import guards, hard_work, routes, upload_queue
from advisor.api.app import create_app

from advisor import advise
from advisor.evaluation import effort
from benchmarks.service import client_for, running_service
from benchmarks.workload import costly_duties
from tests.support import LIGHT, eventually

HEADING = b"shaft_diameter_mm,radial_load_n,speed_rpm\n"
SHORT, ENDLESS = HEADING + b"20,300,100\n", HEADING + b"".join(b"20,%d,100\n" % (300 + n) for n in range(20_000))


@pytest.fixture(scope="module")
def service():
    with running_service() as service:
        yield service


def upload(service, path, content, *, sent=None):
    """Sends it, and leaves the connection open and unread."""
    connection = socket.create_connection(("127.0.0.1", int(service.url.rpartition(":")[2])))
    head = f"POST {path} HTTP/1.1\r\nHost: x\r\nContent-Length: {len(content)}\r\n\r\n"
    connection.sendall(head.encode() + content[:sent])
    return connection


def workers(service):
    children = psutil.Process(service.process.pid).children()
    return [each for each in children if each.status() != "zombie" and "spawn_main" in " ".join(each.cmdline())]


def status_of_a_short_list(service):
    with client_for(service) as client:
        return client.post("/v1/batch", content=SHORT, timeout=60).status_code


def test_one_page_upload_and_forty_others_block_nothing(service):
    with ThreadPoolExecutor(40) as pool, client_for(service) as client:
        with upload(service, "/batch", ENDLESS):
            eventually(lambda: workers(service))
            others = [pool.submit(status_of_a_short_list, service) for _ in range(40)]
            eventually(lambda: sum(each.done() for each in others) == 41 - upload_queue.PLACES)
            refused = client.post("/v1/batch", content=SHORT)
            assert (refused.status_code, refused.headers["retry-after"]) == (503, "10")
            answers = [client.get("/form"), client.get("/healthz"), client.post("/v1/advise", json=LIGHT)]
            assert [each.status_code for each in answers] == [200] * 3
        assert [each.result() for each in others].count(200) == upload_queue.PLACES - 1
    assert workers(service) == []


@pytest.mark.parametrize("sent", [None, 10])
def test_clients_that_hang_up_free_their_places(service, sent):
    with ExitStack() as stack:
        for _ in range(upload_queue.PLACES):
            stack.enter_context(upload(service, "/v1/batch", ENDLESS, sent=sent))
        time.sleep(1)
        assert status_of_a_short_list(service) == 503
    eventually(lambda: status_of_a_short_list(service) == 200)
    eventually(lambda: not workers(service))


def test_a_killed_worker_is_reported_and_the_next_list_is_worked(service):
    with upload(service, "/v1/batch", ENDLESS) as connection:
        eventually(lambda: workers(service))[0].kill()
        connection.settimeout(30)
        assert connection.recv(1000).startswith(b"HTTP/1.1 503")
    assert status_of_a_short_list(service) == 200


def in_process(journey):
    async def run():
        app = create_app()
        async with httpx.AsyncClient(transport=httpx.ASGITransport(app), base_url="http://x") as client:
            return await journey(app, client)

    return asyncio.run(run())


def test_health_answers_while_a_job_waits_for_a_thread():
    async def journey(app, client):
        limiter = anyio.to_thread.current_default_thread_limiter()
        limiter.total_tokens = 1
        await limiter.acquire_on_behalf_of(holder := object())
        job = asyncio.create_task(client.post("/v1/advise", json=LIGHT))
        with anyio.fail_after(30):
            while not limiter.statistics().tasks_waiting:
                await asyncio.sleep(0.01)
            health = await client.get("/healthz")
        job_was_waiting = not job.done()
        limiter.release_on_behalf_of(holder)
        return health.status_code, job_was_waiting, (await job).status_code

    assert in_process(journey) == (200, True, 200)


def test_health_fails_without_a_temporary_folder(client, tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "gone"))
    health = client.get("/healthz")
    assert health.status_code == 503 and "temporary folder" in health.json()["status"]


def test_health_fails_while_a_list_is_stuck(monkeypatch):
    async def journey(app, client):
        stuck = upload_queue.Place(app.state.uploads).submit(lambda: time.sleep(1))
        await asyncio.sleep(0.2)
        during = await client.get("/healthz")
        await stuck
        return during.status_code, (await client.get("/healthz")).status_code

    monkeypatch.setattr(upload_queue, "STUCK_AFTER_SECONDS", 0.05)
    assert in_process(journey) == (503, 200)


def test_a_body_that_stops_arriving_is_given_up(monkeypatch):
    async def body():
        yield HEADING
        await asyncio.sleep(60)

    monkeypatch.setattr(guards, "STALLED_AFTER_SECONDS", 0.1)
    assert in_process(lambda app, client: client.post("/v1/batch", content=body())).status_code == 408


def test_a_quick_request_is_answered_while_a_long_one_is_still_running(monkeypatch):
    async def journey(app, client):
        long = asyncio.ensure_future(client.post("/v1/advise", json=LIGHT))
        await asyncio.sleep(0.1)
        await client.get("/v1/materials")
        was_running = not long.done()
        await long
        return was_running

    monkeypatch.setattr(routes, "advise", lambda *_, **options: time.sleep(2) or {})
    assert in_process(journey)


def test_a_body_that_only_trickles_is_given_up(monkeypatch):
    async def body():
        while True:
            yield b"x"
            await asyncio.sleep(0.05)

    monkeypatch.setattr(guards, "STALLED_AFTER_SECONDS", 0.3)
    assert in_process(lambda app, client: client.post("/v1/batch", content=body())).status_code == 408


def test_a_burst_of_hard_duties_is_bounded_and_dropped_when_its_clients_leave(service):
    hard = [json.dumps(list(costly_duties(seed))[-1]).encode() for seed in range(hard_work.PLACES + 15)]
    with client_for(service) as client:
        with ExitStack() as stack:
            connections = [stack.enter_context(upload(service, "/v1/advise", each)) for each in hard]
            answered = lambda: [each.recv(12, socket.MSG_PEEK) for each in select(connections, [], [], 0)[0]]  # noqa: E731
            eventually(lambda: b"HTTP/1.1 503" in answered(), seconds=240)
            assert client.post("/v1/advise", json=LIGHT, timeout=120).status_code == 200
            assert len(answered()) < len(hard)
        time.sleep(0.5)
        server = psutil.Process(service.process.pid)
        eventually(lambda: server.cpu_percent(0.3) < 10, seconds=20)
        assert client.post("/v1/advise", content=hard[0], timeout=120).status_code == 200


@pytest.mark.parametrize("duty", [LIGHT, next(costly_duties(1))], ids=["plain", "spectrum"])
def test_a_request_that_waits_for_its_turn_holds_nothing_that_another_needs(duty):
    """It may be made to wait at any run of the graph, here at each of its first."""
    runs, answered = itertools.count(), []

    def let_another_go_first():
        if next(runs) < 5 and all(answered):
            answered.append(bool(wait([pool.submit(advise, LIGHT)], timeout=20).done))

    with ThreadPoolExecutor(1) as pool, effort.watched_by(let_another_go_first):
        advise(duty)
    assert answered == [True] * 5
