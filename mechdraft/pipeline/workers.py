"""Fresh interpreters for work that may crash or hang.

OCCT hangs in forked processes, and `multiprocessing` would run the caller's script again. A worker is a function in a
process of its own: it is called with each message that is sent to it, and what it yields comes back.
"""

import gc
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import IO, Any, TypeVar

from mechdraft.language.messages import message

_END, _GONE = "end", "gone"
SHORT_WAIT = 0.2
"""Seconds. On Windows before Python 3.14, Ctrl-C is noticed only between two waits."""

T = TypeVar("T")


class WorkerLost(Exception):
    """The worker has crashed, or was stopped for taking too long."""


class WorkerTimeout(WorkerLost):
    """The worker gave no answer in time, and was stopped."""


def cores() -> int:
    """Return the number of cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def seldom_collecting() -> Iterator[None]:
    """Make garbage collection rare.

    The CAD libraries bring a million objects that the garbage collector would walk again and again.
    """
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000, 50, 100)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


def as_finished(futures: Iterable[Future[T]]) -> Iterator[Future[T]]:
    """Yield futures as they finish. Unlike `as_completed`, it gives way to Ctrl-C on every system."""
    pending = set(futures)
    while pending:
        done, pending = wait(pending, SHORT_WAIT, FIRST_COMPLETED)
        yield from done


def _environment() -> dict[str, str]:
    """Return an environment in which a worker finds the same modules as this process, and NumPy starts no threads."""
    paths = os.pathsep.join(filter(None, sys.path))
    return {**os.environ, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "PYTHONPATH": paths}


class Worker:
    """Runs one generator function in a process of its own.

    It ends when it is closed, and also when this process does.
    """

    def __init__(self, function: Callable[[Any], Iterator[Any]]) -> None:
        self.process = subprocess.Popen(
            [
                sys.executable,
                "-P",
                "-c",
                f"import {__name__} as w; w.work({function.__module__!r}, {function.__name__!r})",
            ],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=_environment(),
        )
        self._answers: queue.SimpleQueue[tuple[str, Any]] = queue.SimpleQueue()
        threading.Thread(target=_listen, args=(self.process.stdout, self._answers), daemon=True).start()

    def send(self, message: Any) -> None:
        """Send a message without waiting for its answers."""
        assert self.process.stdin
        with suppress(OSError, ValueError):  # its end shows in the answers
            self.process.stdin.write(pickle.dumps(("", message)))
            self.process.stdin.flush()

    def answers(self, timeout: float | None = None) -> Iterator[Any]:
        """Yield the answers to the oldest message that is not yet answered. `timeout` is for each."""
        while True:
            try:
                mark, answer = self._answers.get(timeout=timeout)
            except queue.Empty:
                self.close()
                raise WorkerTimeout(message("it was stopped after {timeout:g} s", timeout=timeout)) from None
            if mark == _END:
                return
            if mark == _GONE:
                self._answers.put((_GONE, None))
                raise WorkerLost(message("its process ended with status {status}", status=self.process.wait()))
            yield answer

    def ask(self, message: Any, timeout: float | None = None) -> Iterator[Any]:
        """Send a message and return its answers as they come."""
        self.send(message)
        return self.answers(timeout)

    @property
    def alive(self) -> bool:
        """Tell whether the process still runs."""
        return self.process.poll() is None

    def close(self) -> None:
        """Stop the process at once."""
        self.process.kill()
        self.process.wait()
        with suppress(OSError):
            if self.process.stdin:
                self.process.stdin.close()


def _listen(
    stream: IO[bytes], messages: queue.SimpleQueue[tuple[str, Any]], then: Callable[[], Any] = lambda: None
) -> None:
    with suppress(EOFError, OSError, pickle.UnpicklingError), stream:
        while True:
            messages.put(pickle.load(stream))
    messages.put((_GONE, None))
    then()


_outlets: list[IO[bytes]] = []


def tell(answer: Any, mark: str = "") -> None:
    """Give an answer from inside a worker, as yielding it would."""
    for outlet in _outlets:
        outlet.write(pickle.dumps((mark, answer)))
        outlet.flush()


@seldom_collecting()
def work(module: str, name: str) -> None:
    """Be the worker's main loop: call the named function with each message, and send back what it yields."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the process that started it
    # The pipes get descriptors of their own: libraries print to standard output, and on Windows a DLL that is being
    # loaded waits for a thread that reads standard input.
    inlet = os.fdopen(os.dup(0), "rb")
    _outlets.append(os.fdopen(os.dup(1), "wb"))
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    messages: queue.SimpleQueue[tuple[str, Any]] = queue.SimpleQueue()
    function = getattr(import_module(module), name)
    threading.Thread(target=_listen, args=(inlet, messages, lambda: os._exit(0)), daemon=True).start()
    while True:
        mark, message = messages.get()
        if mark == _GONE:
            break
        for answer in function(message):
            tell(answer)
        tell(None, _END)
