"""Puts each size of a body on a view that shows it. A view after the third is drawn only if a size needs it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace

from mechdraft.drafting.annotation.welds import Weld
from mechdraft.drafting.features import (
    Callout,
    Convention,
    Cylinder,
    Datum,
    Diameter,
    Drawing,
    Feature,
    Finish,
    Flat,
    Guide,
    Length,
    Member,
    Radius,
    Tolerance,
    View,
)
from mechdraft.drafting.views.projection import Projection
from mechdraft.drafting.views.scaling import scale_for
from mechdraft.language import phrase
from mechdraft.parts.frames.weldment import STEEL
from mechdraft.parts.milled.dimensions import Station, as_holes, conventions_of, like_rounds, size_of, stations
from mechdraft.parts.milled.visibility import AXES, NEAR, ProjectedView
from mechdraft.parts.turned.builder import control_value
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Y, ALONG_Z, Face, FittedWidth, Oval, Prism, Prismatic, Round, Slab, point_of
from mechdraft.shapes.vectors import Vec, X, Y, Z, minus, plus, turn

ALWAYS = 3
UNSEEN = ""
"""The view of a size that no view shows, which the sheet's checker then reports."""
CROWDING = 0.13
"""What one more size on a side of a view costs, as a share of the view that an extension line may cross instead."""
SYMMETRIC_SHARE = 0.6
"""A body is dimensioned as a symmetric one if this share of its stations have a twin beyond the middle."""
LEAST_ARC, LEAST_CIRCLE = 40, 200
"""The degrees of a circle that must be seen for it to take a size, and for that size to be a diameter."""


def _spare_sections(body: Prismatic) -> list[tuple[int, float]]:
    """Return sections through each prism, for the sizes that none of a body's own views shows."""
    across = [(each.axis, round(sum(each.span) / 2, 1)) for each in (*body.cuts, *body.adds)]
    along = [(axis, round(sum(cut.bounds[axis]) / 2, 1)) for cut in body.cuts for axis in range(3) if cut.is_box]
    return list(dict.fromkeys([*across, *along]))


def _views(body: Prismatic) -> Iterator[tuple[View, int]]:
    """Yield each view with its axis, in first-angle projection with the first; a second one along an axis stands
    free.
    """
    main_axis, _ = body.views[0]
    main = View("", X, Z) if main_axis == ALONG_Y else View("", minus(Y), Z)
    aspects = {
        main_axis: (main.right, Z, "main"),
        1 - main_axis: (main.normal, Z, "right"),
        ALONG_Z: (main.right, minus(main.normal), "below"),
    }
    taken = set()
    spare = [section for section in _spare_sections(body) if section not in body.views]
    for index, (axis, at) in enumerate((*body.views, *spare)):
        right, up, place = aspects[axis]
        cut = None if at is None else plus((0, 0, 0), AXES[axis], at)
        free = axis in taken or index >= min(ALWAYS, len(body.views))
        marked = free or (at is not None and abs(at - sum(body.bounds[axis]) / 2) > NEAR)
        parent = next((f"view {n}" for n, (other, _) in enumerate(body.views) if other != axis and marked), "")
        taken.add(axis)
        yield View(f"view {index}", right, up, "free" if free else place, cut, parent=parent), axis  # type: ignore[arg-type]


def _spans(width: FittedWidth, axis: int, a: float, b: float) -> bool:
    ends = zip(sorted(width.span), sorted((a, b)), strict=True)
    return width.axis == axis and all(abs(own - other) < NEAR for own, other in ends)


