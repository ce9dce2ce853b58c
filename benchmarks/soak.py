"""`./run bench soak`: memory over 50 000 requests from 32 clients, and /healthz during an upload. Loopback only."""

import statistics
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from pathlib import Path

import httpx
import psutil

from benchmarks.service import Service, client_for, running_service
from benchmarks.workload import duties, report, write_list

_ROUNDS, _CLIENTS, _DUTIES_EACH = 10, 32, 53  # three requests a duty
_UPLOAD_ROWS = 5000
_MOST_GROWTH = 1.1


def _ask(service: Service, seed: int) -> None:
    with client_for(service) as client:
        for number, duty in enumerate(islice(duties(seed), _DUTIES_EACH)):
            client.post("/v1/advise", json=duty).raise_for_status()
            client.post("/v1/wizard/next", json={"answers": duty}).raise_for_status()
            client.post("/v1/diagnose", json=report(duty, None, number)).raise_for_status()


def megabytes_by_round(service: Service) -> list[float]:
    sizes = []
    with ThreadPoolExecutor(_CLIENTS) as pool:
        for turn in range(_ROUNDS):
            list(pool.map(_ask, [service] * _CLIENTS, range(turn * _CLIENTS, (turn + 1) * _CLIENTS)))
            sizes.append(psutil.Process(service.process.pid).memory_info().rss / 1e6)
            print(f"{(turn + 1) * _CLIENTS * _DUTIES_EACH * 3:6} requests  {sizes[-1]:4.0f} MB", flush=True)
    return sizes


def _health_ms(client: httpx.Client) -> float:
    time.sleep(0.02)
    start = time.perf_counter()
    client.get("/healthz").raise_for_status()
    return (time.perf_counter() - start) * 1000


def health_during_upload(service: Service) -> None:
    with tempfile.TemporaryDirectory() as folder:
        write_list(path := Path(folder) / "list.csv", _UPLOAD_ROWS)
        content = path.read_bytes()
    with client_for(service) as client, client_for(service) as uploader, ThreadPoolExecutor(1) as pool:
        idle, busy = [_health_ms(client) for _ in range(100)], []
        upload = pool.submit(uploader.post, "/v1/batch", content=content)
        while not upload.done():
            busy.append(_health_ms(client))
        upload.result().raise_for_status()
    ratio = statistics.median(busy) / statistics.median(idle)
    print(f"/healthz during an upload / idle {ratio:.2f} (median); slowest {max(busy):.0f} ms of {len(busy)}")


def main() -> int:
    with running_service() as service:
        health_during_upload(service)
        sizes = megabytes_by_round(service)
    growth = sizes[-1] / sizes[1]
    print(f"memory at the end / after a fifth of the requests {growth:.2f}")
    return int(growth > _MOST_GROWTH)


if __name__ == "__main__":
    sys.exit(main())
