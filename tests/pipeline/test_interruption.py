"""Ctrl-C as Windows gives it: a flag that is set, and that wakes no thread."""

import _thread
import signal
import threading
from concurrent.futures import Executor, Future

import pytest

import mechdraft
from mechdraft.pipeline import sweep
from mechdraft.pipeline.workers import WorkerLost
from tests.aids.designs import example

PATIENCE = 30
"""Seconds after which the endless work ends, so that a wait that is deaf to the flag fails and does not hang."""


@pytest.fixture(autouse=True)
def usual_handler():
    """A run in the background begins with the signal ignored."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def interrupt_soon():
    threading.Timer(0.3, _thread.interrupt_main).start()


def test_a_batch_stops_while_its_rows_run(tmp_path):
    class Endless(Executor):
        def submit(self, *_):
            self.future = Future()
            self.timer = threading.Timer(PATIENCE, self.future.set_exception, [TimeoutError()])
            self.timer.start()
            interrupt_soon()
            return self.future

    (tmp_path / "a.csv").write_text("teeth\n30\n")
    with pytest.raises(KeyboardInterrupt):
        mechdraft.batch(example("gear"), tmp_path / "a.csv", tmp_path / "out", executor=(executor := Endless()))
    executor.timer.cancel()
    assert executor.future.cancelled()
    assert "the batch was interrupted" in (tmp_path / "out/summary.csv").read_text(encoding="utf-8")


def test_a_sweep_stops_its_workers_and_starts_no_more(monkeypatch):
    workers, closed_in_time = [], []

    class Endless:
        def __init__(self, _):
            self.closed = threading.Event()
            workers.append(self)

        def ask(self, *_):
            interrupt_soon()
            closed_in_time.append(self.closed.wait(PATIENCE))
            raise WorkerLost

        def close(self):
            self.closed.set()

    monkeypatch.setattr(sweep, "Worker", Endless)
    monkeypatch.setattr(sweep, "cores", lambda: 1)
    with pytest.raises(KeyboardInterrupt):
        mechdraft.sweep(example("gear"), {"teeth": range(30, 70)})
    assert (len(workers), closed_in_time) == (1, [True])
