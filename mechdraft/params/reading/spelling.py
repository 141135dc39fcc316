"""Names and choices as people type them: in any case, and in either alphabet."""

import difflib
import re
from collections.abc import Collection, Iterable
from typing import Any

from mechdraft.language import LANGUAGES
from mechdraft.language.messages import joined, message

_WORDS = {
    **{"ескд": "eskd", "єскд": "eskd", "гост": "eskd", "gost": "eskd", "исо": "iso"},
    **{"ua": "uk", "укр": "uk", "ukrainian": "uk", "українська": "uk", "рус": "ru", "russian": "ru", "русский": "ru"},
    **{"english": "en", "carburized": "carburised"},
}
_SECTIONS = {"о": "Z", "o": "Z", "0": "Z", "а": "A", "б": "B", "с": "C", "г": "D", "д": "E", "е": "E"}
"""GOST 1284 names the sections Z(О), A, B(Б), C(В), D(Г) and E(Д)."""
_GRADES = str.maketrans({"х": "x", "н": "n", "г": "g", "т": "t", "л": "l", "h": "n"})
_TREATED = {"steel-40x": ("improved-soft", "improved", "hardened-pinion", "hardened"), "steel-18xgt": ("carburised",)}
_TRUTHS = {
    **dict.fromkeys(("да", "так", "истина", "істина"), True),
    **dict.fromkeys(("нет", "ні", "ложь", "хибність"), False),
}


def field_name(key: Any) -> str:
    """Return a key as fields are spelt: in lower case, with underscores for its spaces and hyphens."""
    return re.sub(r"[\s-]+", "_", str(key).strip().casefold())


def suggestion(name: str, known: Iterable[str], likeness: float = 0.6) -> str:
    """Return "; did you mean ...?" with the known name that is most alike, or "" if none is close."""
    close = difflib.get_close_matches(name[:100].lower(), list(known), 1, likeness)
    return message("; did you mean {name}?", name=close[0]) if close else ""


def truth(value: Any) -> Any:
    """Return the boolean for a Russian or Ukrainian yes or no. Any other value is left for the model to judge."""
    return _TRUTHS.get(value.strip().casefold(), value.strip()) if isinstance(value, str) else value


def choice(value: Any, options: Collection[Any]) -> Any:
    """The option that a value stands for, or else the value. Raises `ValueError` if it could stand for several."""
    if isinstance(value, bool) or not isinstance(value, str | int) or value in options:
        return value
    word = re.sub(r"[\s_–]+", "-", str(value).strip().casefold())
    by_word = {str(option).casefold(): option for option in options}
    if "Z" in options:
        if word == "в":
            raise ValueError(message("the Cyrillic В is section C, but looks like B; write the Latin B or C"))
        word = _SECTIONS.get(word, re.sub(r"-?\(.\)$", "", word)).casefold()
    grade = "steel-" + re.sub(r"^(steel|сталь)-?", "", word).replace("kh", "x").translate(_GRADES)
    treated = [option for option in _TREATED.get(grade, ()) if option in options]
    if len(treated) > 1:
        raise ValueError(
            message(
                "steel {value} can be treated in several ways; give {names}",
                value=value,
                names=joined(message(" or "), treated),
            )
        )
    return next((by_word[each] for each in (word, _WORDS.get(word), grade, *treated) if each in by_word), value)


def language_named(value: Any) -> str:
    """Return the language that a value of the field `language` stands for, or English for any other value."""
    language = choice(value, LANGUAGES)
    return language if language in LANGUAGES else "en"
