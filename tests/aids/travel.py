"""Whether one placed part strikes another as it travels in a straight line.

The faces of the mover that look ahead and those of the obstacle that look back are projected along the way. Where two
overlap, the distance between their planes is the travel. Nothing is sampled, so a thin obstacle cannot be missed.
Each face is first shrunk by more than the mesh's error, so that mating cylinders of one diameter slide freely.
"""

from functools import cache, cached_property

import numpy as np
import shapely

from mechdraft.drafting.features import Toothing
from mechdraft.parts.geometry.mesh import matrix

DEFLECTION = 0.05
MARGIN = 0.04
"""Each projected face is shrunk by so much. Two margins exceed the deflection."""
TOUCH = 0.08
"""Faces that are nearer than this, or cross by less, only touch."""
FEWEST_MERGED = 5
"""So many triangles in one plane are merged into one polygon."""


@cache
def _axes(way):
    """Two directions across a way and the way itself, as columns. Opposite ways share the first two."""
    way = np.array(way)
    along = way if tuple(way) > tuple(-way) else -way
    first = np.cross(along, np.eye(3)[abs(along).argmin()])
    first /= np.linalg.norm(first)
    return np.stack([first, np.cross(along, first), way], axis=1)


def _shrunk(corners):
    """Triangles in a plane, each shrunk by the margin towards the centre of its inscribed circle, or None."""
    sides = np.linalg.norm(np.roll(corners, 1, axis=1) - np.roll(corners, -1, axis=1), axis=2)
    centres = (corners * sides[..., None]).sum(axis=1, keepdims=True) / sides.sum(axis=1)[:, None, None]
    a, b = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    radii = abs(a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) / sides.sum(axis=1)
    scale = 1 - MARGIN / radii
    return np.where(scale > 0.01, shapely.polygons(centres + (corners - centres) * scale[:, None, None]), None)


class _Faces:
    """The faces that look along the third coordinate. Each has its box, and its plane as depth = a x + b y + c."""

    def __init__(self, corners, normals):
        ahead = normals[:, 2] > 0.02
        self._corners, normals = corners[ahead], normals[ahead]
        offsets = (normals * self._corners[:, 0]).sum(axis=1)
        low, high = self._corners.min(axis=1), self._corners.max(axis=1)
        keys = np.c_[normals.round(4), offsets.round(2)] @ (1, 3e4, 9e8, np.pi)
        _, groups, counts = np.unique(keys, return_inverse=True, return_counts=True)
        kept, self._merged = np.ones(len(keys), bool), {}
        for group in np.flatnonzero(counts >= FEWEST_MERGED):
            first, *others = own = np.flatnonzero(groups == group)
            low[first], high[first], kept[others] = low[own].min(axis=0), high[own].max(axis=0), False
            self._merged[first] = own
        self._triangles = np.flatnonzero(kept)
        self.planes = (np.c_[-normals[:, :2], offsets] / normals[:, 2:])[kept]
        self.low, self.high = low[kept], high[kept]
        self._polygons, self._made = np.full(kept.sum(), None), np.zeros(kept.sum(), bool)

    def polygons(self, faces):
        """The projections of some faces, which are made when they are first asked for."""
        fresh = np.unique(faces[~self._made[faces]])
        if len(fresh):
            self._polygons[fresh] = _shrunk(self._corners[self._triangles[fresh], :, :2])
            for face in fresh:
                if (own := self._merged.get(self._triangles[face])) is not None:
                    whole = shapely.union_all(shapely.polygons(self._corners[own, :, :2].round(5)))
                    self._polygons[face] = whole.buffer(-MARGIN, join_style="mitre")
            shapely.prepare(self._polygons[fresh])
            self._made[fresh] = True
        return self._polygons[faces]


def _is_wheel(part):
    return any(isinstance(line, Toothing) for line in part.conventions)


