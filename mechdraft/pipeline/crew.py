"""Sharing a job's tasks with a second process.

OCCT hangs in forked processes, and `multiprocessing` would run the caller's script again, so the helper is a fresh
interpreter. A task belongs to whichever process first makes its claim file. What the helper leaves undone, because it
crashed or ran out of time, the first process does itself.
"""

import gc
import pickle
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from mechdraft.pipeline.job import Job, Outcome, Workshop
from mechdraft.pipeline.workers import cores, worker_environment

PATIENCE = 120.0
"""Seconds to wait for the helper once there is nothing else to do."""


def _claim(desk: Path, index: int) -> bool:
    try:
        (desk / f"{index}.claim").touch(exist_ok=False)
    except FileExistsError:
        return False
    return True


@contextmanager
def seldom_collecting() -> Iterator[None]:
    """The CAD libraries bring a million objects that the garbage collector would walk again and again."""
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000, 50, 100)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


@contextmanager
def helper(job: Job, desk: Path) -> Iterator[subprocess.Popen[bytes] | None]:
    """Start it before the CAD libraries load here, so that both processes load them at once."""
    process = None
    if cores() > 1 and job.draws and not job.part and not getattr(sys, "frozen", False):
        (desk / "job").write_bytes(pickle.dumps(job))
        environment = worker_environment()
        with suppress(OSError):
            process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__, str(desk)],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                env=environment,
            )
    try:
        yield process
    finally:
        if process:
            process.kill()
            process.wait()


def do_tasks(
    workshop: Workshop,
    desk: Path,
    process: subprocess.Popen[bytes] | None,
    progress: Callable[[str, int, int], None],
    chosen: Callable[[str], bool] = lambda name: True,
) -> dict[str, Outcome]:
    """Those whose names are `chosen`. The helper goes on to the others without waiting."""
    every = list(workshop.tasks())
    tasks = [(index, name, task) for index, (name, task) in enumerate(every) if chosen(name)]
    outcomes: dict[str, Outcome] = {}
    for index, name, task in tasks:
        if _claim(desk, index):
            progress(name, index, len(every))
            outcomes[name] = task()
    deadline = time.monotonic() + PATIENCE
    for index, name, task in tasks:
        if name not in outcomes:
            result = desk / f"{index}.done"
            while process and process.poll() is None and not result.exists():
                if time.monotonic() > deadline:
                    process.kill()
                time.sleep(0.01)
            outcomes[name] = pickle.loads(result.read_bytes()) if result.exists() else task()
    return {name: outcomes[name] for _, name, _ in tasks}


@contextmanager
def one_thread() -> Iterator[None]:
    """The other cores have processes of their own, and OCCT's threads would only wait for each other."""
    from OCP.OSD import OSD_ThreadPool

    pool = OSD_ThreadPool.DefaultPool_s()
    before = pool.NbDefaultThreadsToLaunch()
    pool.SetNbDefaultThreadsToLaunch(1)
    try:
        yield
    finally:
        pool.SetNbDefaultThreadsToLaunch(before)


def _help(desk: Path) -> None:
    tasks = Workshop(pickle.loads((desk / "job").read_bytes())).tasks()
    with one_thread():
        for index, (_, task) in enumerate(tasks):
            if _claim(desk, index):
                (desk / "writing").write_bytes(pickle.dumps(task()))
                (desk / "writing").replace(desk / f"{index}.done")


if __name__ == "__main__":
    with seldom_collecting():
        _help(Path(sys.argv[1]))
