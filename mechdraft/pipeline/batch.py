"""A design for each row of a table, each built in a process of its own."""

import hashlib
import json
import re
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from mechdraft import kinds
from mechdraft.errors import DesignError, MechdraftError
from mechdraft.language.messages import from_texts, joined, message, message_of, one_line, texts_of
from mechdraft.params.design import Design
from mechdraft.params.reading.fields import given, overridden
from mechdraft.params.reading.spelling import field_name, language_named
from mechdraft.params.reading.table import FOLDER, Row, read_table
from mechdraft.pipeline.batch_summary import summary_files
from mechdraft.pipeline.delivery import deliver_bytes, is_whole, writing
from mechdraft.pipeline.file_access import move_new
from mechdraft.pipeline.outcomes import BatchRow, Column, verdict_words
from mechdraft.pipeline.run import Progress, formats_of, run_build
from mechdraft.pipeline.workers import Worker, WorkerLost, WorkerTimeout, as_finished, cores

WORKING, DONE = ".mechdraft-working", ".mechdraft-row.json"
_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)
_running: dict[Path, Worker] = {}
LONGEST_FOLDER_NAME = 60


@dataclass(frozen=True)
class RowRequest:
    """This is all that a worker needs to build one row."""

    design: Design
    formats: frozenset[str]
    folder: Path
    timeout: float

    @property
    def fingerprint(self) -> str:
        """Return a hash of the design, by which a later run knows a finished row."""
        return hashlib.sha256(self.design.model_dump_json().encode()).hexdigest()

    @property
    def working(self) -> Path:
        """Return the hidden folder in which a new row is built."""
        return self.folder.parent / WORKING / self.folder.name


class Verdict(NamedTuple):
    """This is what came of a row, as `BatchRow` gives it."""

    state: str
    message: str
    values: dict[str, float]
    columns: tuple[Column, ...] = ()
    """The label and the unit of each of the values."""


def run_batch(
    data: Mapping[str, Any],
    table_path: Path,
    folder: Path,
    only: Iterable[str] | None,
    executor: Executor | None,
    timeout: float,
    progress: Progress,
) -> list[BatchRow]:
    """Build a folder for each row of a table, and write the summary even if the run is interrupted."""
    kind = kinds.kind_of(data)
    formats = formats_of(only)
    table = read_table(table_path, kind.params)
    folders = dict(zip((row.number for row in table.rows), _folder_names(table.rows), strict=True))
    verdicts: dict[int, Verdict] = {}
    requests: dict[int, RowRequest] = {}
    for row in table.rows:
        try:
            requests[row.number] = RowRequest(
                _design(data, row), formats, _inside(folder, folders[row.number]), timeout
            )
        except DesignError as error:
            verdicts[row.number] = Verdict("bad input", one_line(error), {})
    if not requests and len(causes := {verdict.message for verdict in verdicts.values()}) == 1:
        raise DesignError(message("{path}, every row: {cause}", path=table_path, cause=causes.pop()))
    left_out: list[str] = [
        message("column {caption!r} names no field, and is left out", caption=each) for each in table.ignored
    ]
    for notice in left_out:
        progress(notice, 0, len(folders))

    def note(number: int, verdict: Verdict) -> None:
        verdicts[number] = verdict
        progress(joined(": ", (folders[number], verdict_words(verdict.state))), len(verdicts), len(folders))

    with writing(folder):
        shutil.rmtree(folder / WORKING, ignore_errors=True)  # what a killed run has left
        (folder / WORKING).mkdir(parents=True, exist_ok=True)
        try:
            _run(requests, executor, note)
        finally:
            shutil.rmtree(folder / WORKING, ignore_errors=True)
            unfinished = Verdict("not built", message("the batch was interrupted"), {})
            every = {number: verdicts.get(number, unfinished) for number in folders}
            rows = [
                BatchRow(n, folder / folders[n], each.state, each.message, each.values) for n, each in every.items()
            ]
            columns = {column.name: column for verdict in every.values() for column in verdict.columns}
            files = summary_files(
                kind.params, table, rows, list(columns.values()), language_named(given(data, "language"))
            )
            for notice in (*left_out, *deliver_bytes(folder, files)):
                progress(notice, len(verdicts), len(folders))
    return rows


def _design(data: Mapping[str, Any], row: Row) -> Design:
    """Return a row's design.

    A row's variant also takes the place of the fields that the design gives in place of one.
    """
    if row.mistakes:
        raise DesignError(joined("\n", row.mistakes))
    supplies = kinds.kind_of(data).params.SUPPLIES
    dropped = {name for field in row.fields for name in supplies.get(field, ())}
    base = {key: value for key, value in data.items() if field_name(key) not in dropped}
    return kinds.read_design(overridden(base, {name: value for name, value in row.fields.items() if name != FOLDER}))


