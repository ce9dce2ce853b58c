"""`./run bench speed`: each speed target as a ratio within this run. Exits with 1 if one is missed."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from itertools import islice
from pathlib import Path
from typing import Any

from benchmarks import matching
from benchmarks.service import running_service
from benchmarks.workload import costly_duties, duties, report, too_hard_duties

_DUTIES = 300
_WARM_UP = 100
_DUTIES_IN_A_STRETCH = 30
_ONE_TOO_HARD_IN = 3
_COMMAND_RUNS = 9
_EXAMPLE = Path(__file__).parent.parent / "examples" / "conveyor-roller.yaml"


def http_seconds() -> list[dict[str, float]]:
    """Median round trips over one loopback connection, stretch by stretch, as the machine's own speed drifts.

    The kinds take turns, so that noise hits all alike.
    """
    times: dict[str, list[float]] = defaultdict(list)
    stretches: list[dict[str, list[float]]] = []
    with running_service() as service, closing(HTTPConnection(service.url.removeprefix("http://"))) as client:
        # Each kind has duties of its own, so that none profits from what another has just worked out.
        too_hard = too_hard_duties(10)
        streams = zip(duties(2), duties(3), duties(4), duties(6), strict=False)
        for number, (advised, guided, failed, briefly) in enumerate(islice(streams, _WARM_UP + _DUTIES)):
            if number >= _WARM_UP and (number - _WARM_UP) % _DUTIES_IN_A_STRETCH == 0:
                times = defaultdict(list)
                stretches.append(times)
            times["healthz"].append(_timed(client, "/healthz")[0])
            times["advise, all"].append(_timed(client, "/v1/advise", advised)[0])
            if number % _ONE_TOO_HARD_IN == 0:
                spent, advice = _timed(client, "/v1/advise", next(too_hard))
                times["advise, nothing fits"] += [] if advice["recommendations"] or advice["sets"] else [spent]
            times["advise, brief"].append(_timed(client, "/v1/advise?detail=brief", briefly)[0])
            _walk_wizard(times, client, guided)
            failure = report(_for_bush(failed), "PAP 2020 P10", number)
            times["diagnosis"].append(_timed(client, "/v1/diagnose", failure)[0])
    return [{name: statistics.median(spent) for name, spent in each.items()} for each in stretches]


def seconds_beside_the_costliest() -> dict[str, float]:
    """The slowest of the costliest duties; and ordinary advices, alone and while a second client sends those."""
    with running_service() as service, ThreadPoolExecutor(1) as second_client:
        client, other = (HTTPConnection(service.url.removeprefix("http://")) for _ in range(2))
        ordinary = duties(8)
        alone = [_timed(client, "/v1/advise", next(ordinary))[0] for _ in range(2 * _WARM_UP)][_WARM_UP:]
        costliest = max(_timed(other, "/v1/advise", duty)[0] for duty in costly_duties(1))
        spectrum = {"load_cases": list(costly_duties(3))[2]["load_cases"], "axial_load_n": 40, "required_life_h": 500}
        reserve = {"part": "PAF 30260 P10", "application": spectrum}
        costliest = max(costliest, _timed(other, "/v1/capacity", reserve)[0])
        client.close()  # the service has dropped it meanwhile; the next request opens another
        beside, busy = (
            [],
            second_client.submit(lambda: [_timed(other, "/v1/advise", duty) for duty in costly_duties(2)]),
        )
        while not busy.done():
            beside.append(_timed(client, "/v1/advise", next(ordinary))[0])
    return {
        "costliest": costliest,
        "a second": 1,
        "advise, alone": statistics.median(alone),
        "advise, beside": statistics.median(beside),
    }


def _for_bush(duty: dict[str, Any]) -> dict[str, Any]:
    scale = 20 / duty["shaft_diameter_mm"]
    kept = {name: value for name, value in duty.items() if name not in ("shaft_diameter_mm", "axial_load_n")}
    return kept | {"radial_load_n": round(duty.get("radial_load_n", duty.get("axial_load_n", 0)) * scale, 3)}


def _timed(client: HTTPConnection, path: str, body: object = None) -> tuple[float, Any]:
    """With the leanest client, since its own time would flatter every ratio."""
    content = None if body is None else json.dumps(body).encode()
    start = time.perf_counter()
    client.request("POST" if content else "GET", path, content)
    answer = (response := client.getresponse()).read()
    spent = time.perf_counter() - start
    if response.status != 200:
        raise RuntimeError(answer.decode())
    return spent, json.loads(answer)


def _walk_wizard(times: dict[str, list[float]], client: HTTPConnection, duty: dict[str, Any]) -> None:
    answers: dict[str, Any] = {}
    skipped: list[str] = []
    while True:
        spent, step = _timed(client, "/v1/wizard/next", {"answers": answers, "skipped": skipped})
        times["wizard, last step" if step["done"] else "wizard question"].append(spent)
        if step["done"]:
            return
        names = [field["name"] for field in step["step"]["fields"]]
        answers |= {name: duty[name] for name in names if name in duty}
        skipped += [name for name in names if name not in duty]


def command_seconds() -> dict[str, float]:
    commands = {"imports": ["-c", "import fastapi, networkx"], "command": ["-m", "advisor", "advise", str(_EXAMPLE)]}
    times = defaultdict(list)
    with tempfile.TemporaryDirectory() as cache:  # both start from bytecode, as installed packages do
        environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": cache}
        for _ in range(_COMMAND_RUNS):
            for name, arguments in commands.items():
                start = time.perf_counter()
                subprocess.run([sys.executable, *arguments], check=True, capture_output=True, env=environment)
                times[name].append(time.perf_counter() - start)
    return {name: statistics.median(spent) for name, spent in times.items()}


def main() -> int:
    measured = [matching.measure(), *http_seconds(), seconds_beside_the_costliest(), command_seconds()]
    targets = [
        ("ours", "zen", 0.5),
        ("tree", "zen", None),
        ("ours", "tree", None),
        ("advice by ours", "advice by tree", None),
        ("tenfold", "ours", 10),
        ("advise, brief", "healthz", 5),
        ("advise, all", "healthz", 9),
        ("advise, nothing fits", "advise, all", 5),
        ("costliest", "a second", 2),
        ("advise, beside", "advise, alone", None),
        ("wizard question", "advise, all", 1),
        ("diagnosis", "advise, all", 1),
        ("command", "imports", 2),
        ("wizard, last step", "advise, all", None),
    ]
    missed = False
    for name, base, target in targets:
        pairs = [(each[name], each[base]) for each in measured if name in each]
        ratio = statistics.median(own / other for own, other in pairs)
        own, other = map(statistics.median, zip(*pairs, strict=True))
        verdict = "" if target is None else f"at most {target}: {'met' if ratio <= target else 'MISSED'}"
        missed |= target is not None and ratio > target
        spent = f"{own * 1000:7.2f} / {other * 1000:6.2f} ms"
        print(f"{name:21}/ {base:15}{ratio:6.2f}  ({spent})  {verdict}")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
