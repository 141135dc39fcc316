"""The text of a STEP file: its strings and numbers, and entities to add to what OCCT has written."""

import re
from collections.abc import Iterable

CONTEXT = r"\( GEOMETRIC_REPRESENTATION_CONTEXT\(3\)"


def step_string(text: str) -> str:
    """Text for a STEP string: quotes and backslashes doubled, and all beyond ASCII in the standard's own escapes."""
    text = text.replace("\\", "\\\\").replace("'", "''")
    text = re.sub(r"[\x80-\uffff]+", lambda run: "\\X2\\" + run[0].encode("utf-16-be").hex().upper() + "\\X0\\", text)
    return re.sub(r"[^\x00-\uffff]+", lambda run: "\\X4\\" + run[0].encode("utf-32-be").hex().upper() + "\\X0\\", text)


def real(value: float) -> str:
    return f"{round(value, 6) + 0.0:.6f}".rstrip("0")


class Entities:
    """Called with an entity's text, it gives a reference to that entity.

    References are tokens until `added_to` numbers them, since OCCT numbers its own entities only as it writes them.
    """

    def __init__(self) -> None:
        self._own: list[str] = []
        self._patterns: list[str] = []
        self._marked = 0

    def __call__(self, entity: str) -> str:
        self._own.append(entity)
        return f"\0own{len(self._own)}\0"

    def first(self, pattern: str) -> str:
        """Of OCCT's entities, the first whose text begins so."""
        self._patterns.append(pattern)
        return f"\0first{len(self._patterns)}\0"

    def mark(self) -> tuple[str, str]:
        """A name to give to one of OCCT's entities, and the reference to the entity that bears it."""
        self._marked += 1
        return f"@mark{self._marked}@", f"\0mark{self._marked}\0"

    def added_to(self, text: str) -> str:
        last = int(re.findall(r"\n#(\d+) = ", text[-20_000:])[-1])
        numbers = {f"own{index}": f"#{last + index}" for index in range(1, len(self._own) + 1)}
        for index, pattern in enumerate(self._patterns, 1):
            numbers[f"first{index}"] = next(re.finditer(rf"\n(#\d+) = {pattern}", text))[1]
        pieces = re.split(r"@(mark\d+)@", text)
        for before, name in zip(pieces[::2], pieces[1::2], strict=False):
            numbers[name] = before[before.rindex("\n#") + 1 :].partition(" ")[0]
        lines = "".join(f"#{last + index} = {entity};\n" for index, entity in enumerate(self._own, 1))
        head, end, tail = "".join(pieces[::2]).rpartition("ENDSEC;")
        return head + re.sub(r"\0(\w+)\0", lambda token: numbers[token[1]], lines) + end + tail


def listed(references: Iterable[str]) -> str:
    return ",".join(references)
