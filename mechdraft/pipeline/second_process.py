"""Sharing a build's tasks with a second process.

A task belongs to whichever process first makes its claim file. What the second process leaves undone, because it
crashed or ran out of time, the first does itself. Outcomes travel as files: OCCT holds the interpreter's lock through
its long calls, and a full pipe would stop the second process.
"""

import pickle
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from mechdraft.pipeline.file_access import patiently
from mechdraft.pipeline.tasks import BuildRequest, TaskOutcome, TaskRunner
from mechdraft.pipeline.workers import Worker, cores

WAIT_LIMIT = 120.0
"""Seconds to wait for the second process once there is nothing else to do."""


def _claim(work_folder: Path, index: int) -> bool:
    try:
        (work_folder / f"{index}.claim").touch(exist_ok=False)
    except FileExistsError:
        return False
    return True


@contextmanager
def second_process(request: BuildRequest, work_folder: Path) -> Iterator[Worker | None]:
    """Run a second process where one is worth having, and stop it afterwards.

    Start it before the CAD libraries load here, so that both processes load them at once.
    """
    worker = None
    if cores() > 1 and request.draws and not request.parts and not getattr(sys, "frozen", False):
        with suppress(OSError):
            worker = Worker(_do_shared_tasks)
            worker.send((request, work_folder))
    try:
        yield worker
    finally:
        if worker:
            worker.close()


def do_tasks(
    runner: TaskRunner,
    work_folder: Path,
    worker: Worker | None,
    progress: Callable[[str, int, int], None],
    chosen: Callable[[str], bool] = lambda name: True,
) -> dict[str, TaskOutcome]:
    """Do or collect the tasks whose names are `chosen`. The second process goes on to the others without waiting."""
    every = list(runner.tasks())
    tasks = [(index, name, task) for index, (name, task) in enumerate(every) if chosen(name)]
    outcomes: dict[str, TaskOutcome] = {}
    for index, name, task in tasks:
        if _claim(work_folder, index):
            progress(name, index, len(every))
            outcomes[name] = task()
    deadline = time.monotonic() + WAIT_LIMIT
    for index, name, task in tasks:
        if name not in outcomes:
            result = work_folder / f"{index}.done"
            while worker and worker.alive and not result.exists():
                if time.monotonic() > deadline:
                    worker.close()
                time.sleep(0.01)
            outcomes[name] = pickle.loads(patiently(result.read_bytes)) if result.exists() else task()
    return {name: outcomes[name] for _, name, _ in tasks}


@contextmanager
def one_thread() -> Iterator[None]:
    """Keep OCCT to one thread.

    The other cores have processes of their own, and OCCT's threads would only wait for each other.
    """
    from OCP.OSD import OSD_ThreadPool

    pool = OSD_ThreadPool.DefaultPool_s()
    before = pool.NbDefaultThreadsToLaunch()
    pool.SetNbDefaultThreadsToLaunch(1)
    try:
        yield
    finally:
        pool.SetNbDefaultThreadsToLaunch(before)


def _do_shared_tasks(message: tuple[BuildRequest, Path]) -> Iterator[int]:
    request, work_folder = message
    tasks = TaskRunner(request).tasks()
    with one_thread():
        for index, (_, task) in enumerate(tasks):
            if _claim(work_folder, index):
                (work_folder / "writing").write_bytes(pickle.dumps(task()))
                patiently(partial((work_folder / "writing").replace, work_folder / f"{index}.done"))
                yield index