class _Dimensioner:
    """Collects the features of a body's drawing, each on a view that shows it."""

    def __init__(self, body: Prismatic, project: Callable[[View], Projection]) -> None:
        self.body = body
        self.projected_views = [ProjectedView(view, axis, project) for view, axis in _views(body)]
        self.features: list[Feature] = []
        self.guides: list[Convention] = []
        self.sizes_on_side: Counter[tuple[str, Vec]] = Counter()
        self.first_views = self.projected_views[: min(ALWAYS, len(body.views))]
        self.used = {projected.view.name for projected in self.first_views}

    def views_by_preference(self) -> Iterator[list[ProjectedView]]:
        """Yield the views that are drawn anyway, and then each of the others."""
        yield [projected for projected in self.projected_views if projected.view.name in self.used]
        yield from ([projected] for projected in self.projected_views if projected.view.name not in self.used)

    def add(self, *features: Feature) -> None:
        """Keep features, and so the views that they are on."""
        self.features += features
        self.used |= {feature.view for feature in features}

    def length(self, axis: int, a: Station, b: Station, reference: bool = False) -> None:
        """Put the length from `a` to `b` on the side of a view that is nearest to `b`, and least crowded."""
        for projected_views in self.views_by_preference():
            options = []
            for rank, projected in enumerate(each for each in projected_views if each.axis != axis):
                other = projected.across(axis)
                ends = (projected.anchors(axis, a), projected.anchors(axis, b))
                for way in (-1, 1) if all(ends) else ():
                    side = plus((0, 0, 0), AXES[other], way)
                    first, second = (max(points, key=lambda point: way * point[other]) for points in ends)
                    low, high = self.body.bounds[other]
                    inset = (max(way * low, way * high) - way * second[other]) / (high - low)
                    cost = inset + CROWDING * self.sizes_on_side[projected.view.name, side] + 0.01 * rank
                    options.append((cost, first, second, side, projected.view.name))
            if options:
                _, first, second, side, view = min(options)
                self.sizes_on_side[view, side] += 1
                first, second = (plus(p, AXES[axis], s.at - p[axis]) for p, s in ((first, a), (second, b)))
                limits = (0.1, -0.1) if b.exact and not reference else None
                size = Length(first, second, AXES[axis], side, view=view, reference=reference, limits=limits)
                fit = next((each.fit for each in self.body.fits if _spans(each, axis, a.at, b.at)), "")
                self.add(replace(size, fit=fit, limits=None, reference=False) if fit else size)
                return
        start, end = (plus((0, 0, 0), AXES[axis], each.at) for each in (a, b))
        self.features.append(Length(start, end, AXES[axis], view=UNSEEN))

    def lengths(self, axis: int, found: dict[float, Station]) -> None:
        """Dimension one axis.

        A symmetric body is sized across its middle, and the rest from an end; any other from one base.
        """
        low, high = self._extremes(axis)
        ends = [Station(at, [self.body.bounds]) for at in (low, high)]
        flat = [any(abs(key - end.at) < NEAR and found[key].flat for key in found) for end in ends]
        inner = [found[key] for key in sorted(found) if low + NEAR < key < high - NEAR]
        twins = [next((s for s in inner if abs(s.at + each.at - low - high) < NEAR), None) for each in inner]
        if sum(map(bool, twins)) < SYMMETRIC_SHARE * len(twins) or flat[0] != flat[1]:
            self._from_base(axis, inner, ends, flat)
            return
        for each, twin in zip(inner, twins, strict=True):
            if not twin:
                nearer_end = ends[1] if each.at > (low + high) / 2 else ends[0]
                self.length(axis, nearer_end, each)
            elif each.at < twin.at - NEAR:
                self.length(axis, each, twin)
        self._centre_lines(axis, (low + high) / 2)
        if all(flat) or not self._is_diameter(axis, high - low):
            self.length(axis, ends[0], ends[1], reference=not all(flat))

    def _from_base(self, axis: int, inner: list[Station], ends: list[Station], flat: list[bool]) -> None:
        """The datum, a flat end, or else a bore. A bore after the first is placed from the one before it."""
        marks = [*inner, *(end for end, real in zip(ends, flat, strict=True) if real)]
        datums = [
            each
            for each in marks
            for face in self.body.faces[:1]
            if face.axis == axis and abs(face.at - each.at) < NEAR
        ]
        first = next(iter([*datums, *marks[len(inner) :], *(each for each in inner if each.exact), *inner]))
        base = replace(first, boxes=[self.body.bounds])
        bore = None
        for each in marks:
            fitted = (other for other in marks if other.at < each.at and self._is_fitted(axis, other.at, each.at))
            if each is not first:
                self.length(axis, next(fitted, bore if bore and each.exact else base), each)
            bore = each if each.exact else bore
        if not (all(flat) and first in ends):
            self.length(axis, ends[0], ends[1], reference=True)

    def _is_fitted(self, axis: int, a: float, b: float) -> bool:
        return any(_spans(width, axis, a, b) for width in self.body.fits)

    def _is_diameter(self, axis: int, size: float) -> bool:
        return any(
            isinstance(each, Round) and each.axis != axis and abs(each.diameter - size) < NEAR and not each.role
            for each in self.body.adds
        )

    def _extremes(self, axis: int) -> tuple[float, float]:
        """Of what is left after the cuts."""
        points = [p[axis] for projected in self.first_views if projected.axis != axis for p in projected.corners]
        return (round(min(points), 3), round(max(points), 3)) if points else self.body.bounds[axis]

    def _centre_lines(self, axis: int, at: float) -> None:
        for projected in self.projected_views:
            if projected.axis != axis and axis != ALONG_Z:
                other = projected.across(axis)
                low, high = self._extremes(other)
                run = 0.02 * max(b - a for a, b in self.body.bounds)
                ends = (plus(plus((0, 0, 0), AXES[axis], at), AXES[other], end) for end in (low - run, high + run))
                self.guides.append(Guide(projected.view.name, tuple(ends), "centre"))

    def diameter(self, group: list[Round]) -> None:
        """Size a fitted bore in section, where it can take its finish; others where they are seen round."""
        for projected_views in self.views_by_preference():
            order = sorted(
                projected_views,
                key=lambda projected: (
                    (projected.axis == group[0].axis) == bool(group[0].fit),
                    self.sizes_on_side[projected.view.name, X],
                ),
            )
            for projected in order:
                for each in group:
                    seen = [at for at in each.centres if self._shows(projected, each, at)]
                    if seen:
                        self._size_round(projected, group, each, seen)
                        return

    def _shows(self, projected: ProjectedView, each: Round, at: complex) -> bool:
        centre = point_of(each.axis, at, each.span[0])
        radius = each.diameter / 2
        if projected.axis == each.axis:
            return projected.circle(centre, radius) > LEAST_ARC
        if each in self.body.cuts and not projected.view.holds(centre):
            return False
        other = projected.across(each.axis)
        box = replace(each, centres=(at,)).bounds
        return all(projected.anchors(other, Station(centre[other] + way * radius, [box])) for way in (-1, 1))

    def _size_round(self, projected: ProjectedView, group: list[Round], each: Round, seen: list[complex]) -> None:
        name = projected.view.name
        centre = point_of(each.axis, seen[0], each.span[0])
        size = size_of(self.body, group, each, seen[0], name)
        holes = as_holes(each)
        from_end = projected.axis == each.axis
        if (
            from_end
            and not each.fit
            and not holes.pitch
            and projected.circle(centre, each.diameter / 2) < LEAST_CIRCLE
            and len(each.centres) == 1
        ):
            self.radius(projected.view.flat(centre), each.diameter / 2, projected)
            return
        others = tuple(point_of(each.axis, at, each.span[0]) for at in seen[1:]) if from_end else ()
        self.add(replace(size, others=others))
        if each.fit and not from_end:
            self.add(Finish(name, size.surface, 1.6))
        if circle := holes.circle:
            middle = sum(each.centres) / len(each.centres)
            ends = [point_of(each.axis, middle, along) for along in each.span]
            self.add(Diameter(Cylinder(ends[0], ends[1], circle.diameter), virtual=True, view=name))
            ring = (point_of(each.axis, middle + turn(angle) * circle.diameter / 2, 0) for angle in range(0, 361, 5))
            if from_end:
                self.guides.append(Guide(name, tuple(ring), "centre"))

    def radius(self, centre: complex | None, radius: float, projected: ProjectedView) -> bool:
        """Size the longest arc of this radius in a view, and tell whether there is one."""
        arcs = [
            arc
            for arc in projected.arcs
            if abs(arc.radius - radius) < NEAR and (centre is None or abs(arc.centre - centre) < NEAR)
        ]
        if arc := max(arcs, key=lambda arc: arc.sweep, default=None):
            on_arc = arc.centre + radius * turn(arc.start + 0.4 * arc.sweep)
            self.add(Radius(projected.point(arc.centre), projected.point(on_arc), view=projected.view.name))
        return bool(arc)

    def face(self, face: Face, datum: Face | None) -> None:
        """Mark a machined face with its roughness, and with its datum or its tolerance."""
        for projected in (
            projected
            for projected_views in self.views_by_preference()
            for projected in projected_views
            if projected.axis != face.axis
        ):
            if ends := projected.edge(face.axis, face.at):
                flat = Flat(*ends, plus((0, 0, 0), AXES[face.axis], face.way))
                name = projected.view.name
                self.add(Finish(name, flat, face.roughness))
                if face is datum:
                    self.add(Datum(name, flat, "A"))
                elif datum and face.aligned:
                    control = "parallelism" if face.axis == datum.axis else "perpendicularity"
                    value = control_value("runout", min(max(b - a for a, b in self.body.bounds), 3000), 7)
                    self.add(Tolerance(name, flat, ((control, value, ("A",)),)))  # type: ignore[arg-type]
                return

    def standard_shape(self, slab: Slab) -> None:
        """Point a note at a slot whose shape a standard gives."""
        for projected in self.first_views:
            if projected.axis == slab.axis:
                _, _, third_corner, *_ = slab.corners
                self.add(Callout(projected.view.name, point_of(slab.axis, third_corner, 0), slab.note))
                return

    def members(self) -> Iterator[Member]:
        """Yield a line of the cut list for each group of like members."""
        alike: dict[tuple[str, bool, tuple[float, ...]], list[Prism]] = defaultdict(list)
        for each in self.body.adds:
            if role := getattr(each, "role", ""):
                sides = tuple(sorted(round(high - low, 1) for low, high in each.bounds))
                if isinstance(each, Round):
                    size = each.diameter, round(abs(each.span[1] - each.span[0]), 1)
                    alike[role, True, size] += [replace(each, centres=(at,)) for at in each.centres]
                else:
                    alike[role, False, sides].append(each)
        for (role, is_round, sizes), group in alike.items():
            projected, spots = self._balloon_spots(group)
            self.used.add(projected.view.name)
            stock = phrase("item.round_stock" if is_round else "item.frame_plate")
            mass = group[0].volume * STEEL.density * 1e-9
            yield Member(
                phrase(f"member.{role}"),
                stock=stock,
                size=sizes,
                quantity=len(group),
                mass=round(mass, 1),
                view=projected.view.name,
                spots=tuple(spots),
            )

    def _balloon_spots(self, group: list[Prism]) -> tuple[ProjectedView, list[Vec]]:
        """Return the first view that shows one of the members, and its spots there; else the first one's middle."""
        for projected_views in self.views_by_preference():
            for projected in projected_views:
                for each in group:
                    if spots := projected.spots(self.body, each):
                        return projected, spots
        x, y, z = (sum(span) / 2 for span in group[0].bounds)
        return self.projected_views[0], [(x, y, z)]

    def weld(self) -> None:
        """Put a weld's symbol on the first inner corner between two plates that a view shows.

        Unless the body gives it, the leg suits the thinner plates.
        """
        plates = [each for each in self.body.adds if isinstance(each, Slab) and each.role]
        leg = self.body.weld or round(min(0.5 * min(high - low for each in plates for low, high in each.bounds), 25))
        for projected in self.first_views:
            depth = (
                projected.view.cut[projected.axis] - 0.1 * projected.view.normal[projected.axis]
                if projected.view.cut
                else None
            )
            for corner in sorted(projected.corners) if depth is not None else ():
                centre = plus(corner, AXES[projected.axis], depth)  # type: ignore[arg-type]
                round_it = [plus(centre, projected.point(way)) for way in (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)]
                in_plates = sum(any(each.holds(p) for each in plates) for p in round_it)
                if in_plates == 3 and sum(map(self.body.holds, round_it)) == 3:  # an inner corner
                    self.add(Weld(projected.view.name, corner, phrase("weld.tee"), leg))
                    return


