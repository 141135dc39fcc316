"""What a part declares about itself: its views, sizes, finishes and tolerances, in its own three dimensions.

A feature names the view that shows it. Where it stands on the sheet is for the drafting engine to find.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from mechdraft.language import Words
from mechdraft.shapes.turned.lands import Control
from mechdraft.shapes.vectors import Vec, cross, direction, inner, plus
from mechdraft.standards.fits import deviations


@dataclass(frozen=True)
class View:
    """A view whose `right` and `up` are directions in the part.

    With `cut`, a point of the cutting plane, it is a section: of the plane alone if `kind` is "removed", and just the
    contour within `window` if "contour". A "detail" enlarges its parent within `window`, a centre and a radius. A view
    with a `parent` is lettered, and marked on it. A long part is broken between
    the two points of each gap.
    """

    name: str
    right: Vec
    up: Vec
    place: Literal["main", "right", "below", "above", "free"] = "main"
    cut: Vec | None = None
    kind: Literal["full", "removed", "contour", "detail"] = "full"
    parent: str = ""
    window: tuple[Vec, float] | None = None
    gaps: tuple[tuple[Vec, Vec], ...] = ()
    caption: Words = ""
    without: tuple[str, ...] = ()
    """The parts of an assembly that are taken off."""
    only: tuple[str, ...] = ()
    """Or those that alone are shown."""
    room: float = 1.0
    """The paper that a detail may take, over the usual."""

    @property
    def normal(self) -> Vec:
        """Return the direction towards the viewer."""
        return cross(self.right, self.up)

    def flat(self, point: Vec) -> complex:
        """Project a point of the part onto the view's plane."""
        return complex(inner(point, self.right), inner(point, self.up))

    def holds(self, point: Vec) -> bool:
        """Tell whether a point lies in the cutting plane."""
        return self.cut is not None and abs(inner(plus(point, self.cut, -1), self.normal)) < 0.02


@dataclass(frozen=True)
class Cylinder:
    """This is a cylindrical surface, given by the two ends of its axis."""

    start: Vec
    end: Vec
    diameter: float
    internal: bool = False
    interrupted: bool = False
    """A keyway or a slot takes away its upper side in the view: marks go below, and its size on extension lines."""


@dataclass(frozen=True)
class Flat:
    """A plane face, seen on edge between two points. `normal` points out of the material."""

    a: Vec
    b: Vec
    normal: Vec
    mirror: Vec | None = None
    """The centre of a ring-shaped face, which is seen again beyond it."""


@dataclass(frozen=True, kw_only=True)
class Size:
    """Says how a size is written.

    `fit` is an ISO 286 class, or a pair such as H7/k6; `limits` are deviations given outright.
    """

    view: str
    fit: str = ""
    limits: tuple[float, float] | None = None
    count: int = 1
    reference: bool = False
    suffix: Words = ""

    @property
    def value(self) -> float:
        """Return the nominal size."""
        raise NotImplementedError

    @property
    def deviations(self) -> tuple[float, float] | None:
        """Return the upper and the lower deviation, from the fit or as given."""
        return deviations(self.value, self.fit) if self.fit and "/" not in self.fit else self.limits


@dataclass(frozen=True)
class Length(Size):
    """Measures from `a` to `b` along a direction. Sizes with one `chain` name form a chain, which must stay open."""

    a: Vec
    b: Vec
    along: Vec
    side: Vec | None = None
    """Where the dimension would best stand."""
    chain: str = ""
    counted: Literal["places", "chamfers", "slots"] = "places"
    across: bool = False
    """It may stand right between its two points, as a wall's thickness does."""
    local: bool = False
    """It may stand on the part, beside its feature."""

    @property
    def value(self) -> float:
        """Return the distance along the direction."""
        return round(abs(inner(plus(self.b, self.a, -1), self.along)), 6)


@dataclass(frozen=True)
class Diameter(Size):
    """Sizes a cylinder, a thread if it has a `pitch` (0 for a coarse one), or a circle of holes if `virtual`."""

    surface: Cylinder
    pitch: float | None = None
    datum: str = ""
    virtual: bool = False
    others: tuple[Vec, ...] = ()
    """The starts of the like holes, on any of which the size may be shown."""

    @property
    def value(self) -> float:
        """Return the cylinder's diameter."""
        return round(self.surface.diameter, 6)


