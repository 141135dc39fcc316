"""The form of a design, made from its params model."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from nicegui import ui

from mechdraft.language import Locale
from mechdraft.language.fields import label_of, translated
from mechdraft.language.messages import said
from mechdraft.params.design import Design
from mechdraft.params.form import Question, questions
from mechdraft.pipeline.summary import CalculationSummary
from mechdraft.web.row_editor import BOX_PROPS, RowEditor, rows_in


def _unit_suffix(unit: str, text: Any) -> str:
    """A number that has its own unit needs none beside it."""
    return "" if re.search(r"[^\W\deE]", str(text or "")) else unit


class DesignForm:
    """It edits `fields`, which are by dotted names, and calls `on_change` after each edit."""

    def __init__(
        self, model: type[Design], fields: dict[str, Any], *, locale: Locale, on_change: Callable[[], None]
    ) -> None:
        self._fields = fields
        self._locale = locale
        self._on_change = on_change
        self._supplies = model.SUPPLIES
        self._boxes: dict[str, Any] = {}
        self._units: dict[str, str] = {}
        all_questions = questions(model)
        self._main_questions = [each for each in all_questions if "." not in each.name and each.name != "standard"]
        for question in self._main_questions:
            self._add_question(question)
        with ui.expansion(locale("web.pins")).props("dense").classes("w-full group-title") as self._pins:
            ui.label(locale("web.pins_help")).classes("quiet")
        with ui.expansion(locale("web.documents")).props("dense").classes("w-full group-title") as self._documents:
            for question in all_questions[len(self._main_questions) :]:
                self._add_question(question)
        for name in [name for name in fields if name not in (*self._boxes, "kind", "language")]:
            self._add_pin(name, label=name, unit="")  # also a loaded file's unknown field, which can then be cleared

    def show_chosen(self, summary: CalculationSummary) -> None:
        """Show in each empty box what it stands for. Boxes are kept, so that the one being typed in stays as it is."""
        for question in self._main_questions:
            if question.control == "line":
                taken = summary.chosen.get(question.name)
                self._set_props(question.name, placeholder=self._placeholder(question, taken))
        pins = {f"pin.{name}": figure for name, figure in summary.figures.items() if figure.pin}
        for name, figure in pins.items():
            if name not in self._boxes:
                self._add_pin(name, label=figure.label, unit=figure.unit)
            placeholder = self._locale("web.auto_value", value=figure.pin)
            self._set_props(name, label=figure.label, suffix=figure.unit, placeholder=placeholder)
        for name in list(self._boxes):
            if name.startswith("pin.") and name not in pins and name not in self._fields:
                self._boxes.pop(name).delete()

    def show_mistakes(self, error: Exception | None) -> None:
        """Show each line of an error beside the fields that it names, and clear all other fields' errors."""
        english, shown = (said(error or "", language).splitlines() for language in ("en", self._locale.language))
        found: dict[str, list[tuple[str, str]]] = {name: [] for name in self._boxes}
        for line, words in zip(english, shown, strict=False):
            names = line.partition(": ")[0].split(", ")
            for name in names[:1] if ", value " in line.partition(": ")[0] else names:
                if name in found:
                    found[name].append((line, words.removeprefix(f"{name}: ")))
        for name, lines in found.items():
            if isinstance(editor := self._boxes[name], RowEditor):
                editor.show_mistakes(lines)
                continue
            messages = [words for _, words in lines]
            self._set_props(name, error=bool(messages), **{"error-message": "; ".join(messages)})
            group = self._boxes[name].parent_slot.parent
            if messages and group in (self._pins, self._documents):
                group.value = True

    def _placeholder(self, question: Question, taken: str | None) -> str | None:
        if question.default is not None:
            return taken
        if taken:
            return self._locale("web.auto_value", value=taken)
        return "" if question.required else self._locale("web.auto")

    def _on_edit(self, name: str, event: Any) -> None:
        if event.value in (None, ""):
            self._fields.pop(name, None)
        else:
            self._fields[name] = event.value
            for supplied in self._supplies.get(name, ()):  # or they would override it
                self._boxes[supplied].value = ""
        if unit := self._units.get(name):
            self._set_props(name, suffix=_unit_suffix(unit, event.value))
        self._on_change()

    def _on_rows(self, name: str, text: str) -> None:
        self._fields[name] = text
        self._on_change()

    def _add_question(self, question: Question) -> None:
        box: ui.element
        if question.control == "switch":
            box = self._switch(question)
        elif question.control == "choice":
            box = self._select(question)
        elif question.columns and (rows := rows_in(str(self._fields.get(question.name, "")), question)) is not None:
            box = RowEditor(question, rows, self._locale, partial(self._on_rows, question.name))
        else:
            box = self._text_box(question)
        box.props["data-field"] = question.name
        self._boxes[question.name] = box.classes("w-full")

    def _switch(self, question: Question) -> ui.element:
        value = self._fields.get(question.name)
        is_on = question.default if value is None else str(value).lower() in ("true", "yes", "on", "1")
        label = label_of(question.name, self._locale.language)
        switch = ui.switch(label, value=is_on, on_change=partial(self._on_edit, question.name))
        return switch.props("dense").tooltip(translated(question.help, self._locale.language) or "")

    def _select(self, question: Question) -> ui.element:
        value = self._fields.get(question.name)
        choices = [str(option) for option in question.options]
        if value:
            choices.append(str(value))  # a loaded file may hold one that is not offered
        options = {"": self._locale("web.auto")} if question.default is None else {}
        options |= {choice: translated(choice, self._locale.language) or choice for choice in choices}
        select = ui.select(
            options,
            label=label_of(question.name, self._locale.language),
            value=str(value or question.default or ""),
            on_change=partial(self._on_edit, question.name),
        )
        return select.props(f"{BOX_PROPS} options-dense")

    def _text_box(self, question: Question) -> ui.element:
        name = question.name
        locale = self._locale
        value = self._fields.get(name)
        box_type = ui.textarea if question.control == "lines" else ui.input
        box = box_type(
            label_of(name, locale.language, question.unit),
            value=str(value or ""),
            on_change=partial(self._on_edit, name),
        )
        box.props(f"{BOX_PROPS} debounce=60")
        if question.control == "lines":
            box.props("autogrow")
        hint = translated(question.help, locale.language) or ""
        if question.limits and not re.search(r"\d", hint):
            low, high = map(locale.number, question.limits)
            hint = "; ".join(filter(None, (hint, locale("web.range", low=low, high=high))))
        if question.unit and question.control == "line":
            self._units[name] = locale(f"unit.{question.unit}")
        box.props.update(hint=hint, suffix=_unit_suffix(self._units.get(name, ""), value))
        return box

    def _add_pin(self, name: str, *, label: str, unit: str) -> None:
        with self._pins:
            box = ui.input(label, value=str(self._fields.get(name, "")), on_change=partial(self._on_edit, name))
        box.props(f"{BOX_PROPS} debounce=60")
        box.props.update({"suffix": unit, "data-field": name, "hint": name.removeprefix("pin.")})
        self._boxes[name] = box.classes("w-full")

    def _set_props(self, name: str, **props: Any) -> None:
        box = self._boxes[name]
        if any(box.props.get(key) != value for key, value in props.items()):
            box.props.update(props)
