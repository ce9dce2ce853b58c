"""`./run bench scale`: a CSV list of 10 000 rows against one of 100 000. Exits with 1 if a target is missed."""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

from benchmarks.workload import write_list

_ROWS = (10_000, 100_000)
_MOST_MEGABYTES = 300
_MOST_TIME_RATIO = 11


def run_list(rows: int, folder: Path) -> tuple[float, float]:
    """Seconds, and the peak resident megabytes of the largest process."""
    write_list(folder / "in.csv", rows)
    command = [sys.executable, "-m", "advisor", "batch", "in.csv", "--out", "out.csv"]
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, *(each.memory_info().rss for each in (process, *process.children(recursive=True))))
        time.sleep(0.2)
    if process.returncode:
        raise RuntimeError("the list had errors")
    return time.perf_counter() - start, peak / 1e6


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        results = [run_list(rows, Path(folder)) for rows in _ROWS]
    for rows, (seconds, megabytes) in zip(_ROWS, results, strict=True):
        print(f"{rows:7} rows  {seconds:6.1f} s  {megabytes:4.0f} MB")
    (short, small), (long, large) = results
    print(f"time ratio {long / short:.1f}, memory ratio {large / small:.2f}")
    return int(long / short > _MOST_TIME_RATIO or large > _MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
