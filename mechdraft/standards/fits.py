"""ISO 286 limits of size."""

import re

from mechdraft.language.messages import message
from mechdraft.standards.table import OutsideTable, first, read


def _row(table: str, size: float) -> dict[str, str]:
    return first(
        read(table), lambda row: 0 < size <= float(row["up_to"]), message("ISO 286 limits for {size:g} mm", size=size)
    )


def _grade(size: float, grade: int) -> float:
    row = _row("tolerance_grades", size)
    if str(grade) not in row:
        raise OutsideTable(message("the tables hold no ISO 286 grade IT{grade}", grade=grade))
    return float(row[str(grade)])


def tolerance(size: float, grade: int) -> float:
    """The standard tolerance IT`grade` of a size, in mm."""
    return _grade(size, grade) / 1000


def centre_limits(distance: float) -> tuple[float, float]:
    """Return the limits of two gears' centre distance: half of the least backlash each way (GOST 1643, class B)."""
    half = round(tolerance(distance, 9) / 2, 3)
    return half, -half


def deviations(size: float, fit: str) -> tuple[float, float]:
    """The upper and lower deviations of a tolerance class such as k6 or H7, in mm."""
    match = re.fullmatch(r"(js|JS|[d-hkmnprsuD-HKMNPRS])(\d+)", fit)
    if not match:
        raise OutsideTable(message("the tables hold no ISO 286 tolerance class {fit}", fit=fit))
    letter, grade = match[1], int(match[2])
    width = _grade(size, grade)
    if letter.lower() == "js":
        return width / 2000, -width / 2000
    fundamental = 0.0 if letter in "hH" else float(_row("shaft_deviations", size)[letter.lower()])
    if letter in "defgh":
        upper = fundamental
    elif letter in "DEFGH":
        upper = width - fundamental
    elif letter.islower():
        upper = width + (0 if letter == "k" and grade > 7 else fundamental)
    else:
        upper = _tight_hole(size, letter, grade, fundamental)
    return upper / 1000 + 0.0, (upper - width) / 1000 + 0.0


def _tight_hole(size: float, letter: str, grade: int, fundamental: float) -> float:
    """The upper deviation of holes K to S: the shaft's mirrored, and raised by one grade's step when fine."""
    if letter == "M" and grade == 6 and 250 < size <= 315:
        return -9  # the standard's own exception
    if grade <= (8 if letter in "KMN" else 7):
        return -fundamental + (_grade(size, grade) - _grade(size, grade - 1) if 3 < size <= 500 else 0)
    return 0 if letter in "KN" and 3 < size <= 500 else -fundamental
