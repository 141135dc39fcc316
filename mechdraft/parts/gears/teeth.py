"""True involute teeth on a blank.

A boolean for each tooth takes ten seconds on a wheel. So the faces of one tooth are made directly, and the same faces
stand at every pitch round the rim, in place of the blank's tip cylinder.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import cadquery as cq
import numpy as np
from OCP.BRepTools import BRepTools
from OCP.Geom import Geom_ConicalSurface, Geom_CylindricalSurface, Geom_SurfaceOfLinearExtrusion
from OCP.gp import gp_Ax1, gp_Ax3, gp_Dir, gp_Pnt, gp_Trsf
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Iterator, TopoDS_Shell, TopoDS_Solid, TopoDS_Wire

from mechdraft.errors import BuildError
from mechdraft.language.messages import message
from mechdraft.parts.geometry.mesh import vertices_of
from mechdraft.parts.geometry.patches import BUILDER, PatchEdge, PatchVertex, Side, face, spline, twisted
from mechdraft.shapes.tooth import Gear, Tooth

POINTS = 12
SHARES = np.linspace(0, 1, POINTS)
FILLET, FLANK, TIP, FAR_FLANK, FAR_FILLET = range(5)
"""The strips of a tooth, going anticlockwise. A strip lies between the rail of its own number and the next one."""
STRIPS = 5
TWIST_STEP = 0.08
"""Between the points of a helix, in radians."""


class _Pitch:
    """One tooth, with the root that follows it. Levels are the two ends, and a herringbone's middle."""

    def __init__(self, tooth: Tooth, start: float, end: float, chamfer: float, phase: float) -> None:
        self.tooth = tooth
        self.chamfer = chamfer
        self.phase = phase
        self.tip = tooth.tip_diameter / 2
        self.levels = [start, (start + end) / 2, end] if tooth.herringbone else [start, end]
        self.count = max(6, 4 + int(abs(self._turn(self.levels[1]) - self._turn(start)) / TWIST_STEP))
        self.curves = {FILLET: np.array(tooth.fillet(POINTS)), FLANK: np.array(tooth.flank(POINTS, self.tip))}
        self.corners = [self._corners(index) for index in range(len(self.levels))]
        self.rails = [
            [PatchEdge.rising(a, b, self.count) for a, b in zip(low, high, strict=True)]
            for low, high in pairwise(self.corners)
        ]
        self.faces: list[Any] = []
        self.ends: tuple[list[PatchEdge], list[PatchEdge]] = [], []
        """The edges in each end's plane."""
        rows = [self._across(index) for index in range(len(self.levels))]
        for band, (low, high) in enumerate(pairwise(rows)):
            self.faces += [self._strip(band, strip, low[strip], high[strip]) for strip in range(STRIPS)]

    def _turn(self, z: Any) -> Any:
        return self.phase + self.tooth.twist(z - (self.levels[0] + self.levels[-1]) / 2)

    def _inwards(self, index: int) -> int:
        return 1 if index == 0 else -1 if index == len(self.levels) - 1 else 0

    def _corners(self, index: int) -> list[PatchVertex]:
        """Where the six rails meet a level. Those of the tip stop at its chamfer."""
        z = self.levels[index]
        fillet = self.curves[FILLET]
        flank = self.curves[FLANK]
        places = [(*fillet[0], z), (*flank[0], z), (*flank[-1], z + self._inwards(index) * self.chamfer)]
        return [
            PatchVertex.at(r, side * half + self._turn(at), at) for side in (-1, 1) for r, half, at in places[::-side]
        ]

    def _curve(
        self, radii: np.ndarray, angles: np.ndarray, heights: np.ndarray, start: PatchVertex, end: PatchVertex
    ) -> PatchEdge:
        return PatchEdge.on(spline(radii * np.exp(1j * (angles + self._turn(heights))), heights), (0, 1), start, end)

    def _across(self, index: int) -> list[list[tuple[PatchEdge, np.ndarray]]]:
        """For each strip, its edges at a level, each with its path as the strip's own parameter + i z."""
        corners = self.corners[index]
        z = self.levels[index]
        inwards = self._inwards(index)
        level = np.full(POINTS, z)
        bevels = []
        row: list[list[tuple[PatchEdge, np.ndarray]]] = [[] for _ in range(STRIPS)]
        for side, (fillet, flank) in ((-1, (FILLET, FLANK)), (1, (FAR_FILLET, FAR_FLANK))):
            radii, angles = self.curves[FILLET][::-side].T
            row[fillet] = [(self._curve(radii, side * angles, level, *corners[fillet : fillet + 2]), SHARES + 1j * z)]
            if inwards and self.chamfer:
                row[flank], bevel = self._chamfered(index, side)
                bevels.append(bevel)
            else:
                radii, angles = self.curves[FLANK][::-side].T
                row[flank] = [(self._curve(radii, side * angles, level, *corners[flank : flank + 2]), SHARES + 1j * z)]
        crest = corners[TIP : TIP + 2]
        row[TIP] = [(PatchEdge.arc(*crest), np.array([complex(each.angle, each.z) for each in crest]))]
        if inwards:
            edges = [[edge for edge, _ in strip] for strip in row]
            top = self._bevel(index, edges[TIP][0], *bevels) if bevels else edges[TIP][0]
            end = self.ends[0] if inwards > 0 else self.ends[1]
            end.extend((edges[FILLET][0], edges[FLANK][0], top, edges[FAR_FLANK][-1], edges[FAR_FILLET][0]))
        return row

    def _chamfered(
        self, index: int, side: int
    ) -> tuple[list[tuple[PatchEdge, np.ndarray]], tuple[PatchVertex, PatchEdge, np.ndarray]]:
        """A flank's two edges at an end; and the corner between them, with the outer edge and its angles + i rises."""
        tooth = self.tooth
        z = self.levels[index]
        inwards = self._inwards(index)
        lip = self.tip - self.chamfer
        first, last = tooth.roll(self.curves[FLANK][0, 0]), tooth.roll(self.tip)
        inner = np.array(tooth.flank(POINTS, lip))
        rises = self.chamfer * SHARES
        outer = np.array([(radius, tooth.half_angle(radius)) for radius in (lip + rises).tolist()])
        middle = PatchVertex.at(lip, side * inner[-1, 1] + self._turn(z), z)
        corners = self.corners[index]
        root, tip = (corners[FLANK], corners[TIP]) if side < 0 else (corners[FAR_FILLET], corners[FAR_FLANK])
        edges = []
        for curve, heights, ends in (
            (inner, np.full(POINTS, z), (root, middle)),
            (outer, z + inwards * rises, (middle, tip)),
        ):
            radii, angles = curve[::-side].T
            heights = heights[::-side]
            shares = (np.sqrt(np.maximum((radii / tooth.base_radius) ** 2 - 1, 0)) - first) / (last - first)
            edge = self._curve(radii, side * angles, heights, *ends[::-side])
            edges.append((edge, (shares if side < 0 else 1 - shares) + 1j * heights))
        return edges[::-side], (middle, edge, side * angles + self._turn(heights) + 1j * rises[::-side])

    def _bevel(self, index: int, crest: PatchEdge, *sides: tuple[PatchVertex, PatchEdge, np.ndarray]) -> PatchEdge:
        """Adds the chamfer's face, and returns its edge in the end's plane."""
        inwards = self._inwards(index)
        ((near, up, rising), (far, down, falling)) = sides
        axes = gp_Ax3(gp_Pnt(0, 0, self.levels[index]), gp_Dir(0, 0, inwards), gp_Dir(1, 0, 0))
        lip = PatchEdge.arc(near, far)
        paths = np.array([rising[0], falling[-1]]), falling, np.array([rising[-1], falling[0]]), rising
        outline = [
            (edge, way * inwards, inwards * path.real + math.sqrt(2) * 1j * path.imag)
            for edge, way, path in zip((lip, down, crest, up), (1, -1, -1, -1), paths, strict=True)
        ]
        self.faces.append(face(Geom_ConicalSurface(axes, math.pi / 4, self.tip - self.chamfer), outline[::inwards]))
        return lip

    def _strip(self, band: int, strip: int, low: Sequence[Any], high: Sequence[Any]) -> Any:
        start, end = self.levels[band : band + 2]
        rails = self.rails[band][strip : strip + 2]
        if strip == TIP:
            return _between(Geom_CylindricalSurface(gp_Ax3(), self.tip), low, high, rails)
        side = -1 if strip < TIP else 1
        radii, angles = self.curves[min(strip, FAR_FILLET - strip)][::-side].T
        section = radii * np.exp(1j * side * angles)
        if not self.tooth.helix:
            curve = spline(section * np.exp(1j * self.phase), np.zeros(POINTS))
            return _between(Geom_SurfaceOfLinearExtrusion(curve, gp_Dir(0, 0, 1)), low, high, rails)
        heights = np.linspace(start, end, self.count)
        low, high = (
            [(edge, at.real + 1j * (at.imag - start) / (end - start)) for edge, at in row] for row in (low, high)
        )
        return _between(twisted(section, self._turn(heights), heights), low, high, rails)

    def root(self, onwards: TopLoc_Location) -> tuple[list[Any], tuple[PatchEdge, PatchEdge]]:
        """Return its faces and its edge at each end, up to the next tooth, which stands at a location."""
        pairs = [(row[-1], row[0].turned(2 * math.pi / self.tooth.teeth, onwards)) for row in self.corners]
        rows = [[(PatchEdge.arc(*pair), np.array([complex(each.angle, each.z) for each in pair]))] for pair in pairs]
        surface = Geom_CylindricalSurface(gp_Ax3(), self.tooth.root_diameter / 2)
        bands = zip(pairwise(rows), self.rails, strict=True)
        faces = [_between(surface, *ends, (rails[-1], rails[0].moved(onwards))) for ends, rails in bands]
        return faces, (rows[0][0][0], rows[-1][0][0])


