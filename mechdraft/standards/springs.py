"""Disc springs."""

from dataclasses import dataclass

from mechdraft.language import Phrase, phrase
from mechdraft.language.messages import message
from mechdraft.standards.table import first, rows


@dataclass(frozen=True)
class DiscSpring:
    """A conical spring washer. `cone` is its free height less its thickness."""

    outside: float
    inside: float
    thickness: float
    cone: float

    @property
    def designation(self) -> Phrase:
        """Its name in a parts list, by its diameters and thickness."""
        return phrase("item.disc_spring", outside=self.outside, inside=self.inside, t=self.thickness)


def disc_spring_on(shaft: float) -> DiscSpring:
    """Return the smallest disc spring that passes over a shaft."""
    return first(
        rows("disc_springs", DiscSpring),
        lambda row: row.inside > shaft,
        message("disc spring for {shaft:g} mm", shaft=shaft),
    )
