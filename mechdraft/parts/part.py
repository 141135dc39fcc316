"""A part, made or bought. Its solids are built when they are first asked for."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import cadquery as cq
import numpy as np

from mechdraft.drafting.features import Convention, Drawing
from mechdraft.drafting.views import topology
from mechdraft.language import Phrase
from mechdraft.parts.blank import Blank
from mechdraft.parts.geometry.mesh import Mesh, bounds_of, tessellate
from mechdraft.parts.part_cache import PartCache
from mechdraft.standards.materials import Material

Colour = tuple[float, float, float]
STEEL: Colour = (0.72, 0.74, 0.77)
DARK_STEEL: Colour = (0.33, 0.35, 0.39)
SHAFT: Colour = (0.55, 0.68, 0.82)
GEAR: Colour = (0.86, 0.70, 0.33)
BRONZE: Colour = (0.76, 0.47, 0.24)
CASTING: Colour = (0.42, 0.58, 0.48)
PAINTED: Colour = (0.56, 0.60, 0.63)
MOTOR: Colour = (0.20, 0.38, 0.66)
ACCENT: Colour = (0.78, 0.33, 0.25)
SOFT: Colour = (0.85, 0.80, 0.66)


@dataclass(eq=False)
class Part:
    """This is one part, with the means to build its bodies.

    `shape` builds the body that is drawn. Where the true body has more, such as teeth, `finish` adds it to that one.
    A part with a `drawing` is made; the others are "standard" or "other" bought items. One that is not `listed` comes
    with another, as a motor's shaft does.
    """

    id: str
    name: Phrase
    material: Material
    colour: Colour
    shape: Callable[[], cq.Shape]
    drawing: Drawing | None = None
    finish: Callable[[cq.Shape], cq.Shape] | None = None
    category: Literal["made", "standard", "other"] = "made"
    uncut: bool = False
    """Shown whole where a section passes along it."""
    fastener: bool = False
    enclosure: bool = False
    """A lid or a guard, which is taken off to see the mechanism."""
    listed: bool = True
    hatched_solids: int | None = None
    """How many of its solids a section hatches, where not all: the rest are balls or rollers."""
    catalogue_mass: float | None = None
    removed: Callable[[], float] | None = None
    """The volume that `finish` takes away, where that is quicker to reckon than to measure."""
    axes: tuple[Convention, ...] = ()
    """A bought item's conventional lines."""
    blanks: tuple[Blank, ...] = ()
    cache: PartCache = field(default_factory=PartCache)
    _meshes: dict[tuple[float, bool], Mesh] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def outline(self) -> cq.Shape:
        """Return the body that is drawn."""
        return self.cache.shape("outline", lambda: _plain(self.shape()))

    @cached_property
    def solid(self) -> cq.Shape:
        """Return the true body."""
        finish = self.finish
        return self.cache.shape("solid", lambda: _plain(finish(self.untouched(False)))) if finish else self.outline

    def untouched(self, true: bool = True) -> cq.Shape:
        """Return a body as it was made. OCCT's operations nudge the shapes that they are given, by the last digit."""
        body = self.solid if true else self.outline
        return self.cache.shape("solid" if true and self.finish else "outline", lambda: body)

    @cached_property
    def fineness(self) -> float:
        """Return the usual tolerance of its mesh, in mm."""
        return max(round(float(np.ptp(bounds_of(self.outline), axis=1).max()) / 5000, 2), 0.1)

    def mesh(self, tolerance: float | None = None, true: bool = True) -> Mesh:
        """Return the triangles of its true body, or of the one that is drawn."""
        deflection = tolerance or self.fineness
        finished = true and bool(self.finish)
        key = deflection, finished
        if key not in self._meshes:
            self._meshes[key] = self.cache.mesh(
                key, lambda: tessellate(self.solid if finished else self.outline, deflection)
            )
        return self._meshes[key]

    @cached_property
    def mass(self) -> float:
        """Return its mass in kilograms, from the catalogue or from its true volume."""
        if self.catalogue_mass is not None:
            return self.catalogue_mass
        return self.cache.data("volume", self._volume) * self.material.density * 1e-9  # kg/m3 to kg/mm3

    def _volume(self) -> float:
        if self.removed:
            return self.outline.Volume() - self.removed()
        return sum(solid.Volume() for solid in topology.solids(self.solid))

    @property
    def conventions(self) -> tuple[Convention, ...]:
        """Return its centre lines, pitch lines and threads."""
        return self.drawing.conventions if self.drawing else self.axes


def _plain(shape: cq.Shape) -> cq.Shape:
    """Booleans wrap their result in a compound, which STEP would turn into an assembly of one."""
    solids = topology.solids(shape)
    return solids[0] if len(solids) == 1 else cq.Compound.makeCompound(solids)
