"""A service of our own on a free loopback port, for benchmarks and tests."""

import os
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

import httpx

_SECONDS_TO_START = 60


class Service(NamedTuple):
    url: str
    process: subprocess.Popen[bytes]


@contextmanager
def running_service(*arguments: str, hash_seed: int = 0) -> Iterator[Service]:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = [sys.executable, "-m", "advisor", "serve", "--port", str(port), *arguments]
    environment = os.environ | {"PYTHONHASHSEED": str(hash_seed)}
    process = subprocess.Popen(command, env=environment, stderr=subprocess.DEVNULL)
    try:
        _wait_for(url := f"http://127.0.0.1:{port}", process)
        yield Service(url, process)
    finally:
        process.send_signal(signal.SIGTERM)
        process.wait(_SECONDS_TO_START)


def client_for(service: Service) -> httpx.Client:
    return httpx.Client(base_url=service.url, timeout=600, trust_env=False)


def _wait_for(url: str, process: subprocess.Popen[bytes]) -> None:
    deadline = time.monotonic() + _SECONDS_TO_START
    while time.monotonic() < deadline and process.poll() is None:
        try:
            httpx.get(f"{url}/healthz", trust_env=False)
            return
        except httpx.TransportError:
            time.sleep(0.1)
    raise RuntimeError("the service did not start")
