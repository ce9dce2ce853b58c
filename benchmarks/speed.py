"""`./run bench speed`: the working tree's CPU time beside the release's. Exits with 1 if it is over twice that."""

import compileall
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from itertools import islice
from pathlib import Path
from statistics import mean
from typing import Any

from benchmarks import matching
from benchmarks.workload import duties, too_hard_duties, write_list

RELEASE = "1c43a4d"
MOST_RATIO = 2
_ROOT = Path(__file__).resolve().parents[1]
_SUBPACKAGES = ("api", "knowledge", "rules")
_WARM_UP_DUTIES, _DUTIES, _TOO_HARD_DUTIES = 100, 600, 200
_LIST_ROWS, _LIST_RUNS, _COMMAND_RUNS = 10_000, 2, 10

Environment = dict[str, str]
Seconds = tuple[float, float]  # of the working tree, and of the release


def installed(source: Path, folder: Path) -> Environment:
    """Lays a source tree out as pip would, with its bytecode, and returns the environment that imports it."""
    shutil.copytree(source / "advisor", folder / "advisor")
    for name in _SUBPACKAGES:
        shutil.copytree(source / name, folder / "advisor" / name)
    compileall.compile_dir(folder, quiet=1, force=True)
    return os.environ | {"PYTHONPATH": str(folder), "BEARING_ADVISOR_RULES": ""}


def release_source(folder: Path) -> Path:
    archive = folder / "release.zip"
    subprocess.run(["git", "archive", "--output", archive, RELEASE], cwd=_ROOT, check=True)
    shutil.unpack_archive(archive, folder / "source")
    return folder / "source"


def _turns(round_number: int) -> tuple[int, int]:
    """The versions go first in turn, so that a drift in the machine's speed hits both alike."""
    return (0, 1) if round_number % 2 else (1, 0)


def advice_seconds(versions: Sequence[Environment]) -> Iterator[tuple[str, Seconds]]:
    """Both versions answer the same duties, each only once, in one process per version."""
    command = [sys.executable, "-P", str(_ROOT / "benchmarks" / "time_advices.py")]
    with ExitStack() as stack:
        processes = [
            stack.enter_context(subprocess.Popen(command, env=each, stdin=subprocess.PIPE, stdout=subprocess.PIPE))
            for each in versions
        ]
        _timed_advices(processes, islice(duties(1), _WARM_UP_DUTIES))
        yield "an advice", _means(spent for spent, _ in _timed_advices(processes, islice(duties(2), _DUTIES)))
        too_hard = _timed_advices(processes, islice(too_hard_duties(3), _TOO_HARD_DUTIES))
        yield "an advice where nothing fits", _means(spent for spent, fits in too_hard if not fits)


def _timed_advices(
    processes: Sequence[subprocess.Popen[bytes]], wanted: Iterable[dict[str, Any]]
) -> list[tuple[Seconds, bool]]:
    """For each duty, its seconds and whether either version finds a part."""
    timed = []
    for number, duty in enumerate(wanted):
        answers = {version: _ask(processes[version], duty) for version in _turns(number)}
        (now, fits_now), (then, fitted_then) = answers[0], answers[1]
        timed.append(((now, then), fits_now or fitted_then))
    return timed


def _ask(process: subprocess.Popen[bytes], duty: dict[str, Any]) -> Any:
    assert process.stdin and process.stdout
    process.stdin.write(json.dumps(duty).encode() + b"\n")
    process.stdin.flush()
    return json.loads(process.stdout.readline())


def command_seconds(versions: Sequence[Environment], arguments: Sequence[str], runs: int, folder: Path) -> Seconds:
    """The CPU time of the whole command, from the interpreter's start."""
    spent = [0.0, 0.0]
    for version in (version for number in range(runs) for version in _turns(number)):
        command, before = [sys.executable, "-m", "advisor", *arguments], os.times()
        subprocess.run(command, env=versions[version], cwd=folder, check=True, capture_output=True)
        after = os.times()
        spent[version] += after.children_user + after.children_system - before.children_user - before.children_system
    return spent[0] / runs, spent[1] / runs


def _means(pairs: Iterable[Seconds]) -> Seconds:
    now, then = zip(*pairs, strict=True)
    return mean(now), mean(then)


def measurements(folder: Path) -> Iterator[tuple[str, Seconds]]:
    versions = [installed(_ROOT, folder / "now"), installed(release_source(folder), folder / "release")]
    yield from advice_seconds(versions)
    write_list(folder / "in.csv", _LIST_ROWS)
    batch = ["batch", "in.csv", "--out", "out.csv", "--workers", "1"]
    yield f"{_LIST_ROWS:,} list rows", command_seconds(versions, batch, _LIST_RUNS, folder)
    advise = ["advise", str(_ROOT / "examples" / "conveyor-roller.yaml")]
    yield "the command, with one advice", command_seconds(versions, advise, _COMMAND_RUNS, folder)


def main() -> int:
    print(f"{'CPU time':30}{'now':>10}   {RELEASE:>10}     ratio")
    ratios = []
    with tempfile.TemporaryDirectory() as folder:
        for name, (now, then) in measurements(Path(folder)):
            ratios.append(now / then)
            verdict = "" if ratios[-1] <= MOST_RATIO else f"  over {MOST_RATIO}"
            print(f"{name:30}{now * 1000:10.1f} ms{then * 1000:10.1f} ms{ratios[-1]:7.2f}{verdict}", flush=True)
    matching.main()
    return int(max(ratios) > MOST_RATIO)


if __name__ == "__main__":
    sys.exit(main())
