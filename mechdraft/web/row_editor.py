"""A list of tables, such as a shaft's steps, edited as rows of boxes."""

import re
import tomllib
from collections.abc import Callable
from functools import partial
from typing import Any

from nicegui import ui

from mechdraft.language import Locale
from mechdraft.language.fields import label_of, translated
from mechdraft.params.form import Question
from mechdraft.params.reading.files import toml_value

BOX_PROPS = "dense outlined stack-label no-error-icon hide-bottom-space bg-color=white"

Row = dict[str, Any]


def rows_in(text: str, question: Question) -> list[Row] | None:
    """Return the rows that a field's TOML holds; or None if boxes cannot show all of it."""
    try:
        rows = tomllib.loads(f"rows = {text or '[]'}")["rows"]
    except (ValueError, RecursionError):
        return None
    known = {column.name for column in question.columns}
    fits = isinstance(rows, list) and all(isinstance(row, dict) and row.keys() <= known for row in rows)
    return rows if fits else None


def _shown(value: Any) -> str:
    """Return a cell as it is typed. Points are parted by semicolons, and their coordinates by spaces."""
    if isinstance(value, list):
        return "; ".join(" ".join(map(_shown, each)) if isinstance(each, list) else _shown(each) for each in value)
    return value if isinstance(value, str) else toml_value(value)


class RowEditor(ui.column):
    """After each edit it calls `on_change` with the whole list as TOML."""

    def __init__(self, question: Question, rows: list[Row], locale: Locale, on_change: Callable[[str], None]) -> None:
        super().__init__()
        self._question = question
        self._rows = rows
        self._locale = locale
        self._on_change = on_change
        self._boxes: dict[tuple[int, str], ui.input] = {}
        with self.classes("rows"):
            ui.label(label_of(question.name, locale.language)).classes("text-weight-medium")
            ui.label(translated(question.help, locale.language) or "").classes("quiet")
            self._list = ui.column().classes("rows")
            self._mistakes = ui.label().classes("mistake")
            add = ui.button(locale("web.rows.add"), icon="add", on_click=self._add)
            add.props(f"flat dense no-caps data-action=add-{question.name}")
        self._lay_out()

    def show_mistakes(self, lines: list[tuple[str, str]]) -> None:
        """Show an error's lines, each given in English and as it is to be read, and mark the boxes that they name."""
        self._mistakes.text = "\n".join(shown for _, shown in lines)
        places = (re.match(r"\w+, value (\d+), (\w+)", english) for english, _ in lines)
        wrong = {(int(place[1]) - 1, place[2]) for place in places if place}
        for key, box in self._boxes.items():
            if bool(box.props.get("error")) != (key in wrong):
                box.props["error"] = key in wrong

    def _lay_out(self) -> None:
        self._boxes = {}
        with self._list.clear():
            for index, row in enumerate(self._rows):
                with ui.row().classes("entry"):
                    self._add_title(index)
                    for column in self._question.columns:
                        self._add_cell(index, row, column).props["data-field"] = self._name(index, column.name)

    def _name(self, index: int, leaf: str) -> str:
        return f"{self._question.name}.{index + 1}.{leaf}"

    def _add_title(self, index: int) -> None:
        with ui.row().classes("entry-title"):
            ui.label(str(index + 1)).classes("text-weight-medium")
            ui.space()
            for action, icon, handler in (("up", "arrow_upward", self._move_up), ("remove", "close", self._remove)):
                button = ui.button(icon=icon, on_click=partial(handler, index)).props("flat dense round size=sm")
                words = self._locale(f"web.rows.{action}")
                button.props.update({"title": words, "aria-label": words, "data-action": self._name(index, action)})
                button.enabled = action == "remove" or index > 0

    def _add_cell(self, index: int, row: Row, column: Question) -> ui.element:
        label = label_of(column.name, self._locale.language)
        edit = partial(self._edit, row, column)
        if column.control == "switch":
            is_on = str(row.get(column.name)).lower() in ("true", "yes", "on", "1")
            return ui.checkbox(label, value=is_on, on_change=edit).props("dense").classes("cell")
        box = ui.input(label, value=_shown(row.get(column.name, "")), on_change=edit)
        box.props(f"{BOX_PROPS} debounce=60").classes("cell")
        box.props["suffix"] = self._locale(f"unit.{column.unit}") if column.unit else ""
        if column.is_list:
            box.classes("wide").props.update(hint=self._locale("web.rows.points"), autogrow=True)
        elif column.default is not None:
            box.props["placeholder"] = _shown(column.default)
        self._boxes[index, column.name] = box
        return box

    def _edit(self, row: Row, column: Question, event: Any) -> None:
        if not event.value:
            row.pop(column.name, None)
        elif column.is_list:
            row[column.name] = [point.strip() for point in re.split("[;\n]", event.value) if point.strip()]
        else:
            row[column.name] = event.value
        self._on_change(toml_value(self._rows))

    def _rearranged(self) -> None:
        self._lay_out()
        self._on_change(toml_value(self._rows))

    def _add(self) -> None:
        self._rows.append({})
        self._rearranged()

    def _remove(self, index: int) -> None:
        del self._rows[index]
        self._rearranged()

    def _move_up(self, index: int) -> None:
        self._rows.insert(index - 1, self._rows.pop(index))
        self._rearranged()
