"""What all tabs share: the warm workers, and the files that they have built."""

import asyncio
import secrets
import shutil
import threading
from collections.abc import Awaitable, Callable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from mechdraft.errors import MechdraftError
from mechdraft.params.design import Design
from mechdraft.pipeline.preview import Meshes, Posing, preview, whole_set
from mechdraft.pipeline.summary import Glance, glance
from mechdraft.pipeline.workers import Worker, WorkerLost, cores

Listing = list[tuple[str, str, bool]]


class Bench:
    """A worker that takes one request at a time, and is replaced when it is lost."""

    def __init__(self, function: Callable[[Any], Iterator[Any]], timeout: float) -> None:
        self.function, self.timeout, self.worker, self._turn = function, timeout, Worker(function), threading.Lock()

    def _ask(self, request: Any, progress: Callable[[float], None] | None) -> Any:
        with self._turn:
            if not self.worker.alive:
                self.worker.close()
                self.worker = Worker(self.function)
            for answer in self.worker.ask(request, self.timeout):
                if progress and isinstance(answer, float):
                    progress(answer)
        if isinstance(answer, MechdraftError):
            raise answer
        return answer

    def warm(self, request: Any) -> None:
        def ask() -> None:
            with suppress(MechdraftError, WorkerLost):  # the first real request tells of it
                self._ask(request, None)

        threading.Thread(target=ask, daemon=True).start()

    async def ask(self, request: Any, progress: Callable[[float], None] | None = None) -> Any:
        return await asyncio.to_thread(self._ask, request, progress)


class Studio:
    def __init__(self, folder: Path) -> None:
        self.folder, self.calculator = folder, Bench(glance, 60)
        self.modellers = [Bench(preview, 180) for _ in range(min(cores(), 3))]
        for bench in self.modellers:
            bench.warm(None)
        self._builders: list[Bench] = []
        self._files: dict[str, set[str]] = {}
        self._building = asyncio.Lock()

    async def glance(self, fields: Mapping[str, Any]) -> Glance:
        return await self.calculator.ask(dict(fields))

    async def model(self, design: Design) -> tuple[str, Listing]:
        """The token of its meshes, whose files are numbered from 0, and its parts."""
        asked = (bench.ask(Meshes(design, share, len(self.modellers))) for share, bench in enumerate(self.modellers))
        shares, token = await asyncio.gather(*asked), secrets.token_hex(12)
        (self.folder / token).mkdir()
        for index, (content, _) in enumerate(shares):
            (self.folder / token / str(index)).write_bytes(content)
        self._files[token] = {str(index) for index in range(len(shares))}
        return token, [part for _, listing in shares for part in listing]

    async def pose(self, design: Design, position: float) -> list[list[float]]:
        return await self.modellers[0].ask(Posing(design, position))

    async def build(self, design: Design, progress: Callable[[float], None]) -> str:
        """The token of the whole set. One is built at a time, each in a fresh process."""
        async with self._building:
            token, bench = secrets.token_hex(12), Bench(whole_set, 900)
            self._builders.append(bench)
            try:
                self._files[token] = set(await bench.ask((design, self.folder / token), progress))
            finally:
                self._builders.remove(bench)
                bench.worker.close()
        return token

    def file(self, token: str, name: str) -> Path | None:
        return self.folder / token / name if name in self._files.get(token, ()) else None

    def urls(self, token: str) -> list[str]:
        return [f"/built/{token}/{name}" for name in sorted(self._files.get(token, ()))]

    def forget(self, token: str) -> None:
        if self._files.pop(token, None) is not None:
            shutil.rmtree(self.folder / token, ignore_errors=True)

    def close(self) -> None:
        for bench in (self.calculator, *self.modellers, *self._builders):
            bench.worker.close()


class Latest:
    """Runs a job again and again while it is asked for, never twice at once; so only the newest request is
    waited for.
    """

    def __init__(self, job: Callable[[], Awaitable[None]]) -> None:
        self.job, self.asked = job, False
        self._task: asyncio.Task[None] | None = None

    def __call__(self) -> None:
        self.asked = True
        if not self._task or self._task.done():
            self._task = asyncio.create_task(self._run())

    async def _run(self) -> None:
        while self.asked:
            self.asked = False
            await self.job()
