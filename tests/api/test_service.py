"""The real server, on loopback."""

import signal
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

import psutil

from benchmarks.service import client_for, running_service
from benchmarks.workload import duties, report

REQUESTS = [
    each
    for number, duty in enumerate(islice(duties(7), 32))
    for each in (
        ("/v1/advise", duty),
        ("/v1/wizard/next", {"answers": duty}),
        ("/v1/diagnose", report(duty, None, number)),
    )
]


def answers(service, requests):
    with client_for(service) as client:
        return {index: client.post(path, json=body).raise_for_status().content for index, (path, body) in requests}


def test_32_clients_on_two_other_workers_get_the_same_bytes_as_one_and_it_stops_cleanly(service):
    numbered = list(enumerate(REQUESTS))
    alone = answers(service, numbered)
    with running_service("--workers", "2", hash_seed=123) as replica, ThreadPoolExecutor(32) as pool:
        together = list(pool.map(lambda start: answers(replica, numbered[::-1][start % 8 :: 8]), range(32)))
        workers = psutil.Process(replica.process.pid).children()
    assert all(content == alone[index] for each in together for index, content in each.items())
    assert {index for each in together for index in each} == alone.keys()
    assert replica.process.returncode in (0, -signal.SIGTERM)
    assert [each for each in psutil.wait_procs(workers, 20)[1] if each.status() != psutil.STATUS_ZOMBIE] == []


def test_a_long_list_is_worked_by_other_processes(service):
    rows = "part,radial_load_n,speed_rpm\n" + "2020DU,300,100\n" * 300
    with client_for(service) as client:
        assert client.post("/v1/batch?format=json", content=rows).json()["summary"]["verdicts"]["suitable"] == 300
