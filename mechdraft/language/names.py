"""People's names, shortened as a title block has them."""

import re
from collections.abc import Iterator

ROOM = 16
"""Letters, in the 23 mm column of an ESKD block."""
_PATRONYMIC = re.compile(r"\w+(?:вич|ич|іч|вна|чна)", re.IGNORECASE)
_INITIAL = re.compile(r"(?<!\w)[^\W\d]\.-?")


def signed(name: str) -> str:
    """The fullest form of a name that fits, or else the shortest."""
    forms = list(_forms(name))
    return next((form for form in forms if len(form) <= ROOM), forms[-1])


def _forms(name: str) -> Iterator[str]:
    """The name, then with initials, then its surname alone; as far as a patronymic or initials show which that is."""
    yield name
    words = name.split()
    if len(words) == 3 and any(places := [bool(_PATRONYMIC.fullmatch(word)) for word in words[1:]]) and not all(places):
        surname, *given = words if places[1] else (words[2], *words[:2])
        yield f"{surname} {given[0][0]}. {given[1][0]}."
        yield surname
    elif len(rest := _INITIAL.sub(" ", name).split()) == 1:
        yield rest[0]