def _between(surface: Any, low: Sequence[Any], high: Sequence[Any], rails: Sequence[PatchEdge]) -> Any:
    """The face between two rows of edges and two rails."""
    sides: list[Side] = [(edge, 1, path) for edge, path in low]
    sides.append((rails[1], 1, (low[-1][1][-1], high[-1][1][-1])))
    sides += [(edge, -1, path) for edge, path in reversed(high)]
    return face(surface, [*sides, (rails[0], -1, (low[0][1][0], high[0][1][0]))])


def spaces_volume(gear: Gear, chamfer: float) -> float:
    """Return the volume of all the tooth spaces in a chamfered blank."""
    tooth = gear.tooth
    tip = gear.tooth.tip_diameter / 2
    radii, angles = np.array([*tooth.fillet(60), *tooth.flank(200, tip)]).T
    widths = gear.width - 2 * np.maximum(radii - tip + chamfer, 0)
    return float(np.trapezoid((2 * math.pi - 2 * tooth.teeth * angles) * radii * widths, radii))


def cut_teeth(blank: cq.Shape, gear: Gear, start: float, chamfer: float, phase: float) -> cq.Shape:
    """Return a blank with true teeth in place of its rim.

    The blank's rim begins at z = `start`. `phase` is the angle from +X to the middle of a tooth, in degrees.
    """
    tooth = gear.tooth
    ends = (start, start + gear.width)
    if tooth.half_angle(tooth.tip_diameter / 2) <= 0:
        raise BuildError(
            message("the {teeth} teeth come to a point below their tips; lessen their shift", teeth=tooth.teeth)
        )
    shell = TopoDS_Shell()
    outlines = (TopoDS_Wire(), TopoDS_Wire())
    add = BUILDER.Add
    BUILDER.MakeShell(shell)
    for outline in outlines:
        BUILDER.MakeWire(outline)
        outline.Closed(True)
    for place, faces, edges in _round_the_rim(_Pitch(tooth, *ends, chamfer, math.radians(phase))):
        for shapes, whole in zip((faces, *edges), (shell, *outlines), strict=True):
            for shape in shapes:
                add(whole, shape.Moved(place))
    for each in _rest_of(blank, tooth, ends, (outlines[0].Reversed(), outlines[1])):
        add(shell, each)
    shell.Closed(True)
    BUILDER.MakeSolid(solid := TopoDS_Solid())
    add(solid, shell)
    return cq.Solid(solid)


