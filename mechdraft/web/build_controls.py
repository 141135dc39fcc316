"""The buttons that build all of a design's files, to show its sheets or to download them as a zip."""

from collections.abc import Callable
from dataclasses import dataclass

from nicegui import ui

from mechdraft.errors import MechdraftError
from mechdraft.language import Locale
from mechdraft.params.design import Design
from mechdraft.pipeline.preview import ZIP
from mechdraft.pipeline.workers import WorkerLost
from mechdraft.web.built_files import url_of
from mechdraft.web.worker_pool import WorkerPool, failure_text


def show_failure(text: str, locale: Locale) -> None:
    """Show a message at the top of the page, for half a minute or until it is closed."""
    close = locale("page.sheet.close")
    ui.notify(text, type="negative", position="top", close_button=close, timeout=30_000, multi_line=True)


@dataclass(frozen=True)
class FinishedBuild:
    """A design, and the token of the files that were built from it."""

    design: Design
    token: str


class BuildControls:
    """They keep a tab's last build. `current_design` returns the present design, or None if it has mistakes."""

    def __init__(self, pool: WorkerPool, current_design: Callable[[], Design | None]) -> None:
        self._pool = pool
        self._current_design = current_design
        self._last_build: FinishedBuild | None = None
        self.progress: float | None = None
        """The share of the running build that is done, or None if none runs."""

    def add_buttons(self, locale: Locale) -> None:
        """Add the buttons and the progress ring to the element that is being filled."""
        self._locale = locale
        sheets = ui.button(locale("page.sheets"), icon="article", on_click=self._show_sheets)
        sheets.props("flat no-caps dense data-action=sheets")
        download = ui.button(locale("web.zip"), icon="download", on_click=self._download_zip)
        download.props("unelevated no-caps data-action=zip")
        with ui.row().classes("items-center gap-2") as indicator:
            ring = ui.circular_progress(size="26px", show_value=False)
            ui.label(locale("web.building"))
        indicator.bind_visibility_from(self, "progress", lambda share: share is not None)
        ring.bind_value_from(self, "progress", lambda share: share or 0.02)

    def delete_files(self) -> None:
        """Delete the files of the last build."""
        if self._last_build:
            self._pool.files.delete(self._last_build.token)

    def _set_progress(self, share: float) -> None:
        self.progress = share

    async def _current_build(self) -> FinishedBuild | None:
        """Build the present design unless that is done. Return None if it cannot be built now."""
        design = self._current_design()
        if design is None or self.progress is not None:
            return None
        if self._last_build and self._last_build.design == design:
            return self._last_build
        self.progress = 0.0
        try:
            token = await self._pool.build(design, self._set_progress)
        except (MechdraftError, WorkerLost) as error:
            show_failure(failure_text(error, self._locale), self._locale)
            return None
        finally:
            self.progress = None
        self.delete_files()
        self._last_build = FinishedBuild(design, token)
        return self._last_build

    async def _download_zip(self) -> None:
        with ui.context.client.content:
            if build := await self._current_build():
                ui.download.from_url(url_of(build.token, ZIP), f"{build.design.kind}.zip")

    async def _show_sheets(self) -> None:
        with ui.context.client.content:
            if build := await self._current_build():
                self._open_dialog(build)

    def _open_dialog(self, build: FinishedBuild) -> None:
        with ui.dialog(value=True).props("maximized") as dialog, ui.card().classes("p-0 gap-0"):
            with ui.row().classes("bar"):
                ui.button(self._locale("page.sheet.close"), icon="close", on_click=dialog.close).props("flat no-caps")
                if build.design != self._current_design():
                    ui.label(self._locale("web.outdated")).classes("remarks")
            ui.element("iframe").props["src"] = url_of(build.token, "index.html") + "#sheets"
        dialog.on("hide", dialog.delete)
