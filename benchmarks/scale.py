"""`./run bench scale`: a CSV list of 100 000 rows against ten of 10 000. Exits with 1 if it takes too much memory."""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

from benchmarks.workload import write_list

_SHORT, _LONG = 10_000, 100_000
_MOST_MEGABYTES = 300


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
    """Five short lists go before the long one and five after, as the machine's own speed drifts."""
    with tempfile.TemporaryDirectory() as folder:
        runs = [run_list(rows, Path(folder)) for rows in (*[_SHORT] * 5, _LONG, *[_SHORT] * 5)]
    long, large = runs.pop(5)
    ten_short, small = sum(seconds for seconds, _ in runs), max(megabytes for _, megabytes in runs)
    print(f"ten of {_SHORT} rows  {ten_short:6.1f} s  {small:4.0f} MB")
    print(f"one of {_LONG} rows {long:6.1f} s  {large:4.0f} MB")
    print(f"time ratio {long / ten_short:.2f}, memory ratio {large / small:.2f}")
    return int(large > _MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
