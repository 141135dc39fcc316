"""The form of a design, made from its params model."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from nicegui import ui

from mechdraft.language import Locale
from mechdraft.language.fields import translated
from mechdraft.params.design import Design
from mechdraft.params.form import Question, questions
from mechdraft.pipeline.summary import Glance

BOX = "dense outlined stack-label no-error-icon hide-bottom-space bg-color=white"


def label_of(name: str, locale: Locale) -> str:
    words = name.rpartition(".")[2].replace("_", " ")
    return (translated(words, locale.language) or words).capitalize()


def _suffix(unit: str, text: Any) -> str:
    """A number that has its own unit needs none beside it."""
    return "" if re.search(r"[^\W\deE]", str(text or "")) else unit


class Form:
    """It edits `fields`, which are by dotted names, and calls `changed` after each edit."""

    def __init__(
        self, model: type[Design], fields: dict[str, Any], locale: Locale, changed: Callable[[], None]
    ) -> None:
        self.fields, self.locale, self.changed = fields, locale, changed
        self.boxes: dict[str, Any] = {}
        self.units: dict[str, str] = {}
        asked, self.supplies = questions(model), model.SUPPLIES
        self.own = [each for each in asked if "." not in each.name and each.name != "standard"]
        for question in self.own:
            self._ask(question)
        with ui.expansion(locale("web.pins")).props("dense").classes("w-full group-title") as self.pins:
            ui.label(locale("web.pins_help")).classes("quiet")
        with ui.expansion(locale("web.documents")).props("dense").classes("w-full group-title") as self.documents:
            for question in asked[len(self.own) :]:
                self._ask(question)
        for name in [name for name in fields if name not in (*self.boxes, "kind", "language")]:
            self._pin(name, name, "")  # also a loaded file's unknown field, which can then be cleared

    def _edit(self, name: str, event: Any) -> None:
        if event.value in (None, ""):
            self.fields.pop(name, None)
        else:
            self.fields[name] = event.value
            for supplied in self.supplies.get(name, ()):  # or they would override it
                self.boxes[supplied].value = ""
        if unit := self.units.get(name):
            self._set(name, suffix=_suffix(unit, event.value))
        self.changed()

    def _words(self, english: Any) -> str:
        return translated(str(english), self.locale.language) or str(english)

    def _ask(self, question: Question) -> None:
        name, locale, edit = question.name, self.locale, partial(self._edit, question.name)
        label, value = label_of(name, locale), self.fields.get(name)
        hint = translated(question.help, locale.language) or ""
        box: Any
        if question.control == "switch":
            on = question.default if value is None else str(value).lower() in ("true", "yes", "on", "1")
            box = ui.switch(label, value=on, on_change=edit).props("dense").tooltip(hint)
        elif question.control == "choice":
            options = {"": locale("web.auto")} if question.default is None else {}
            options |= {str(option): self._words(option) for option in (*question.options, *filter(None, [value]))}
            box = ui.select(options, label=label, value=str(value or question.default or ""), on_change=edit).props(
                BOX + " options-dense"
            )
        else:
            box = (ui.textarea if question.control == "lines" else ui.input)(
                label, value=str(value or ""), on_change=edit
            )
            if question.limits and not re.search(r"\d", hint):
                low, high = map(locale.number, question.limits)
                hint = "; ".join(filter(None, (hint, locale("web.range", low=low, high=high))))
            box.props(f"{BOX} debounce=60").props("autogrow" * (question.control == "lines"))
            if question.unit and question.control == "line":
                self.units[name] = locale(f"unit.{question.unit}")
            box.props.update(hint=hint, suffix=_suffix(self.units.get(name, ""), value))
        box.props["data-field"] = name
        self.boxes[name] = box.classes("w-full")

    def _pin(self, name: str, label: str, unit: str) -> None:
        with self.pins:
            box = ui.input(label, value=str(self.fields.get(name, "")), on_change=partial(self._edit, name))
        box.props(f"{BOX} debounce=60").props.update(
            {"suffix": unit, "data-field": name, "hint": name.removeprefix("pin.")}
        )
        self.boxes[name] = box.classes("w-full")

    def show_chosen(self, glance: Glance) -> None:
        """What an empty box stands for. Boxes are kept, so that the one being typed in stays as it is."""
        for question in (each for each in self.own if each.control == "line"):
            taken = glance.chosen.get(question.name)
            words = self.locale("web.auto_value", value=taken) if taken else self.locale("web.auto")
            self._set(
                question.name,
                placeholder=taken if question.default is not None else "" if question.required and not taken else words,
            )
        pins = {f"pin.{name}": figure for name, figure in glance.figures.items() if figure.pin}
        for name, figure in pins.items():
            if name not in self.boxes:
                self._pin(name, figure.label, figure.unit)
            self._set(
                name,
                label=figure.label,
                suffix=figure.unit,
                placeholder=self.locale("web.auto_value", value=figure.pin),
            )
        for name in [name for name in self.boxes if name.startswith("pin.") and name not in (*pins, *self.fields)]:
            self.boxes.pop(name).delete()

    def _set(self, name: str, **props: Any) -> None:
        box = self.boxes[name]
        if any(box.props.get(key) != value for key, value in props.items()):
            box.props.update(props)

    def show_mistakes(self, lines: list[str]) -> None:
        """Each beside the fields that it names."""
        causes: dict[str, list[str]] = {name: [] for name in self.boxes}
        for line in lines:
            head, _, cause = line.partition(": ")
            for name in (name for name in head.split(", ") if name in causes):
                causes[name].append(cause if name == head else line)
        for name, own in causes.items():
            self._set(name, error=bool(own), **{"error-message": "; ".join(own)})
            if own and self.boxes[name].parent_slot.parent in (self.pins, self.documents):
                self.boxes[name].parent_slot.parent.value = True
