"""A finished sheet, and what its title block says."""

from dataclasses import dataclass, field

from mechdraft.drafting.graphics import Graphic
from mechdraft.params.design import Title
from mechdraft.shapes.box import Box

PAPERS = {"A4": (210, 297), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}


def frame_of(paper: str) -> Box:
    """Return the frame of a paper size, with its binding margin on the left."""
    width, height = PAPERS[paper]
    return Box(20, 5, width - 5, height - 5)


@dataclass(frozen=True)
class Stamp:
    """The entries of a title block, already in the document's language."""

    title: Title
    designation: str
    name: str
    document: str = ""
    """The kind of document, under the name."""
    material: str = ""
    mass: float | None = None
    number: int = 1
    count: int = 1
    warning: str = ""
    """It stands in a box of its own, where it cannot be missed."""


@dataclass
class Sheet:
    """This is one finished sheet.

    `form` is the frame with the title block, and `content` all else; `keep_out` is what the form covers.
    """

    paper: str
    stamp: Stamp
    form: list[Graphic]
    content: list[Graphic]
    keep_out: list[Box]
    scale: float | None = None
    slanted: bool = True
    faults: list[str] = field(default_factory=list)

    @property
    def size(self) -> tuple[int, int]:
        """Return the paper's width and height."""
        return PAPERS[self.paper]

    @property
    def graphics(self) -> list[Graphic]:
        """Return the form and the content together."""
        return [*self.form, *self.content]