@dataclass(frozen=True)
class Radius(Size):
    """Sizes the arc about `centre` that passes through `on_arc`."""

    centre: Vec
    on_arc: Vec

    @property
    def value(self) -> float:
        """Return the distance from the centre to the arc."""
        return round(float(np.linalg.norm(plus(self.on_arc, self.centre, -1))), 6)


@dataclass(frozen=True)
class Angle(Size):
    """Measures between the rays from `vertex` through `a` and through `b`."""

    vertex: Vec
    a: Vec
    b: Vec

    @property
    def value(self) -> float:
        """Return the angle in degrees."""
        cosine = inner(direction(self.vertex, self.a), direction(self.vertex, self.b))
        return round(float(np.degrees(np.arccos(cosine))), 4)


@dataclass(frozen=True)
class Finish:
    """Gives a surface its roughness, as Ra in micrometres."""

    view: str
    surface: Cylinder | Flat
    roughness: float


@dataclass(frozen=True)
class Tolerance:
    """Puts frames on one surface, each a control, its value and the datums that form its common base."""

    view: str
    surface: Cylinder | Flat
    frames: tuple[tuple[Control, float, tuple[str, ...]], ...]


@dataclass(frozen=True)
class Datum:
    """Names a plane face as a base for tolerances."""

    view: str
    surface: Flat
    name: str


@dataclass(frozen=True)
class Callout:
    """Words on a leader that ends on the part."""

    view: str
    at: Vec
    text: Words


Feature = Size | Finish | Tolerance | Datum | Callout


@dataclass(frozen=True)
class Axis:
    """A centre line; seen from its end, a cross over a circle of `diameter`."""

    start: Vec
    end: Vec
    diameter: float


@dataclass(frozen=True)
class Toothing(Axis):
    """A toothed rim whose tips are on `diameter`."""

    pitch: float
    root: float


@dataclass(frozen=True)
class Thread(Axis):
    """This is a thread between its `minor` diameter and `diameter`, or a spline, which has the same lines."""

    minor: float
    internal: bool = False
    splined: bool = False


@dataclass(frozen=True)
class BlindAxis(Axis):
    """This is the axis of a hole that does not show from the side unless it is cut."""


@dataclass(frozen=True)
class HoleCircle(Axis):
    """The circle through the centres of a ring of holes."""


@dataclass(frozen=True)
class Guide:
    """A thin or chain line in one view: a rack's pitch line, a neighbouring part, another position."""

    view: str
    points: tuple[Vec, ...]
    pen: Literal["outline", "thin", "centre", "phantom"]


@dataclass(frozen=True)
class Rib:
    """Marks where a section runs along a rib, which is outlined and left unhatched."""

    view: str
    points: tuple[Vec, ...]


@dataclass(frozen=True)
class Member:
    """Like pieces of a welded part: a line of its cut list, and the `spots` of a view on which its balloon may end."""

    name: Words
    stock: Words
    size: tuple[float, ...]
    """A length, or a plate's three sizes."""
    quantity: int
    mass: float
    view: str
    spots: tuple[Vec, ...]


Convention = Axis | Guide | Rib


@dataclass(frozen=True)
class DataTable:
    """The gear table: groups of rows, each a name, a symbol and a value with its deviations, if it has any."""

    groups: tuple[tuple[tuple[Words, str, Words | float, tuple[float, float] | None], ...], ...]
    mate: str = ""
    """The id of the mating part, whose designation the last row gives."""


@dataclass(frozen=True)
class Drawing:
    """Declares all that a sheet shows besides the solid and the title block."""

    views: tuple[View, ...]
    features: tuple[Feature, ...]
    conventions: tuple[Convention, ...] = ()
    notes: tuple[Words, ...] = ()
    roughness: float | None = 6.3
    """Of the surfaces with no mark. None leaves them as cast or as delivered."""
    table: DataTable | None = None
    data: tuple[Words, ...] = ()
    """Technical data, on an assembly."""
    noted_radii: tuple[float, ...] = ()
    """Radii that the notes give."""
    paper: str = "A4"
    """The smallest sheet to use."""
    least_scale: float = 0.0
    """For a part so slender, or so plain, that its overall size is no guide."""
    members: tuple[Member, ...] = ()
    """Of a welded part."""
    sections: tuple[tuple[str, tuple[Vec, ...]], ...] = ()
    """Details that show a cut face of their own, each by its view's name and the corners of that face."""
    from_projections: Callable[[Callable[[View], Any]], Drawing] | None = None
    """For a part whose sizes go to whichever views show them: gives the whole drawing, from a view's `Projection`."""
