"""The real command, with faults injected. Waits are bounds on a hang, not measurements."""

import os
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager

import psutil
import pytest

from tests.support import ROOT, eventually, faults

ROWS = "shaft_diameter_mm,radial_load_n,speed_rpm\n" + "".join(f"20,{300 + n},100\n" for n in range(20_000))
pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")


@contextmanager
def running_batch(folder, *more):
    (folder / "in.csv").write_text(ROWS)
    command = [sys.executable, "-m", "advisor", "batch", "in.csv", "--out", "out.csv", "--workers", "2", *more]
    # A test run in the background ignores these, and the command would inherit that.
    listening = lambda: [signal.signal(each, signal.SIG_DFL) for each in (signal.SIGINT, signal.SIGHUP, signal.SIGQUIT)]  # noqa: E731
    process = psutil.Popen(
        command, cwd=folder, stderr=subprocess.PIPE, text=True, start_new_session=True, preexec_fn=listening
    )
    try:
        yield process
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)


def twice_to_all(process, workers):
    for _ in range(2):
        os.killpg(process.pid, signal.SIGINT)


@pytest.mark.parametrize(
    ("fault", "code", "said"),
    [
        (lambda process, workers: workers[0].terminate(), 2, "worker process was ended"),
        (lambda process, workers: workers[1].kill(), 2, "worker process was ended"),
        (twice_to_all, 130, "Stopped"),
        (lambda process, workers: process.terminate(), 130, "Stopped"),
        (lambda process, workers: os.killpg(process.pid, signal.SIGHUP), 130, "Stopped"),
        (lambda process, workers: os.killpg(process.pid, signal.SIGQUIT), 130, "Stopped"),
        (lambda process, workers: process.kill(), -signal.SIGKILL, ""),
    ],
)
def test_it_ends_with_a_message_and_leaves_nothing_behind(tmp_path, monkeypatch, fault, code, said):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    with running_batch(tmp_path, "--out", "out.xlsx") as process:
        process.stderr.readline()  # the first report of progress
        fault(process, workers := process.children())
        message = process.communicate(timeout=30)[1]
    assert process.returncode == code and said in message and "Traceback" not in message
    eventually(lambda: not any(each.is_running() and each.status() != "zombie" for each in workers))
    assert len(workers) == 2 and os.listdir(tmp_path) == ["in.csv"]


@pytest.fixture
def cluster():
    from distributed import LocalCluster

    with LocalCluster(
        n_workers=0, processes=False, protocol="tcp", host="127.0.0.1", dashboard_address=None
    ) as cluster:
        yield cluster


def test_a_scheduler_with_no_workers_is_reported(run, cluster):
    assert "no workers" in faults(run, ROWS[:200], scheduler=cluster.scheduler_address)["scheduler"]


def test_a_scheduler_that_goes_away_is_reported(tmp_path, cluster):
    with running_batch(tmp_path, "--scheduler", cluster.scheduler_address) as process:
        eventually(lambda: cluster.scheduler.tasks)
        cluster.close()
        message = process.communicate(timeout=40)[1]
    assert process.returncode == 2 and "stopped answering" in message and os.listdir(tmp_path) == ["in.csv"]
    assert "Traceback" not in message


def test_the_knowledge_version_changes_with_the_code_and_not_with_its_place(tmp_path, knowledge):
    for name in ("advisor", "api", "knowledge", "rules"):
        target = tmp_path / "advisor" / ("" if name == "advisor" else name)
        shutil.copytree(ROOT / name, target, ignore=shutil.ignore_patterns("__pycache__"))

    def version():
        command = [sys.executable, "-c", "import advisor; print(advisor.load_knowledge().version)"]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout.strip()

    assert version() == knowledge.version
    with (tmp_path / "advisor" / "methods" / "du.py").open("a") as method:
        method.write("CHANGED = 1\n")
    assert version() != knowledge.version


INTERRUPTED_IN_A_LIBRARY = """
import signal, sys
from advisor.cli import batch, main, selection

def reports_it_as_its_own_error(*_, **__):
    try:
        signal.raise_signal(signal.SIGINT)
    except KeyboardInterrupt:
        raise RuntimeError("error building a validator") from None

batch.batch = selection.advise = reports_it_as_its_own_error
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.exit(main())
"""


@pytest.mark.parametrize(
    ("arguments", "said"),
    [(["batch", "in.csv", "--out", "out.csv"], "Stopped"), (["advise", "--speed-rpm", "5"], "")],
)
def test_ctrl_c_that_a_library_reports_as_its_own_error_still_ends_quietly(tmp_path, arguments, said):
    command = [sys.executable, "-c", INTERRUPTED_IN_A_LIBRARY, *arguments]
    ended = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=60)
    assert ended.returncode == 130 and said in ended.stderr and "Traceback" not in ended.stderr
