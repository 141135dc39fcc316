"""A tab's whole set of files: making it, looking at its sheets, and downloading it."""

from collections.abc import Callable

from nicegui import ui

from mechdraft.errors import MechdraftError
from mechdraft.language import Locale
from mechdraft.params.design import Design
from mechdraft.pipeline.preview import ZIP
from mechdraft.pipeline.workers import WorkerLost
from mechdraft.web.studio import Studio


class Sets:
    """`design` gives the present design, if it is sound."""

    def __init__(self, studio: Studio, design: Callable[[], Design | None]) -> None:
        self.studio, self.design = studio, design
        self.built: tuple[Design, str] | None = None
        self.share: float | None = None
        """How far a build has come."""

    def controls(self, locale: Locale) -> None:
        self.locale = locale
        ui.button(locale("page.sheets"), icon="article", on_click=self.view).props(
            "flat no-caps dense data-action=sheets"
        )
        ui.button(locale("web.zip"), icon="download", on_click=self.download).props(
            "unelevated no-caps data-action=zip"
        )
        with (
            ui.row().classes("items-center gap-2").bind_visibility_from(self, "share", lambda share: share is not None)
        ):
            ui.circular_progress(size="26px", show_value=False).bind_value_from(
                self, "share", lambda share: share or 0.02
            )
            ui.label(locale("web.building"))

    async def _token(self) -> str | None:
        """Of the present design's set, which is built if it has not been."""
        if (design := self.design()) is None or self.share is not None:
            return None
        if not self.built or self.built[0] != design:
            self.share = 0.0
            try:
                token = await self.studio.build(design, lambda share: setattr(self, "share", share))
            except (MechdraftError, WorkerLost) as error:
                words = self.locale("web.lost", cause=str(error)) if isinstance(error, WorkerLost) else str(error)
                ui.notify(words, type="negative", close_button=True, timeout=0, multi_line=True)
                return None
            finally:
                self.share = None
            self.forget()
            self.built = design, token
        return self.built[1]

    async def download(self) -> None:
        with ui.context.client.content:
            if (token := await self._token()) and self.built:
                ui.download.from_url(f"/built/{token}/{ZIP}", f"{self.built[0].kind}.zip")

    async def view(self) -> None:
        with ui.context.client.content:
            if (token := await self._token()) and self.built:
                with ui.dialog(value=True).props("maximized") as dialog, ui.card().classes("p-0 gap-0"):
                    with ui.row().classes("bar"):
                        ui.button(self.locale("page.sheet.close"), icon="close", on_click=dialog.close).props(
                            "flat no-caps"
                        )
                        ui.label(self.locale("web.outdated") * (self.built[0] != self.design())).classes("remarks")
                    ui.element("iframe").props["src"] = f"/built/{token}/index.html#sheets"
                dialog.on("hide", dialog.delete)

    def forget(self) -> None:
        if self.built:
            self.studio.forget(self.built[1])
