"""The 3D view with its controls. `model_canvas.js` joins it to the viewer that `index.html` also uses."""

from collections.abc import Callable
from typing import Any

from nicegui import ui

from mechdraft.language import Locale
from mechdraft.language.fields import label_of
from mechdraft.params.form import Question
from mechdraft.web.worker_pool import ListedPart

MOTION_STEPS = 120
PLAIN_BUTTON = "flat dense no-caps"


class ModelCanvas(ui.element, component="model_canvas.js"):
    """The canvas on which the browser draws the models.

    It sends `pick` with the id of a double-clicked part, and `apart` when the order of assembly begins to play.
    """

    def __init__(self, locale: Locale) -> None:
        super().__init__()
        self._last_calls: dict[str, tuple[Any, ...]] = {}
        self.props["label"] = locale("page.model")
        self.props["missing-text"] = locale("page.viewer.missing")
        self.props["retry-text"] = locale("web.retry")
        self.props["order-text"] = locale("page.order")
        self.props["play-text"] = locale("page.viewer.play")
        self.on("ready", self._repeat_calls)

    def call(self, method: str, *arguments: Any) -> None:
        """Call a method of the component. The last call of each is repeated when the viewer starts or starts anew."""
        if method == "showCurrent":
            self._last_calls.pop("pose", None)  # it was a pose of the earlier model
        self._last_calls[method] = arguments
        self.run_method(method, *arguments)

    def _repeat_calls(self) -> None:
        for method, arguments in self._last_calls.items():
            self.run_method(method, *arguments)


class ModelView:
    """The canvas and the tools under it.

    `motion` is the field that poses the machine, and `on_move` is called when its slider is moved.
    """

    def __init__(self, locale: Locale, motion: Question | None, on_move: Callable[[], None]) -> None:
        self._hidden_ids: set[str] = set()
        self._parts: list[ListedPart] = []
        self._checkboxes: dict[str, ui.checkbox] = {}
        with ui.element().classes("stage"):
            self._canvas = ModelCanvas(locale).classes("scene")
            self._canvas.on("pick", lambda event: self._set_hidden({event.args}, hidden=True))
            self._canvas.on("apart", self._show_covers)
            self.status = ui.label().classes("status")
            ui.label(locale("web.hint")).classes("hint quiet")
        with ui.row().classes("tools"):
            ui.button(locale("page.viewer.fit"), on_click=lambda: self._canvas.call("fit")).props(PLAIN_BUTTON)
            self._add_parts_menu(locale)
            self._covers = ui.switch(locale("web.covers"), value=False, on_change=self._apply_covers).props("dense")
            self._add_cut_tools(locale)
            if motion and motion.limits:
                self._add_motion_slider(label_of(motion.name, locale.language), motion.limits, on_move)

    def show_current(self, urls: list[str], parts: list[ListedPart]) -> None:
        """Show the meshes at `urls` as the present design's model, and list its parts."""
        if [(part.id, part.name) for part in parts] != [(part.id, part.name) for part in self._parts]:
            self._parts = parts
            self._list_parts()
        self._canvas.call("showCurrent", urls)
        if not self._covers.value and not all(part.is_cover for part in parts):
            self._apply_covers()

    def show_kept(self, urls: list[str]) -> None:
        """Show the meshes at `urls`, pale, beside the present model. An empty list removes them."""
        self._canvas.call("showKept", urls)

    def pose(self, matrices: list[list[float]]) -> None:
        """Move each placed part of the present model to its matrix."""
        self._canvas.call("pose", matrices)

    def _add_parts_menu(self, locale: Locale) -> None:
        with ui.button(locale("page.viewer.parts")).props(PLAIN_BUTTON), ui.menu(), ui.column().classes("p-2 gap-1"):
            ui.button(locale("page.viewer.show_all"), on_click=self._show_all).props(PLAIN_BUTTON)
            self._parts_list = ui.column().classes("gap-1")

    def _add_cut_tools(self, locale: Locale) -> None:
        ui.label(locale("page.viewer.cut"))
        self._cut_axis = ui.toggle(["X", "Y", "Z"], value="Y", on_change=self._apply_cut)
        self._cut_axis.props("dense flat toggle-color=primary")
        self._cut_share = ui.slider(min=0, max=1, step=0.005, value=0, on_change=self._apply_cut)
        self._cut_share.props("dense data-control=cut").classes("slider")

    def _add_motion_slider(self, label: str, limits: tuple[float, float], on_move: Callable[[], None]) -> None:
        low, high = limits
        low = max(low, 0)
        step = round((high - low) / MOTION_STEPS, 2)
        with ui.row().classes("slider items-center no-wrap").style("min-width: 190px"):
            ui.label(label)
            self.motion_slider = ui.slider(min=low, max=high, step=step, value=low, on_change=on_move)
            self.motion_slider.props("dense label data-control=motion").classes("slider")

    def _list_parts(self) -> None:
        self._checkboxes = {}
        with self._parts_list.clear():
            for part in sorted(self._parts, key=lambda part: part.name):
                checkbox = ui.checkbox(f"{part.name} ({part.id})", value=part.id not in self._hidden_ids)
                checkbox.props("dense").on("update:model-value", lambda _, id=part.id: self._toggle(id))
                self._checkboxes[part.id] = checkbox

    def _toggle(self, id: str) -> None:
        self._set_hidden({id}, hidden=id not in self._hidden_ids)

    def _show_all(self) -> None:
        self._set_hidden(self._hidden_ids, hidden=False)

    def _set_hidden(self, ids: set[str], *, hidden: bool) -> None:
        self._hidden_ids = self._hidden_ids | ids if hidden else self._hidden_ids - ids
        for id, checkbox in self._checkboxes.items():
            checkbox.value = id not in self._hidden_ids
        self._canvas.call("hide", sorted(self._hidden_ids))

    def _show_covers(self) -> None:
        self._covers.value = True

    def _apply_covers(self) -> None:
        self._set_hidden({part.id for part in self._parts if part.is_cover}, hidden=not self._covers.value)

    def _apply_cut(self) -> None:
        self._canvas.call("cut", "XYZ".index(self._cut_axis.value), self._cut_share.value)
