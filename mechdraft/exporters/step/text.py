"""The text of a STEP file: its strings, its numbers and its entities."""

import re
from collections.abc import Iterable


def step_string(text: str) -> str:
    """Return text for a STEP string: quotes and backslashes doubled, and all beyond ASCII in the standard's own
    escapes.
    """
    text = text.replace("\\", "\\\\").replace("'", "''")
    text = re.sub(r"[\x80-\uffff]+", lambda run: "\\X2\\" + run[0].encode("utf-16-be").hex().upper() + "\\X0\\", text)
    return re.sub(r"[^\x00-\uffff]+", lambda run: "\\X4\\" + run[0].encode("utf-32-be").hex().upper() + "\\X0\\", text)


def real(value: float, decimals: int = 6) -> str:
    """Write a STEP real, which always has its decimal point."""
    return f"{round(value, decimals) + 0.0:.{decimals}f}".rstrip("0")


def listed(references: Iterable[str]) -> str:
    """Join references with commas."""
    return ",".join(references)


class Entities:
    """A file's data. Called with an entity's text, it adds the entity and gives the reference to it."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.count = 0

    def __call__(self, entity: str) -> str:
        self.take(f"#{self.count + 1} = {entity};\n", 1)
        return f"#{self.count}"

    def take(self, text: str, count: int) -> None:
        """Add entities that are already numbered on from the last."""
        self.lines.append(text)
        self.count += count
