"""The worker processes that all tabs share. They stay loaded, so that an answer waits for no import."""

import asyncio
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from mechdraft.errors import MechdraftError
from mechdraft.language import Locale
from mechdraft.language.messages import said
from mechdraft.params.design import Design
from mechdraft.pipeline.preview import MeshRequest, PoseRequest, build_archive, preview
from mechdraft.pipeline.summary import CalculationSummary, summarise
from mechdraft.pipeline.workers import Worker, WorkerLost, cores
from mechdraft.web.built_files import BuiltFiles

MOST_MESH_WORKERS = 3


class ListedPart(NamedTuple):
    """A part as the 3D view's menu lists it."""

    id: str
    name: str
    is_cover: bool


@dataclass(frozen=True)
class MeshedModel:
    """A design's model. `token` names its mesh files among the built files."""

    design: Design
    token: str
    parts: list[ListedPart]


class RestartingWorker:
    """A worker that takes one request at a time, and is replaced when it is lost. `timeout` is in seconds."""

    def __init__(self, function: Callable[[Any], Iterator[Any]], *, timeout: float) -> None:
        self._function = function
        self._timeout = timeout
        self._worker = Worker(function)
        self._lock = threading.Lock()

    async def ask(self, request: Any, progress: Callable[[float], None] | None = None) -> Any:
        """Return the worker's last answer, or raise it if it is an error. `progress` is told the share that is done."""
        return await asyncio.to_thread(self._ask, request, progress)

    def warm_up(self) -> None:
        """Send an empty request in the background, on which the worker loads its libraries."""

        def ask() -> None:
            with suppress(MechdraftError, WorkerLost):  # the first real request tells of it
                self._ask(None, progress=None)

        threading.Thread(target=ask, daemon=True).start()

    def close(self) -> None:
        """End the process."""
        self._worker.close()

    def _ask(self, request: Any, progress: Callable[[float], None] | None) -> Any:
        with self._lock:
            if not self._worker.alive:
                self._worker.close()
                self._worker = Worker(self._function)
            for answer in self._worker.ask(request, self._timeout):
                if progress and isinstance(answer, float):
                    progress(answer)
        if isinstance(answer, MechdraftError):
            raise answer
        return answer


class WorkerPool:
    """One worker calculates, a few make meshes, and each whole build gets its own. What they write goes to `files`."""

    def __init__(self, files: BuiltFiles) -> None:
        self.files = files
        self._calculator = RestartingWorker(summarise, timeout=60)
        self._meshers = [RestartingWorker(preview, timeout=180) for _ in range(min(cores(), MOST_MESH_WORKERS))]
        self._builders: list[RestartingWorker] = []
        self._build_lock = asyncio.Lock()
        for mesher in self._meshers:
            mesher.warm_up()

    async def calculate(self, fields: Mapping[str, Any]) -> CalculationSummary:
        """Calculate the design that `fields` describe by dotted names."""
        return await self._calculator.ask(dict(fields))

    async def mesh(self, design: Design) -> MeshedModel:
        """Make a design's meshes. Each worker takes a share of the parts, and each share becomes a file."""
        requests = (
            mesher.ask(MeshRequest(design, share=share, shares=len(self._meshers)))
            for share, mesher in enumerate(self._meshers)
        )
        shares = await asyncio.gather(*requests)
        folder = self.files.new_folder()
        folder.mkdir()
        names = []
        parts = []
        for index, (content, listing) in enumerate(shares):
            (folder / str(index)).write_bytes(content)
            names.append(str(index))
            parts += [ListedPart(*entry) for entry in listing]
        return MeshedModel(design, self.files.publish(folder, names), parts)

    async def pose(self, design: Design, position: float) -> list[list[float]]:
        """Return the matrix of each placed part with the mechanism at `position`."""
        return await self._meshers[0].ask(PoseRequest(design, position))

    async def build(self, design: Design, progress: Callable[[float], None]) -> str:
        """Build all of a design's files and return their token. One build runs at a time, each in a fresh process."""
        async with self._build_lock:
            folder = self.files.new_folder()
            builder = RestartingWorker(build_archive, timeout=900)
            self._builders.append(builder)
            try:
                names = await builder.ask((design, folder), progress)
            finally:
                self._builders.remove(builder)
                builder.close()
        return self.files.publish(folder, names)

    def close(self) -> None:
        """End all the processes."""
        for worker in (self._calculator, *self._meshers, *self._builders):
            worker.close()


def failure_text(error: Exception, locale: Locale) -> str:
    """Return what to tell the user when a request to the pool has raised `error`."""
    if isinstance(error, WorkerLost):
        return locale("web.lost", cause=said(error, locale.language))
    return said(error, locale.language)
