"""What the program tells its user, in the design's language.

A message is written in English where it arises, as a template for `str.format`. `messages.tsv` holds each template's
translations. Names of fields, files and options stay as the user types them.
"""

import csv
import errno
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from importlib import resources
from typing import Any

from mechdraft.language import LANGUAGES, Locale, Phrase, Words


class Message(str):
    """English text that can also be said in the other languages. Any operation of `str` on it gives plain English."""

    in_language: Callable[[str], str]

    def __new__(cls, in_language: Callable[[str], str]) -> "Message":
        text = super().__new__(cls, in_language("en"))
        text.in_language = in_language
        return text

    def __reduce__(self) -> tuple[Any, ...]:
        return from_texts, (texts_of(self),)


@cache
def translations() -> dict[str, dict[str, str]]:
    """Return the rows of `messages.tsv` by their English template."""
    text = (resources.files("mechdraft.language") / "messages.tsv").read_text(encoding="utf-8")
    return {row["en"]: row for row in csv.DictReader(text.splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE)}


def message(template: str, /, **arguments: Any) -> Message:
    """Fill in a template. Arguments that are messages, phrases or errors follow it into each language."""

    def in_language(language: str) -> str:
        text = template if language == "en" else translations().get(template, {}).get(language, template)
        return text.format(**{name: said(value, language) for name, value in arguments.items()})

    return Message(in_language)


def worded(words: Words) -> Message:
    """Return a phrase of the documents as a message. It has decimal points, as the figures in all messages have."""
    return Message(lambda language: Locale(language, "iso").say(words))


def after_number(unit: str) -> Message:
    """Return a unit with a space before it, or nothing for no unit. English keeps the signs of design files."""
    return Message(lambda language: unit and f" {unit if language == 'en' else Locale(language)(f'unit.{unit}')}")


def foreign(text: str) -> Message:
    """Return a library's own words, which are translated where `messages.tsv` knows them."""
    return Message(lambda language: translations().get(text, {}).get(language, text))


def joined(separator: str, parts: Iterable[Any]) -> Message:
    """Join messages as `str.join` joins texts."""
    kept = list(parts)
    return Message(lambda language: said(separator, language).join(said(part, language) for part in kept))


def one_line(error: BaseException) -> Message:
    """Return an error's lines parted by semicolons."""
    text = message_of(error)
    return Message(lambda language: "; ".join(said(text, language).splitlines()))


def message_of(error: BaseException) -> str:
    """Return an error's text, as a message if it was raised with one."""
    return error.args[0] if len(error.args) == 1 and isinstance(error.args[0], Message) else str(error)


def system_cause(error: OSError) -> str:
    """Return what the operating system has said. The usual causes are translated."""
    usual = {
        errno.ENOENT: message("No such file or directory"),
        errno.EACCES: message("Permission denied"),
        errno.EISDIR: message("Is a directory"),
        errno.ENOTDIR: message("Not a directory"),
        errno.ENOSPC: message("No space left on device"),
        errno.EROFS: message("Read-only file system"),
        errno.EADDRINUSE: message("Address already in use"),
    }
    return usual.get(error.errno or 0) or (error.strerror or str(error)).partition(" (")[0]


def said(value: Any, language: str) -> Any:
    """Return a message, a phrase or an error as plain text in a language. Any other value is returned as it is."""
    if isinstance(value, BaseException):
        value = message_of(value)
    if isinstance(value, Phrase):
        value = worded(value)
    return value.in_language(language) if isinstance(value, Message) else value


def all_said(data: Any, language: str) -> Any:
    """Return a copy of nested lists and dictionaries in which each message is plain text in a language."""
    if isinstance(data, dict):
        return {key: all_said(value, language) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return type(data)(all_said(value, language) for value in data)
    return said(data, language)


def texts_of(text: str) -> dict[str, str]:
    """Return a message in every language, for `from_texts` to restore."""
    return {language: said(text, language) for language in LANGUAGES}


def from_texts(texts: Mapping[str, str]) -> Message:
    """Return the message that reads so in each language."""
    return Message(texts.__getitem__)
