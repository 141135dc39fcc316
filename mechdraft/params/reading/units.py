"""Numbers with units. A bare number is in the base unit of its field."""

import math
import re
from functools import partial
from typing import Any

from pydantic import BeforeValidator, Field

from mechdraft.language.messages import message

GRAVITY = 9.80665

UNITS: dict[str, dict[str, float]] = {
    "mm": {"mm": 1, "cm": 10, "m": 1000, "мм": 1, "см": 10, "м": 1000},
    "N": {
        **{"N": 1, "kN": 1e3, "MN": 1e6, "kgf": GRAVITY, "tf": 1e3 * GRAVITY},
        **{"Н": 1, "кН": 1e3, "МН": 1e6, "кгс": GRAVITY, "тс": 1e3 * GRAVITY},
    },
    "m/s": {"m/s": 1, "mm/s": 1e-3, "m/min": 1 / 60, "м/с": 1, "мм/с": 1e-3, "м/мин": 1 / 60, "м/хв": 1 / 60},
    "MPa": {
        **{"MPa": 1, "N/mm2": 1, "kPa": 1e-3, "Pa": 1e-6, "bar": 0.1, "kgf/mm2": GRAVITY, "kgf/cm2": GRAVITY / 100},
        **{"МПа": 1, "Н/мм2": 1, "кПа": 1e-3, "Па": 1e-6, "бар": 0.1, "кгс/мм2": GRAVITY, "кгс/см2": GRAVITY / 100},
    },
    "kW": {"kW": 1, "W": 1e-3, "кВт": 1, "Вт": 1e-3},
    "rpm": {
        **dict.fromkeys(("rpm", "1/min", "min-1", "r/min", "об/мин", "об/хв", "1/мин", "1/хв", "мин-1", "хв-1"), 1),
        **{"rad/s": 30 / math.pi, "рад/с": 30 / math.pi},
    },
    "1/min": dict.fromkeys(
        ("1/min", "min-1", "spm", "1/мин", "1/хв", "мин-1", "хв-1", "ход/мин", "хід/хв", "ход/хв"), 1
    ),
    "N*m": {
        **{"N*m": 1, "kN*m": 1e3, "N*mm": 1e-3, "kgf*m": GRAVITY, "tf*m": 1e3 * GRAVITY},
        **{"Н*м": 1, "кН*м": 1e3, "Н*мм": 1e-3, "кгс*м": GRAVITY, "тс*м": 1e3 * GRAVITY},
    },
    "kg": {"kg": 1, "t": 1e3, "кг": 1, "т": 1e3},
    "kg/h": {"kg/h": 1, "t/h": 1e3, "кг/ч": 1, "кг/час": 1, "кг/год": 1, "т/ч": 1e3, "т/год": 1e3},
    "h": {"h": 1, "ч": 1, "час": 1, "год": 1},
    "deg": {"deg": 1, "°": 1, "rad": 180 / math.pi, "град": 1, "рад": 180 / math.pi},
    "": {},
}

_SIGNS = str.maketrans(
    {"−": "-", "⁻": "-", "¹": "1", "²": "2", "\xa0": " ", "\u202f": " ", "\u2009": " ", "’": "'", "．": "."}
)
_LOOKALIKES = str.maketrans("аекмнорстхв", "aekmhopctxb")
_NUMBER = (
    r"[1-9]\d{0,2}(?:[ ']\d{3})+(?!\d)(?:[.,]\d*)?"
    r"|(?P<commas>[1-9]\d{0,2}(?:(?:,\d{3})+\.\d*|(?:,\d{3}){2,}(?!\d)))"
    r"|(?P<points>[1-9]\d{0,2}(?:(?:\.\d{3})+,\d*|(?:\.\d{3}){2,}(?!\d)))"
    r"|\d+(?:[.,]\d*)?|[.,]\d+"
)
_QUANTITY = re.compile(rf"(?P<number>[-+]?(?:{_NUMBER})(?:[eE][-+]?\d+)?) *(?P<unit>(?<= )1/.*|[^\d\s.,].*)?")


def _folded(unit: str) -> str:
    """The same for every way to type a unit."""
    return re.sub(r"[\s*·⋅×.^]", "", unit).casefold().translate(_LOOKALIKES)


def _factor(unit: str, base: str) -> float:
    factors = {_folded(name): factor for name, factor in UNITS[base].items()}
    if _folded(unit) not in factors or unit[:2] in ("mN", "мН"):
        known = ", ".join(name for name in UNITS[base] if name.isascii())
        advice = message("use {units}", units=known) if known else message("give a bare number")
        raise ValueError(message("the unit {unit!r} does not fit; {advice}", unit=unit[:20], advice=advice))
    return factors[_folded(unit)]


def to_base(value: Any, base: str) -> float:
    """Read a number, or a string such as "2 180,5 N", as a number in the `base` unit."""
    if isinstance(value, str) and (match := _QUANTITY.fullmatch(value[:100].translate(_SIGNS).strip())):
        digits = re.sub("," if match["commas"] else r"\." if match["points"] else "[ ']", "", match["number"])
        value = float(digits.replace(",", ".")) * (_factor(match["unit"], base) if match["unit"] else 1)
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise ValueError(message("{value} is not a number", value=repr(value)[:40]))
    if not abs(value) < 1e300:
        raise ValueError(message("the number is not finite"))
    return float(value)


def thousands_reading(text: str) -> str | None:
    """Such as "1000 kN" for "1,000 kN", whose comma may as well be a decimal one. Beside Cyrillic it is."""
    doubtful = re.fullmatch(r"\s*[-+]?[1-9]\d{0,2},\d{3}(?![\d.,eE])[ -~]*", text)
    return text.replace(",", "", 1) if doubtful else None


def in_unit(base: str) -> BeforeValidator:
    """Return the validator that reads a field's value, with any unit, as a number in the `base` one."""
    return BeforeValidator(partial(to_base, base=base))


def described(text: str, unit: str = "", *, example: Any = None, **limits: Any) -> Any:
    """A field with the help, unit and example that `mechdraft new` prints."""
    examples = None if example is None else [example]
    return Field(description=text, examples=examples, json_schema_extra={"unit": unit}, **limits)


def unit_of(schema_extra: Any) -> str:
    """Return the base unit that `described` gave a field, or "" if it has none."""
    return schema_extra.get("unit", "") if isinstance(schema_extra, dict) else ""
