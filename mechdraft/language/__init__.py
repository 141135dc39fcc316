"""Wording of the documents in English, Ukrainian and Russian.

Code holds `Phrase`s: a key and its arguments. The TOML files beside this module hold the words. An entry `NAME_iso`
replaces `NAME` in ISO documents.
"""

import math
import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from importlib import resources
from typing import Any

LANGUAGES = ("en", "uk", "ru")


@dataclass(frozen=True)
class Phrase:
    """Words to be put into the document's language later."""

    key: str
    arguments: tuple[tuple[str, "Words | float"], ...] = ()


Words = Phrase | str
"""A phrase to translate, or text that reads the same in every language."""


def phrase(key: str, **arguments: Words | float) -> Phrase:
    return Phrase(key, tuple(arguments.items()))


def roman(number: int) -> str:
    return "X" * (number // 10) + ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")[number % 10]


@cache
def catalogue() -> dict[str, Mapping[str, str]]:
    """Every phrase by its dotted key, each with its text by language."""
    entries: dict[str, Mapping[str, str]] = {}
    for file in sorted(resources.files(__name__).iterdir(), key=lambda file: file.name):
        if file.name.endswith(".toml"):
            for key, texts in _flatten(tomllib.loads(file.read_text(encoding="utf-8"))):
                if key in entries:
                    raise ValueError(f"the phrase {key} is defined twice")
                entries[key] = texts
    return entries


def _flatten(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Mapping[str, str]]]:
    for name, entry in table.items():
        if all(isinstance(text, str) for text in entry.values()):
            yield prefix + name, entry
        else:
            yield from _flatten(entry, f"{prefix}{name}.")


@dataclass(frozen=True)
class Locale:
    """The language and the drawing standard of one set of documents."""

    language: str = "en"
    standard: str = "eskd"
    points: bool = False
    """Whether numbers have a decimal point even where the standard has a comma."""

    @property
    def on_screen(self) -> "Locale":
        """The same for a page or the terminal, where English has decimal points under either standard."""
        return replace(self, points=self.language == "en")

    @property
    def iso(self) -> bool:
        return self.standard == "iso"

    def say(self, words: Words | float) -> str:
        if isinstance(words, str):
            return words
        if not isinstance(words, Phrase):
            return self.number(words)
        entries = catalogue()
        entry = (self.iso and entries.get(f"{words.key}_iso")) or entries[words.key]
        return entry[self.language].format(**{name: self.say(value) for name, value in words.arguments})

    def __call__(self, key: str, **arguments: Words | float) -> str:
        return self.say(phrase(key, **arguments))

    def prose(self, words: Words) -> str:
        """A sentence whose own figures, too, take this standard's decimal sign."""
        return re.sub(r"(?<=\d)[.,](?=\d)", self.decimal("."), self.say(words))

    def number(self, value: float, decimals: int = 3) -> str:
        """A number with at most so many decimals and no trailing zeros."""
        text = f"{round(value, decimals) + 0.0:.{decimals}f}"
        return self.decimal(text.rstrip("0").rstrip(".") if "." in text else text)

    def figures(self, value: float, digits: int = 4) -> str:
        """A number rounded to significant figures, but never inside its whole part."""
        return self.number(value, max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0)

    def decimal(self, text: str) -> str:
        """A written number with this standard's decimal sign."""
        return text if self.iso or self.points else text.replace(".", ",")