def _without_rack_teeth(corners):
    """Which triangles of a rack, whose tips are on z = 0, stop a pinion that rolls along it.

    These are all that do not look upwards, and the flanks at the ends of a length that has no teeth.
    """
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    upwards = normals[:, 2] > 0.05 * np.linalg.norm(normals, axis=1)
    on_top = abs(corners[..., 2]) < 1e-6
    tips = corners[on_top.all(axis=1), :, 0]
    lengths = np.ptp(tips, axis=1)
    plain_ends = tips[lengths > 3 * np.median(lengths)].round(4)
    return ~upwards | (on_top & np.isin(corners[..., 0].round(4), plain_ends)).any(axis=1)


class _Form:
    """A part's drawn body in one attitude. With `rooted`, it has no teeth."""

    def __init__(self, part, turn, rooted):
        vertices, triangles = part.mesh(DEFLECTION, true=False)
        vertices = vertices.copy()
        for rim in (line for line in part.conventions if rooted and isinstance(line, Toothing)):
            radii = np.hypot(vertices[:, 0], vertices[:, 1])
            teeth = (
                (radii > rim.root / 2) & (vertices[:, 2] > rim.start[2] - 1e-6) & (vertices[:, 2] < rim.end[2] + 1e-6)
            )
            vertices[teeth, :2] *= (rim.root / 2 / radii[teeth])[:, None]
        if rooted and not _is_wheel(part):
            triangles = triangles[_without_rack_teeth(vertices[triangles])]
        corners = (vertices @ turn.T)[triangles]
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        areas = np.linalg.norm(normals, axis=1)
        self.corners, self.normals = corners[areas > 1e-6], normals[areas > 1e-6] / areas[areas > 1e-6, None]
        self._faces, self._boxes = {}, {}

    def faces(self, way):
        if way not in self._faces:
            axes = _axes(way)
            self._faces[way] = _Faces(self.corners @ axes, self.normals @ axes)
        return self._faces[way]

    def box(self, way):
        if way not in self._boxes:
            points = self.corners.reshape(-1, 3) @ _axes(way)
            self._boxes[way] = np.array([points.min(axis=0), points.max(axis=0)])
        return self._boxes[way]


def _strikes(mover, obstacle, way, shift, reach):
    """Whether one form, which is `shift` from the other, strikes it within `reach`."""
    shift = shift @ _axes(way)
    ahead, back = mover.faces(way), obstacle.faces(tuple(-np.array(way) + 0.0))
    if not (len(ahead.low) and len(back.low)):
        return False
    low = ahead.low + shift + (2 * MARGIN, 2 * MARGIN, -10 * TOUCH)
    high = ahead.high + shift + (-2 * MARGIN, -2 * MARGIN, reach)
    back_low, back_high = np.c_[back.low[:, :2], -back.high[:, 2]], np.c_[back.high[:, :2], -back.low[:, 2]]
    own = np.flatnonzero(((low < back_high.max(axis=0)) & (high > back_low.min(axis=0))).all(axis=1))
    other = np.flatnonzero(((back_low < high.max(axis=0)) & (back_high > low.min(axis=0))).all(axis=1))
    near = np.ones((len(own), len(other)), bool)
    for axis in range(3):
        near &= (low[own, axis, None] < back_high[other, axis]) & (high[own, axis, None] > back_low[other, axis])
    rows, columns = np.nonzero(near)
    # A few pairs from all over the parts come first, since the first blow settles it.
    spread = np.random.default_rng(0).permutation(len(rows))
    return any(
        _any_blow(ahead, own[rows[batch]], back, other[columns[batch]], shift, reach)
        for batch in np.split(spread, (30, 300, 3000))
        if len(batch)
    )


