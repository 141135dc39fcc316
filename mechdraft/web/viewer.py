"""The 3D view with its controls. `viewer.js` puts the meshes into NiceGUI's scene."""

import json
from collections.abc import Callable
from typing import Any

from nicegui import ui

from mechdraft.language import Locale
from mechdraft.params.form import Question
from mechdraft.web.form import label_of
from mechdraft.web.studio import Listing

STEPS = 120


class Viewer:
    """`motion` is the field that poses the machine, and `moved` is called when its slider is."""

    def __init__(self, locale: Locale, motion: Question | None, moved: Callable[[], None]) -> None:
        self.hidden: set[str] = set()
        self.parts: Listing = []
        self._sent: dict[str, tuple[Any, ...]] = {}
        with ui.element().classes("stage"):
            self.scene = ui.scene(
                grid=False,
                camera=ui.scene.perspective_camera(fov=30),
                background_color="#f3f5f7",
                fps=60,
                click_events=[],
            )
            self.scene.classes("scene").on("init", self._resend).on(
                "hide", lambda event: self._hide({event.args}, True)
            )
            self.status = ui.label().classes("status")
            ui.label(locale("web.hint")).classes("hint quiet")
        with ui.row().classes("tools"):
            ui.button(locale("page.viewer.fit"), on_click=lambda: self.call("fit")).props("flat dense no-caps")
            with (
                ui.button(locale("page.viewer.parts")).props("flat dense no-caps"),
                ui.menu(),
                ui.column().classes("p-2 gap-1"),
            ):
                ui.button(locale("page.viewer.show_all"), on_click=lambda: self._hide(self.hidden, False)).props(
                    "flat dense no-caps"
                )
                self.listing = ui.column().classes("gap-1")
            self.covers = ui.switch(locale("web.covers"), value=False, on_change=self._uncover).props("dense")
            ui.label(locale("page.viewer.cut"))
            self.axis = ui.toggle(["X", "Y", "Z"], value="Y", on_change=self._cut).props(
                "dense flat toggle-color=primary"
            )
            self.depth = (
                ui.slider(min=0, max=1, step=0.005, value=0, on_change=self._cut)
                .props("dense data-control=cut")
                .classes("slider")
            )
            if motion and motion.limits:
                low, high = max(motion.limits[0], 0), motion.limits[1]
                with ui.row().classes("slider items-center no-wrap").style("min-width: 190px"):
                    ui.label(label_of(motion.name, locale))
                    self.position = ui.slider(
                        min=low, max=high, step=round((high - low) / STEPS, 2), value=low, on_change=moved
                    )
                    self.position.props("dense label data-control=motion").classes("slider")

    def call(self, name: str, *arguments: Any) -> None:
        """Calls a method of the view in the browser. The last call of each is repeated if the scene starts anew."""
        self._sent[name] = arguments
        call = f"view.{name}(...{json.dumps(arguments)})"
        self.scene.client.run_javascript(
            f"void import('/viewer.js').then(m => m.using({self.scene.id}, view => {call}))"
        )

    def _resend(self) -> None:
        for name, arguments in list(self._sent.items()):
            self.call(name, *arguments)

    def show(self, urls: list[str], parts: Listing) -> None:
        if [part[:2] for part in parts] != [part[:2] for part in self.parts]:
            self.parts = parts
            with self.listing.clear():
                self.boxes = {
                    id: ui.checkbox(f"{name} ({id})", value=id not in self.hidden)
                    .props("dense")
                    .on("update:model-value", lambda _, id=id: self._hide({id}, id not in self.hidden))
                    for id, name, _ in sorted(parts, key=lambda part: part[1])
                }
        self._sent.pop("pose", None)
        self.call("show", urls)
        if not self.covers.value and not all(cover for _, _, cover in parts):
            self._uncover()

    def _hide(self, ids: set[str], hidden: bool) -> None:
        self.hidden = self.hidden | ids if hidden else self.hidden - ids
        for id, box in self.boxes.items() if self.parts else ():
            box.value = id not in self.hidden
        self.call("hide", sorted(self.hidden))

    def _uncover(self) -> None:
        self._hide({id for id, _, cover in self.parts if cover}, not self.covers.value)

    def _cut(self) -> None:
        self.call("cut", "XYZ".index(self.axis.value), self.depth.value)
