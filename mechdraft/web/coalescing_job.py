"""A job whose requests are merged while it runs, so that fast typing queues no work."""

import asyncio
from collections.abc import Awaitable, Callable


class CoalescingJob:
    """It never runs twice at once. All requests that come during one run lead to one more run."""

    def __init__(self, job: Callable[[], Awaitable[None]]) -> None:
        self._job = job
        self._task: asyncio.Task[None] | None = None
        self.pending = False
        """Whether a request is waiting, which makes the result of the present run outdated."""

    def request(self) -> None:
        """Run the job now, or as soon as its present run has ended."""
        self.pending = True
        if not self._task or self._task.done():
            self._task = asyncio.create_task(self._run())

    async def _run(self) -> None:
        while self.pending:
            self.pending = False
            await self._job()
