"""A design calculated over a grid of its inputs."""

import math
import threading
from collections.abc import Collection, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from pathlib import Path
from queue import SimpleQueue
from typing import Any

from mechdraft import kinds
from mechdraft.errors import DesignError
from mechdraft.exporters.spreadsheet import csv_bytes, heading, xlsx_bytes
from mechdraft.language import Locale
from mechdraft.language.fields import label_of
from mechdraft.language.messages import all_said, joined, message, message_of, one_line, said, worded
from mechdraft.params.reading.fields import given, overridden
from mechdraft.params.reading.files import toml_text
from mechdraft.params.reading.ranges import MOST_POINTS, unit_of_input
from mechdraft.params.reading.spelling import field_name, language_named, suggestion
from mechdraft.pipeline.delivery import deliver_bytes, writing
from mechdraft.pipeline.outcomes import Column, Sweep, SweepPoint, verdict_words
from mechdraft.pipeline.run import Progress
from mechdraft.pipeline.workers import Worker, WorkerLost, as_finished, cores

CHUNK = 10
POINT_TIMEOUT = 120.0


Chunk = tuple[Mapping[str, Any], Sequence[str], Sequence[dict[str, Any]]]


def calculate_points(chunk_request: Chunk) -> Iterator[SweepPoint]:
    """Calculate each point of a chunk of the grid."""
    data, names, points = chunk_request
    for inputs in points:
        try:
            record = kinds.calculate(kinds.read_design(overridden(data, inputs)), advising=False).record
        except DesignError as error:
            yield SweepPoint(inputs, "refused", one_line(error), {})
            continue
        failed = ", ".join(check.name for check in record.failures())
        values = {name: float(f"{record[name].value:.12g}") for name in names if name in record.steps}
        remark = failed or joined(" ", map(worded, record.warnings))
        yield SweepPoint(inputs, "failed" if failed else "passed", remark, values, record.modelled)


def run_sweep(
    data: Mapping[str, Any],
    vary: Mapping[str, Sequence[Any]],
    results: Sequence[str],
    least: str | None,
    folder: Path | None,
    progress: Progress,
) -> Sweep:
    """Calculate a design over a grid, pick the best point, and write the files if a folder is given."""
    kind = kinds.kind_of(data)
    vary = {field_name(name): values for name, values in vary.items()}
    input_units = {name: unit_of_input(kind.params, name) for name in vary}
    count = math.prod(map(len, vary.values())) if vary else 0
    if not 1 <= count <= MOST_POINTS:
        raise DesignError(
            message(
                "--vary: it gives {count} points; a sweep has from 1 to {most_points}",
                count=count,
                most_points=MOST_POINTS,
            )
        )
    grid = [dict(zip(vary, values, strict=True)) for values in product(*vary.values())]
    columns = _results(data, grid)
    units = {name: column.unit for name, column in columns.items()}
    input_units |= {name: units.get(name.removeprefix("pin."), "") for name in vary if name.startswith("pin.")}
    headline = kind.headline.split()
    asked = [field_name(name) for name in (*results, *filter(None, [least]))]
    if unknown := [name for name in asked if name not in units]:
        raise DesignError(
            joined(
                "\n",
                (
                    _no_such_result(name, "--least" if name == field_name(least) else "--result", units, headline)
                    for name in unknown
                ),
            )
        )
    least = asked[-1] if least else headline[0]
    names = list(dict.fromkeys([*(asked if results else [name for name in headline if name in units]), least]))

    points = []
    for chunk in _calculated([(data, names, grid[start : start + CHUNK]) for start in range(0, count, CHUNK)]):
        points += chunk
        progress(message("calculating"), len(points), count)
    passing = [point for point in points if point.verdict == "passed" and least in point.values]
    best = min(passing, key=lambda point: (not point.modelled, point.values[least]), default=None)
    sweep = Sweep(points, best, least, {name: units[name] for name in names})
    if folder:
        with writing(folder):
            for notice in deliver_bytes(folder, _files(data, sweep, input_units, [columns[name] for name in names])):
                progress(notice, count, count)
    return sweep


def _no_such_result(name: str, option: str, known: Collection[str], headline: Sequence[str]) -> str:
    hint = suggestion(name, known) or message("; the key results are {names}", names=", ".join(headline))
    return message("{option}: there is no {name}{hint}", option=option, name=name, hint=hint)


