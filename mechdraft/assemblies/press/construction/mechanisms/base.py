"""What the construction of a main mechanism gives to the rest of the press."""

from collections.abc import Callable
from dataclasses import dataclass

from mechdraft.language import Phrase
from mechdraft.shapes.pieces import Item, Piece, Pose, pieces_of

Poses = dict[str, Pose]
"""The pose of each link, by its name."""


@dataclass(frozen=True, kw_only=True)
class MechanismConstruction:
    """A main mechanism's pieces with its slide, how they move, and what the sheets say of them."""

    slide_unit: tuple[Item, ...]
    """The slide with all that is put on it on the bench."""
    in_head: tuple[Item, ...] = ()
    """What is hung in the head, after the main shaft and before the slide meets it."""
    closing: tuple[Item, ...] = ()
    """The caps and the pins that then join the two."""
    poses: Callable[[float], Poses]
    """From the crank's angle to the poses, measured from the slide's face at the bottom of its stroke.

    That of `MAIN_LINK` turns the drive, and that of `SLIDE_LINK` carries the counterbalance's rods.
    """
    notes: tuple[Phrase, ...] = ()
    """The notes of the slide's assembly drawing."""
    sections: tuple[float, ...] = ()
    """Where along the main shaft that drawing needs further sections."""
    technical_data: tuple[Phrase, ...] = ()
    """The lines that the mechanism adds to the press's technical data."""

    @property
    def pieces(self) -> tuple[Piece, ...]:
        """All its pieces."""
        return tuple(pieces_of((*self.slide_unit, *self.in_head, *self.closing)))