def dimensioned_drawing(body: Prismatic, project: Callable[[View], Projection]) -> Drawing:
    """Return a body's whole drawing, given a function that projects its views."""
    dimensioner = _Dimensioner(body, project)
    prisms = (*body.adds, *body.cuts)
    for group in like_rounds(body):
        dimensioner.diameter(group)
    radii = {
        (each.axis, radius)
        for each in prisms
        for radius in (each.radii if isinstance(each, Oval) else [getattr(each, "radius", 0)])
    }
    for axis, radius in sorted(pair for pair in radii if pair[1]):
        any(
            dimensioner.radius(None, radius, projected)
            for projected_views in dimensioner.views_by_preference()
            for projected in projected_views
            if projected.axis == axis
        )
    for axis, found in enumerate(stations(body)):
        dimensioner.lengths(axis, found)
    datum = body.faces[0] if any(face.aligned for face in body.faces) else None
    for face in body.faces:
        dimensioner.face(face, datum)
    for slab in {each.note: each for each in prisms if isinstance(each, Slab) and each.note}.values():
        dimensioner.standard_shape(slab)
    members = tuple(dimensioner.members())
    if members:
        dimensioner.weld()
    marked = []
    if any(isinstance(each, Holes) and each.marked for each in prisms):
        marked.append(phrase("requirement.mark_holes"))
    finished = {feature.surface for feature in dimensioner.features if isinstance(feature, Finish)}
    fitted = (each for each in dimensioner.features if isinstance(each, Diameter) and each.fit)
    if any(each.surface not in finished for each in fitted):  # it is seen from its end, and so has no mark
        marked.append(phrase("requirement.finish_fits"))
    given = [feature.value for feature in dimensioner.features if isinstance(feature, Radius)]
    noted = [each.diameter / 2 for each in body.adds if isinstance(each, Round) and each.role]
    if body.sheet:
        marked.insert(0, phrase("requirement.sheet_thickness", t=body.sheet))
        noted += [radius + way * body.sheet for radius in given for way in (-1, 1)]
    views = tuple(
        projected.view for projected in dimensioner.projected_views if projected.view.name in dimensioner.used
    )
    size = max(high - low for low, high in body.bounds)
    # The paper that the largest size takes grows with the number of sizes, from 90 mm to 340.
    return Drawing(
        views,
        tuple(dimensioner.features),
        (*conventions_of(body), *dimensioner.guides),
        (*body.notes, *marked, phrase("requirement.general_tolerances")),
        6.3 if body.machined else None,
        noted_radii=tuple(noted),
        least_scale=max(scale_for(size, min(90 + 4 * len(dimensioner.features), 340)), 1 / 20),
        members=members,
    )