def _folder_names(rows: Sequence[Row]) -> Iterator[str]:
    """Yield names of letters, digits, - and _ alone, which differ from each other on any file system."""
    taken: set[str] = set()
    for row in rows:
        variant = row.fields["variant"].zfill(2) if "variant" in row.fields else ""
        words = row.fields.get(FOLDER) or " ".join(filter(None, (row.fields.get("title.author"), variant)))
        stem = re.sub(r"[^\w-]+", "_", words)[:LONGEST_FOLDER_NAME].strip("_-") or f"row-{row.number}"
        name = stem = f"{stem}_" if _DEVICES.fullmatch(stem) else stem
        count = 1
        while name.casefold() in taken:
            count += 1
            name = f"{stem}-{count}"
        taken.add(name.casefold())
        yield name


def _inside(folder: Path, name: str) -> Path:
    if (path := folder.resolve() / name).resolve().parent != folder.resolve():
        raise DesignError(
            message("{folder}: {name} is a link that leads out of the output folder", folder=FOLDER, name=name)
        )
    return path


def _run(requests: Mapping[int, RowRequest], executor: Executor | None, note: Callable[[int, Verdict], None]) -> None:
    pool = executor or ThreadPoolExecutor(cores())
    futures: dict[Future[Verdict], int] = {}
    try:
        for number, request in requests.items():
            if earlier := _earlier(request):
                note(number, earlier)
            else:
                futures[pool.submit(supervise, request)] = number
        for future in as_finished(futures):
            if error := future.exception():
                note(futures[future], Verdict("not built", message("the executor failed: {error}", error=error), {}))
            else:
                note(futures[future], future.result())
    finally:
        for future in futures:
            future.cancel()
        for request in requests.values():
            if worker := _running.get(request.folder):
                worker.close()
        if not executor:
            pool.shutdown()


def _earlier(request: RowRequest) -> Verdict | None:
    """Return the verdict of a finished build of the same design, if all its files are still there."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        done = json.loads((request.folder / DONE).read_text(encoding="utf-8"))
        if (
            done["design"] == request.fingerprint
            and request.formats <= set(done["formats"])
            and is_whole(request.folder)
        ):
            state, _, values = done["verdict"]
            columns = tuple(Column(name, from_texts(label), unit) for name, label, unit in done["columns"])
            return Verdict(state, from_texts(done["message"]), values, columns)
    return None


def supervise(request: RowRequest) -> Verdict:
    """Build a row in a worker of its own, and turn a crash or a time-out into a verdict."""
    _running[request.folder] = worker = Worker(build_row)
    try:
        return next(worker.ask(request, request.timeout))
    except WorkerLost as error:
        return Verdict("timed out" if isinstance(error, WorkerTimeout) else "not built", message_of(error), {})
    finally:
        _running.pop(request.folder).close()


def build_row(request: RowRequest) -> Iterator[Verdict]:
    """Build one row and yield its verdict. A new folder appears whole or not at all."""
    try:
        fresh = not request.folder.exists()
        target = request.working if fresh else request.folder
        with writing(request.folder):
            (target / DONE).unlink(missing_ok=True)
            results = run_build(
                kinds.calculate(request.design), target, request.formats, None, lambda *_: None, alone=True
            )
            verdict = _verdict(request.design, results)
            if verdict.state != "not built":
                done = {
                    "design": request.fingerprint,
                    "formats": sorted(request.formats),
                    "verdict": [verdict.state, verdict.message, verdict.values],
                    "message": texts_of(verdict.message),
                    "columns": [[column.name, texts_of(column.label), column.unit] for column in verdict.columns],
                }
                (target / DONE).write_text(json.dumps(done), encoding="utf-8")
            if fresh:
                move_new(target, request.folder)
        yield verdict
    except MechdraftError as error:
        state = "bad input" if isinstance(error, DesignError) else "not built"
        yield Verdict(state, one_line(error), {})


def _verdict(design: Design, results: Mapping[str, Any]) -> Verdict:
    if "locked" in results:
        return Verdict("not built", joined("; ", results["warnings"][-len(results["locked"]) :]), {})
    failed = [check["name"] for check in results["checks"] if not check["passed"]]
    entries = {
        name: entry for name in kinds.KINDS[design.kind].headline.split() if (entry := results["values"].get(name))
    }
    values = {name: entry["value"] for name, entry in entries.items()}
    values["mass"] = round(sum(part["mass"] * part["quantity"] for part in results["parts"]), 3)
    columns = [Column(name, entry["label"], entry["unit"]) for name, entry in entries.items()]
    columns.append(Column("mass", message("Mass"), "kg"))
    return Verdict("failed" if failed else "passed", joined("; ", results["advice"] or failed), values, tuple(columns))
