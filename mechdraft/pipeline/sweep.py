"""A design calculated over a grid of its inputs."""

import math
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from pathlib import Path
from queue import SimpleQueue
from typing import Any

from mechdraft import kinds
from mechdraft.errors import DesignError
from mechdraft.exporters.spreadsheet import csv_bytes
from mechdraft.language import Locale
from mechdraft.params.reading.fields import overridden
from mechdraft.params.reading.files import toml_text
from mechdraft.params.reading.ranges import MOST_POINTS, unit_of_input
from mechdraft.params.reading.spelling import field_name, suggestion
from mechdraft.pipeline.delivery import deliver_bytes, writing
from mechdraft.pipeline.outcomes import Sweep, SweepPoint
from mechdraft.pipeline.run import Progress
from mechdraft.pipeline.workers import Worker, WorkerLost, cores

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
            yield SweepPoint(inputs, "refused", "; ".join(str(error).splitlines()), {})
            continue
        failed = ", ".join(check.name for check in record.failures())
        values = {name: float(f"{record[name].value:.12g}") for name in names if name in record.steps}
        message = failed or " ".join(map(Locale("en", "iso").say, record.warnings))
        yield SweepPoint(inputs, "failed" if failed else "passed", message, values, record.modelled)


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
        raise DesignError(f"--vary: it gives {count} points; a sweep has from 1 to {MOST_POINTS}")
    grid = [dict(zip(vary, values, strict=True)) for values in product(*vary.values())]
    units = _units(data, grid)
    headline = kind.headline.split()
    asked = [field_name(name) for name in (*results, *filter(None, [least]))]
    if unknown := [name for name in asked if name not in units]:
        raise DesignError("\n".join(f"--result: there is no {name}{suggestion(name, units)}" for name in unknown))
    least = asked[-1] if least else headline[0]
    names = list(dict.fromkeys([*(asked if results else [name for name in headline if name in units]), least]))

    points = []
    for chunk in _calculated([(data, names, grid[start : start + CHUNK]) for start in range(0, count, CHUNK)]):
        points += chunk
        progress("calculating", len(points), count)
    passing = [point for point in points if point.verdict == "passed" and least in point.values]
    best = min(passing, key=lambda point: (not point.modelled, point.values[least]), default=None)
    sweep = Sweep(points, best, least, {name: units[name] for name in names})
    if folder:
        with writing(folder):
            for notice in deliver_bytes(folder, _files(data, sweep, input_units)):
                progress(notice, count, count)
    return sweep


def _units(data: Mapping[str, Any], grid: Sequence[dict[str, Any]]) -> dict[str, str]:
    """Return the units of all results, from a few points across the grid.

    If none of a hundred is a design, the first one says why.
    """
    units: dict[str, str] = {}
    errors = []
    found = 0
    for inputs in (grid[0], grid[-1], *grid[1 : -1 : len(grid) // 100 + 1]):
        try:
            steps = kinds.calculate(kinds.read_design(overridden(data, inputs)), advising=False).record.steps
        except DesignError as error:
            errors.append(error)
            continue
        units |= {name: step.result.unit for name, step in steps.items()}
        if (found := found + 1) == 2:
            break
    if not units:
        raise errors[0]
    return units


def _calculated(chunk_requests: Sequence[Chunk]) -> Iterator[list[SweepPoint]]:
    """Yield each chunk's points, in order. A few points are not worth other processes."""
    if len(chunk_requests) <= 2:
        yield from (list(calculate_points(chunk_request)) for chunk_request in chunk_requests)
        return
    workers = [Worker(calculate_points) for _ in range(min(cores(), len(chunk_requests)))]
    idle: SimpleQueue[Worker] = SimpleQueue()
    for worker in workers:
        idle.put(worker)

    def do(chunk_request: Chunk) -> list[SweepPoint]:
        data, names, points = chunk_request
        worker = idle.get()
        done: list[SweepPoint] = []
        while len(done) < len(points):
            try:
                done.extend(worker.ask((data, names, points[len(done) :]), POINT_TIMEOUT))
            except WorkerLost as error:
                done.append(SweepPoint(points[len(done)], "refused", str(error), {}))
                workers.append(worker := Worker(calculate_points))
        idle.put(worker)
        return done

    pool = ThreadPoolExecutor(len(workers))
    try:
        yield from pool.map(do, chunk_requests)
    finally:
        pool.shutdown(cancel_futures=True)
        for worker in workers:
            worker.close()


def _files(data: Mapping[str, Any], sweep: Sweep, inputs: dict[str, str]) -> dict[str, bytes | None]:
    from mechdraft.exporters.sweep_plot import PlottedPoint, sweep_plot

    results = sweep.units
    rows = [
        [
            *point.inputs.values(),
            point.verdict,
            "; ".join(filter(None, ("best" if point is sweep.best else "", point.message))),
            *map(point.values.get, results),
        ]
        for point in sweep.points
    ]
    marks = [
        PlottedPoint(point.inputs, point.values, "best" if point is sweep.best else point.verdict)
        for point in sweep.points
    ]
    files: dict[str, bytes | None] = {
        "best.toml": None,
        "sweep.csv": csv_bytes([[*inputs, "verdict", "message", *results], *rows]),
    }
    files["sweep.png"] = sweep_plot(marks, inputs, results)
    if sweep.best:
        design = kinds.read_design(overridden(data, sweep.best.inputs))
        files["best.toml"] = toml_text(design.model_dump(mode="json", exclude_unset=True)).encode()
    return files