def _any_blow(ahead, own, back, other, shift, reach):
    """Whether, of some pairs of faces, any overlap in projection with a gap between nought and the reach."""
    moved, still = shapely.transform(ahead.polygons(own), lambda points: points + shift[:2]), back.polygons(other)
    meeting = np.flatnonzero(shapely.intersects(still, moved))
    points, pairs = shapely.get_coordinates(shapely.intersection(moved[meeting], still[meeting]), return_index=True)
    front, rear = ahead.planes[own[meeting[pairs]]], back.planes[other[meeting[pairs]]]
    gaps = -(rear[:, :2] * points).sum(axis=1) - rear[:, 2]
    gaps -= (front[:, :2] * (points - shift[:2])).sum(axis=1) + front[:, 2] + shift[2]
    slopes = np.minimum(np.linalg.norm(front[:, :2], axis=1), np.linalg.norm(rear[:, :2], axis=1))
    slack = TOUCH * np.minimum(np.hypot(1, slopes), 10)
    return bool(set(pairs[gaps > -slack]) & set(pairs[gaps < reach - slack]))


def in_mesh(a, b):
    """Whether two parts are gears that the drawings name as mates."""
    tables = ((one.drawing.table, other) for one, other in ((a, b), (b, a)) if one.drawing)
    return any(table and table.mate == other.id for table, other in tables)


def unit_vector(vector):
    return tuple((np.array(vector, float) / np.linalg.norm(vector)).round(9) + 0.0)


class Space:
    """The placed parts of one assembly, which are known by their indices."""

    def __init__(self, items):
        self.items = list(items)
        self.matrices = [matrix(item.location) for item in self.items]
        self._forms, self._boxes, self._blows = {}, {}, {}

    @cached_property
    def _turns(self):
        return [(each[:3, :3].round(7) + 0.0).tobytes() for each in self.matrices]

    def _form(self, index, rooted=False):
        key = self.items[index].part, self._turns[index], rooted
        if key not in self._forms:
            self._forms[key] = _Form(self.items[index].part, self.matrices[index][:3, :3], rooted)
        return self._forms[key]

    def boxes(self, way):
        """The least and the most of each part across a way and along it."""
        if way not in self._boxes:
            origins = np.array([each[:3, 3] for each in self.matrices]) @ _axes(way)
            own = np.array([self._form(index).box(way) for index in range(len(self.items))])
            self._boxes[way] = own + origins[:, None]
        return self._boxes[way]

    def _pairs_of_forms(self, mover, obstacle, way):
        """Teeth roll past those of their mate, so each gear's tips need only clear the other's root circle."""
        if not in_mesh(self.items[mover].part, self.items[obstacle].part):
            return [(self._form(mover), self._form(obstacle))]
        return [
            (self._form(mover, rooted == mover), self._form(obstacle, rooted == obstacle))
            for rooted in (mover, obstacle)
            if _is_wheel(self.items[rooted].part) or abs(self.matrices[rooted][:3, 0] @ way) > 0.999
        ]

    def struck(self, mover, obstacles, way, reach=np.inf, start=(0, 0, 0)):
        """The obstacles that a part strikes within `reach` along a unit vector.

        The part sets out `start` from its own place.
        """
        obstacles, boxes = np.array(obstacles, int), self.boxes(way)
        low, high = boxes[mover] + np.array(start) @ _axes(way)
        low, high = np.add(low, (MARGIN, MARGIN, 0)), np.add(high, (-MARGIN, -MARGIN, reach))
        near = obstacles[((boxes[obstacles, 0] < high) & (boxes[obstacles, 1] > low)).all(axis=1)]
        return [int(each) for each in near if each != mover and self._strikes(mover, each, way, reach, start)]

    def _strikes(self, mover, obstacle, way, reach, start):
        shift = self.matrices[mover][:3, 3] + start - self.matrices[obstacle][:3, 3]
        for forms in self._pairs_of_forms(mover, obstacle, way):
            key = *forms, way, tuple(shift.round(4)), reach
            if key not in self._blows:
                self._blows[key] = _strikes(*forms, way, shift, reach)
            if self._blows[key]:
                return True
        return False