def _results(data: Mapping[str, Any], grid: Sequence[dict[str, Any]]) -> dict[str, Column]:
    """Return the labels and units of all results, from a few points across the grid.

    If none of a hundred is a design, the first one says why.
    """
    columns: dict[str, Column] = {}
    errors = []
    found = 0
    for inputs in (grid[0], grid[-1], *grid[1 : -1 : len(grid) // 100 + 1]):
        try:
            steps = kinds.calculate(kinds.read_design(overridden(data, inputs)), advising=False).record.steps
        except DesignError as error:
            errors.append(error)
            continue
        columns |= {name: Column(name, worded(step.label), step.result.unit) for name, step in steps.items()}
        if (found := found + 1) == 2:
            break
    if not columns:
        raise errors[0]
    return columns


def _calculated(chunk_requests: Sequence[Chunk]) -> Iterator[list[SweepPoint]]:
    """Yield each chunk's points, in order. A few points are not worth other processes."""
    if len(chunk_requests) <= 2:
        yield from (list(calculate_points(chunk_request)) for chunk_request in chunk_requests)
        return
    workers = [Worker(calculate_points) for _ in range(min(cores(), len(chunk_requests)))]
    stopped, replacing = threading.Event(), threading.Lock()
    idle: SimpleQueue[Worker] = SimpleQueue()
    for worker in workers:
        idle.put(worker)

    def do(chunk_request: Chunk) -> list[SweepPoint]:
        data, names, points = chunk_request
        worker = idle.get()
        done: list[SweepPoint] = []
        while len(done) < len(points) and not stopped.is_set():
            try:
                done.extend(worker.ask((data, names, points[len(done) :]), POINT_TIMEOUT))
            except WorkerLost as error:
                done.append(SweepPoint(points[len(done)], "refused", message_of(error), {}))
                with replacing:
                    if not stopped.is_set():
                        workers.append(worker := Worker(calculate_points))
        idle.put(worker)
        return done

    pool = ThreadPoolExecutor(len(workers))
    try:
        for future in [pool.submit(do, chunk_request) for chunk_request in chunk_requests]:
            yield next(as_finished([future])).result()
    finally:
        with replacing:
            stopped.set()
        for worker in workers:
            worker.close()
        pool.shutdown(cancel_futures=True)


def _tables(sweep: Sweep, inputs: dict[str, str], results: Sequence[Column], language: str) -> dict[str, bytes]:
    """Return the points as CSV in English, and as XLSX in the design's language."""
    rows = [
        [
            *point.inputs.values(),
            verdict_words(point.verdict),
            joined("; ", filter(None, (message("best") if point is sweep.best else "", point.message))),
            *(point.values.get(column.name) for column in results),
        ]
        for point in sweep.points
    ]
    locale = Locale(language)
    labels = {name: name for name in inputs if name.startswith("pin.")}
    headings = [
        *(
            heading(labels.get(name) or label_of(name, language, unit), unit, locale, name)
            for name, unit in inputs.items()
        ),
        message("Verdict"),
        message("Message"),
        *(heading(said(column.label, language), column.unit, locale, column.name) for column in results),
    ]
    return {
        "sweep.csv": csv_bytes([[*inputs, "verdict", "message", *sweep.units], *rows]),
        "sweep.xlsx": xlsx_bytes(*all_said([message("Designs"), headings, rows], language)),
    }


def _files(
    data: Mapping[str, Any], sweep: Sweep, inputs: dict[str, str], results: Sequence[Column]
) -> dict[str, bytes | None]:
    from mechdraft.exporters.sweep_plot import PlottedPoint, sweep_plot

    marks = [
        PlottedPoint(point.inputs, point.values, "best" if point is sweep.best else point.verdict)
        for point in sweep.points
    ]
    language = language_named(given(data, "language"))
    files: dict[str, bytes | None] = {"best.toml": None, "sweep.png": sweep_plot(marks, inputs, sweep.units, language)}
    files |= _tables(sweep, inputs, results, language)
    if sweep.best:
        design = kinds.read_design(overridden(data, sweep.best.inputs))
        files["best.toml"] = toml_text(design.model_dump(mode="json", exclude_unset=True)).encode()
    return files