def _round_the_rim(pitch: _Pitch) -> Iterator[tuple[TopLoc_Location, list[Any], list[list[Any]]]]:
    """Each tooth's place, with the faces and the end edges to put there.

    The places are powers of one location, so that OCCT knows one tooth's last edge for the next one's first. The last
    root is made apart, as it must end on the first tooth.
    """
    teeth = pitch.tooth.teeth
    turn = gp_Trsf()
    turn.SetRotation(gp_Ax1(gp_Pnt(), gp_Dir(0, 0, 1)), 2 * math.pi / teeth)
    step = TopLoc_Location(turn)
    for onwards, numbers in ((step, range(teeth - 1)), (step.Powered(1 - teeth), [teeth - 1])):
        faces, last = pitch.root(onwards)
        edges = [[edge.shape for edge in (*own, arc)] for own, arc in zip(pitch.ends, last, strict=True)]
        yield from ((step.Powered(number), pitch.faces + faces, edges) for number in numbers)


def _polar(shape: cq.Shape) -> list[tuple[float, float]]:
    return [(math.hypot(x, y), z) for x, y, z in vertices_of(shape).tolist()]


def _rest_of(blank: cq.Shape, tooth: Tooth, ends: tuple[float, float], outlines: Sequence[Any]) -> Iterator[Any]:
    """The blank's faces but for its rim, and the rim's two ends with the teeth for their outlines."""
    found = 0
    sound = True

    for plain in blank.Faces():
        own = _polar(plain)
        if max(own)[0] < tooth.root_diameter / 2 - 1e-6 or not all(ends[0] - 1e-6 < z < ends[1] + 1e-6 for _, z in own):
            yield plain.wrapped
        elif plain.geomType() == "PLANE":
            end = plain.wrapped.EmptyCopied()
            outer = BRepTools.OuterWire_s(plain.wrapped)
            wires = TopoDS_Iterator(plain.wrapped)
            _, level = own[0]
            near_outline, far_outline = outlines
            BUILDER.Add(end, far_outline if level > sum(ends) / 2 else near_outline)
            while wires.More():
                if not wires.Value().IsSame(outer):
                    BUILDER.Add(end, wires.Value())
                    sound &= max(_polar(cq.Wire(wires.Value())))[0] < tooth.root_diameter / 2 - 1e-6
                wires.Next()
            found += 1
            yield end
    if found != 2 or not sound:
        raise BuildError(
            message(
                "the {teeth} teeth of module {module:g} reach into their shaft or hub",
                teeth=tooth.teeth,
                module=tooth.module,
            )
        )
