"""Measuring solids, with no help from the declarations that they were built from."""

from itertools import combinations

import cadquery as cq
import numpy as np
import shapely
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepExtrema import BRepExtrema_DistShapeShape

from mechdraft.assemblies.documents.sheets import Documents
from mechdraft.drafting.features import Angle, Diameter, Length, Radius, View
from mechdraft.drafting.graphics import Dimension, Text
from mechdraft.parts.geometry.mesh import tessellate, transformed


def cylinders(shape):
    """Radius, a point of the axis and its direction."""
    for face in shape.Faces():
        if face.geomType() == "CYLINDER":
            cylinder = BRepAdaptor_Surface(face.wrapped).Cylinder()
            yield (
                cylinder.Radius(),
                np.array(cylinder.Location().Coord()),
                np.array(cylinder.Axis().Direction().Coord()),
            )


def spheres(shape):
    return [BRepAdaptor_Surface(face.wrapped).Sphere() for face in shape.Faces() if face.geomType() == "SPHERE"]


def stations(shape, along):
    """Where a caliper can touch, along a direction: corners, and the axes and sides of cylinders."""
    along = np.array(along, float)
    found = [np.array(vertex.toTuple()) @ along for vertex in shape.Vertices()]
    for radius, point, axis in cylinders(shape):
        if abs(axis @ along) < 1e-6:
            found += [point @ along + side * radius for side in (-1, 0, 1)]
    for ball in spheres(shape):
        found += [np.array(ball.Location().Coord()) @ along + side * ball.Radius() for side in (-1, 0, 1)]
    for face in shape.Faces():  # the middle of a narrow flat, such as the bottom of a rack's tooth space
        if face.geomType() == "PLANE" and len(face.Vertices()) == 4:
            found.append(np.mean([vertex.toTuple() for vertex in face.Vertices()], axis=0) @ along)
    return np.array(found)


def off_axis(point, origin, axis):
    return np.linalg.norm(np.cross(np.array(point) - origin, axis))


def is_on_solid(size, value, shape):
    """Whether the solid has a feature of the size's kind and place that measures `value`."""
    if isinstance(size, Length):
        found = stations(shape, size.along)
        a, b = (found[abs(found - np.dot(end, size.along)).argmin()] for end in (size.a, size.b))
        return abs(abs(b - a) - value) < 0.006
    if isinstance(size, Diameter):
        start, axis = np.array(size.surface.start), np.subtract(size.surface.end, size.surface.start)
        parallel = [
            (r, off_axis(start, p, a)) for r, p, a in cylinders(shape) if np.linalg.norm(np.cross(a, axis)) < 1e-6
        ]
        if size.virtual:
            return any(abs(2 * off - value) < 0.006 for _, off in parallel)
        return any(abs(2 * radius - value) < 0.006 and off < 1e-4 for radius, off in parallel)
    if isinstance(size, Radius):
        radii = [radius for radius, point, axis in cylinders(shape) if off_axis(size.centre, point, axis) < 1e-4]
        radii += [
            BRepAdaptor_Surface(f.wrapped).Torus().MinorRadius() for f in shape.Faces() if f.geomType() == "TORUS"
        ]
        radii += [sphere.Radius() for sphere in spheres(shape)]
        return any(abs(radius - value) < 0.006 for radius in radii)
    assert isinstance(size, Angle)
    cones = [
        abs(np.degrees(BRepAdaptor_Surface(f.wrapped).Cone().SemiAngle()))
        for f in shape.Faces()
        if f.geomType() == "CONE"
    ]
    bearings = [np.degrees(np.arctan2(p[1], p[0])) for _, p, _ in cylinders(shape) if np.hypot(*p[:2]) > 1e-6]
    angles = [*cones, *(2 * cone for cone in cones), *(abs(a - b) for a, b in combinations(bearings, 2))]
    return any(abs(angle - value) < 0.01 for angle in angles)


def part_sheets(calculation, product):
    documents = Documents(product, calculation.design)
    return {part: documents.part_sheet(part) for part in product.drawn.parts if part.drawing}


def measured(sheets, locale):
    """The count of dimensions on the sheets, and those whose text is not the size on the solid."""
    count, wrong = 0, []
    for part, sheet in sheets.items():
        for dimension in (graphic for graphic in sheet.content if isinstance(graphic, Dimension)):
            written = " ".join(text.text for text in dimension.parts if isinstance(text, Text))
            said = locale.number(dimension.value, 2) in written
            if not (said and is_on_solid(dimension.feature, dimension.value, part.solid)):
                wrong.append((part.id, written))
            count += 1
    return count, wrong


def slice_of(shape, plane, fineness=0.0005):
    """The section of a solid by a cq.Plane, as a shapely region in that plane."""
    face = cq.Face.makePlane(5000, 5000, plane.origin, plane.zDir)
    view = View("", plane.xDir.toTuple(), plane.yDir.toTuple())
    rings = []
    for edge in shape.intersect(face).Edges():
        count = 2 if edge.geomType() == "LINE" else int(np.sqrt(edge.Length() / fineness)) + 4
        points = [view.flat(point.toTuple()) for point in edge.positions(np.linspace(0, 1, count))]
        rings.append(shapely.LineString([(point.real, point.imag) for point in points]))
    ends = shapely.MultiPoint([ring.coords[index] for ring in rings for index in (0, -1)])
    return shapely.build_area(shapely.union_all(shapely.snap(rings, ends, 2e-4), grid_size=1e-5))


def _box(item):
    points = transformed(tessellate(item.part.outline)[0], item.location)
    return points.min(axis=0), points.max(axis=0)


def neighbours(items, reach):
    boxes = [_box(item) for item in items]
    for (a, (low_a, high_a)), (b, (low_b, high_b)) in combinations(zip(items, boxes, strict=True), 2):
        if (np.minimum(high_a, high_b) - np.maximum(low_a, low_b) > reach).all():
            yield a, b


def overlaps(items, in_mesh=()):
    """Pairs of ids that share volume, with gears as their blanks. The pairs `in_mesh` are left out."""
    found = []
    for a, b in neighbours(items, 0.01):
        if {a.part.id, b.part.id} not in in_mesh:
            first, second = (item.part.outline.moved(item.location) for item in (a, b))
            volume = sum(one.intersect(other).Volume() for one in first.Solids() for other in second.Solids())
            if volume > 0.5:
                found.append((a.part.id, b.part.id, round(volume)))
    return found


def loose(items):
    """The ids of the parts that no chain of touching parts ties to the heaviest."""
    groups = {item: {item} for item in items}
    for a, b in sorted(neighbours(items, -0.3), key=lambda pair: sum(len(i.part.outline.Faces()) for i in pair)):
        if groups[a] is not groups[b]:
            shapes = (item.part.outline.moved(item.location).wrapped for item in (a, b))
            if BRepExtrema_DistShapeShape(*shapes).Value() < 0.03:
                groups |= dict.fromkeys(both := groups[a] | groups[b], both)
    held = groups[max(items, key=lambda item: item.part.mass)]
    return [item.part.id for item in items if item not in held]
