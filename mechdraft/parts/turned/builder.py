"""What the lands and the cuts of a turned part declare their sizes to."""

import math
from dataclasses import dataclass, field, replace
from typing import Any

from mechdraft.drafting.features import Convention, Cylinder, Diameter, Feature, Finish, Flat, Tolerance, View
from mechdraft.language import Words
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Control
from mechdraft.shapes.vectors import Vec, X, Y, minus, plus
from mechdraft.standards.fits import tolerance

MAIN = "main"
END = "end"
MILLED_FINISH = 3.2
FINE_FINISH = 1.6
CLOSE_LIMITS = (0.05, -0.05)
"""The deviations of a size that places a fitted feature."""
FACE_RUNOUT_GRADE = 7
PREFERRED_TOLERANCES = (1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8)


def control_value(control: Control, size: float, grade: int = 6) -> float:
    """Return half the size's tolerance for form, or the whole for position, down to a preferred value (GOST 24643)."""
    width = tolerance(size, grade) / (2 if control == "cylindricity" else 1)
    decade = 10 ** math.floor(math.log10(width) + 1e-9)
    return round(max(step * decade for step in PREFERRED_TOLERANCES if step * decade <= width + 1e-9), 5)


@dataclass
class DrawingBuilder:
    """This collects a turned part's drawing while it is being declared."""

    form: Turned
    views: list[View] = field(default_factory=list)
    features: list[Feature] = field(default_factory=list)
    conventions: list[Convention] = field(default_factory=list)
    notes: list[Words] = field(default_factory=list)
    noted_radii: list[float] = field(default_factory=list)

    @property
    def up(self) -> Vec:
        """The direction that is up in the main view. A keyway on +X is on top in a section, and else in front."""
        return X if self.form.inside else minus(Y)

    @property
    def datums(self) -> tuple[str, ...]:
        """The letters of the lands that are datums."""
        return tuple(land.datum for land in (*self.form.outside, *self.form.inside) if land.datum)

    def at(self, z: float, radius: float) -> Vec:
        """Return a point of the main view."""
        return plus((0, 0, z), self.up, radius)

    def end_view(self) -> str:
        """Ask for the view from the left, which shows the face at z = 0, and return its name."""
        self.views = [view for view in self.views if view.name != END]
        self.views.insert(1, View(END, Y, X, place="right"))
        return END

    def add_detail_view(self, name: str, centre: Vec, radius: float, **options: Any) -> None:
        """Add an enlarged detail of the main view. The `options` are further fields of its `View`."""
        detail = replace(self.views[0], name=name, place="free", kind="detail", parent=MAIN, window=(centre, radius))
        self.views.append(replace(detail, **options))

    def interrupt(self, diameter: float) -> None:
        """Say that a cut takes away the upper side of the cylinders of this diameter, so that their marks move."""
        for index, feature in enumerate(self.features):
            if isinstance(feature, Diameter | Finish | Tolerance):
                surface = feature.surface
                if isinstance(surface, Cylinder) and surface.diameter == diameter:
                    self.features[index] = replace(feature, surface=replace(surface, interrupted=True))

    def shoulder(self, z: float, inside: float, outside: float, way: int) -> Flat:
        """Return the ring-shaped face between two radii, which looks `way` along the axis."""
        return Flat(self.at(z, inside), self.at(z, outside), normal=(0, 0, way), mirror=(0, 0, z))

    def add_face_runout(self, face: Flat, diameter: float) -> None:
        """Hold a face of this outside diameter true to the datums."""
        runout = control_value("runout", diameter, FACE_RUNOUT_GRADE)
        self.features.append(Tolerance(MAIN, face, (("runout", runout, self.datums),)))
