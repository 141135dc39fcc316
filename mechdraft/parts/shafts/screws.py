"""An extruder screw and its drawing."""

from collections.abc import Iterator, Sequence

import cadquery as cq

from mechdraft.calc.elements.extruder_screw import SEAL_LEAD, ExtruderScrew
from mechdraft.drafting.features import (
    Axis,
    Cylinder,
    DataTable,
    Diameter,
    Drawing,
    Finish,
    Flat,
    Length,
    Tolerance,
    View,
)
from mechdraft.language import phrase
from mechdraft.parts.geometry.solids import revolved
from mechdraft.parts.part import BRONZE, Part
from mechdraft.parts.shafts import flights
from mechdraft.parts.turned.builder import MAIN, DrawingBuilder, control_value
from mechdraft.parts.turned.cuts import apply_cut, declare_cut
from mechdraft.parts.turned.retainer_holes import dimple
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import Cut, ShaftKeyway
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import Vec, Z, minus
from mechdraft.standards.materials import material

SHANK_FIT, LAND_FIT, SEAL_FIT = "h7", "d9", "h9"
CHAMFER = 1.6
MOST_DRAWN = 10
"""A screw of more pitches than this is drawn with flights on its ends alone, as a long spring is."""
FLIGHT = "flight"


def screw_part(screw: ExtruderScrew, id: str = "screw", dimple_at: float | None = None) -> Part:
    """Make the screw with its drawing, and with a set screw's dimple at this z of its shank.

    Its true body is its drawn one, unless it is long.
    """
    cuts: list[Cut] = [_keyway(screw)]
    if dimple_at is not None:
        cuts.append(dimple(screw.shank_diameter, dimple_at, shoulder=0))
    whole = [(screw.land_length, screw.flights_end)]
    gap = _gap(screw)
    runs = [(screw.land_length, gap[0]), (gap[1], screw.flights_end)] if gap else whole
    part = Part(
        id,
        phrase("part.screw"),
        material("bronze"),
        BRONZE,
        shape=lambda: _body(screw, runs, cuts),
        drawing=_drawing(screw, cuts),
    )
    part.uncut = True
    if gap:
        part.finish = lambda _: _body(screw, whole, cuts)
        part.removed = lambda: flights.flight_area(screw) * (gap[0] - gap[1])
    return part


def _gap(screw: ExtruderScrew) -> tuple[float, float] | None:
    """Where the drawn body has a bare core."""
    if screw.turns * screw.starts <= MOST_DRAWN:
        return None
    return screw.land_length + 4 * screw.pitch, screw.flights_end - 3 * screw.pitch


def _keyway(screw: ExtruderScrew) -> ShaftKeyway:
    return ShaftKeyway(
        screw.key.section, length=screw.key.length, diameter=screw.shank_diameter, middle=screw.key_middle, shoulder=0
    )


def _body(screw: ExtruderScrew, runs: Sequence[tuple[float, float]], cuts: Sequence[Cut]) -> cq.Solid:
    """With flights along each of the `runs` of z."""
    back = -screw.shank_length
    land = screw.land_length
    shank = screw.shank_diameter * 0.5j
    rim = screw.diameter * 0.5j
    contour = [back, back + shank - CHAMFER * 1j, back + CHAMFER + shank, shank]
    if screw.seal:
        seat = screw.seal.shaft * 0.5j
        contour += [seat - SEAL_LEAD * 1j, SEAL_LEAD + seat, screw.seal_length + seat]
    drive_end: cq.Shape = revolved([*contour, screw.seal_length + rim, land + rim, land])
    for cut in cuts:
        drive_end = apply_cut(cut, drive_end)
    *head, face = sorted(drive_end.Faces(), key=lambda face: face.Center().z)
    faces = [*head, cq.Face.makeFromWires(face.outerWire(), [flights.section(screw, land)])]
    for index, (start, end) in enumerate(runs):
        faces += [*flights.flighted(screw, start, end), *flights.flight_ends(screw, end)]
        if index:
            faces += [*flights.bare_core(screw, runs[index - 1][1], start), *flights.flight_ends(screw, start)]
    core = screw.core_diameter * 0.5j
    end = screw.flights_end
    nose = revolved([end, end + core, screw.nose_start + core, screw.tip + screw.tip_diameter * 0.5j, screw.tip])
    return flights.sewn([*faces, *sorted(nose.Faces(), key=lambda face: face.Center().z)[1:]])


def _drawing(screw: ExtruderScrew, cuts: Sequence[Cut]) -> Drawing:
    builder = DrawingBuilder(Turned(outside=(Land(screw.diameter, screw.land_length),)))
    gaps: tuple[tuple[Vec, Vec], ...] = ()
    if gap := _gap(screw):
        gaps = (((0, 0, gap[0] - 0.4 * screw.pitch), (0, 0, gap[1] + 0.4 * screw.pitch)),)
    builder.views.append(View(MAIN, Z, builder.up, gaps=gaps))
    builder.conventions.append(Axis((0, 0, -screw.shank_length), (0, 0, screw.tip), screw.diameter))
    builder.features += [*_diameters(screw, builder), *_lengths(screw, builder)]
    for cut in cuts:
        declare_cut(cut, builder)
    if screw.seal:
        builder.features += _seal_seat(screw, screw.seal.shaft, builder)
    section = _declare_flight(screw, builder)
    rows = (
        (phrase("table.screw.starts"), "m", screw.starts, None),
        (phrase("table.screw.lead"), "Ph", screw.lead, None),
        (phrase("table.screw.turns"), "i", screw.turns, None),
        (phrase("table.screw.hand"), "–", phrase("table.screw.right"), None),
    )
    notes = (
        phrase("requirement.screw.polish"),
        phrase("requirement.screw.radii"),
        phrase("requirement.screw.run_out"),
        phrase("requirement.centre_holes"),
        phrase("requirement.general_tolerances"),
    )
    views = tuple(builder.views)
    features = tuple(builder.features)
    conventions = tuple(builder.conventions)
    table = DataTable((rows,))
    sections = ((FLIGHT, section),)
    scale = 1 if screw.diameter <= 90 else 0.5
    return Drawing(
        views,
        features,
        conventions,
        notes=notes,
        roughness=3.2,
        table=table,
        paper="A3",
        least_scale=scale,
        sections=sections,
    )


def _shoulder_radius(screw: ExtruderScrew) -> float:
    return screw.seal.shaft / 2 - SEAL_LEAD if screw.seal else screw.diameter / 2


def _seal_seat(screw: ExtruderScrew, diameter: float, builder: DrawingBuilder) -> Iterator[Diameter | Finish | Length]:
    seat = Cylinder((0, 0, SEAL_LEAD), (0, 0, screw.seal_length), diameter)
    down, corner = minus(builder.up), builder.at(0, -_shoulder_radius(screw))
    yield Diameter(seat, view=MAIN, fit=SEAL_FIT)
    yield Finish(MAIN, seat, 0.4)
    yield Length(corner, builder.at(screw.seal_length, -screw.diameter / 2), Z, down, "outside", view=MAIN)
    lead = builder.at(0, _shoulder_radius(screw)), builder.at(SEAL_LEAD, diameter / 2)
    yield Length(*lead, Z, builder.up, "lead", view=MAIN, suffix="×45°")


def _diameters(screw: ExtruderScrew, builder: DrawingBuilder) -> Iterator[Diameter | Finish | Tolerance]:
    shank = Cylinder((0, 0, CHAMFER - screw.shank_length), (0, 0, 0), screw.shank_diameter)
    land = Cylinder((0, 0, screw.seal_length), (0, 0, screw.land_length), screw.diameter)
    last = screw.flights_end - screw.pitch
    crests = Cylinder((0, 0, last - screw.pitch), (0, 0, last), screw.crest_diameter, interrupted=True)
    neck = Cylinder((0, 0, screw.flights_end), (0, 0, screw.nose_start), screw.core_diameter, interrupted=True)
    shoulder = builder.shoulder(0, screw.shank_diameter / 2 + 1, _shoulder_radius(screw), -1)
    runout = (("runout", control_value("runout", screw.diameter, 7), ("A",)),)
    keyed = Cylinder(shank.start, shank.end, shank.diameter, interrupted=True)
    yield Diameter(keyed, datum="A", view=MAIN, fit=SHANK_FIT)
    yield Diameter(land, view=MAIN, fit=LAND_FIT)
    yield Diameter(crests, view=MAIN, limits=(0, -0.1))
    yield Diameter(neck, view=MAIN)
    yield from (Finish(MAIN, shank, 1.6), Finish(MAIN, land, 0.8), Finish(MAIN, shoulder, 1.6))
    yield from (Tolerance(MAIN, surface, runout) for surface in (land, shoulder))  # type: ignore[arg-type]


def _lengths(screw: ExtruderScrew, builder: DrawingBuilder) -> Iterator[Length]:
    down = minus(builder.up)
    shank = screw.shank_diameter / 2
    rim = screw.diameter / 2
    core = screw.core_diameter / 2
    back = builder.at(-screw.shank_length, CHAMFER - shank)
    shoulder = builder.at(0, -_shoulder_radius(screw))
    tip = builder.at(screw.tip, -screw.tip_diameter / 2)
    cone = builder.at(screw.nose_start, -core)
    for a, b in (
        (back, tip),
        (back, shoulder),
        (shoulder, builder.at(screw.land_length, -rim)),
        (shoulder, builder.at(screw.flights_end, -core)),
    ):
        yield Length(a, b, Z, down, "outside", view=MAIN)
    yield Length(cone, tip, Z, down, "outside", view=MAIN, suffix="×45°")
    yield Length(back, builder.at(CHAMFER - screw.shank_length, -shank), Z, down, "chamfer", view=MAIN, suffix="×45°")


def _declare_flight(screw: ExtruderScrew, builder: DrawingBuilder) -> tuple[Vec, ...]:
    """The pitch on the main view, and one flight enlarged. Returns the face in which the axial plane cuts it."""
    corners = flights.axial_section(screw)
    middle = screw.land_length + screw.pitch
    back_root, back_crest, front_crest, front_root = (builder.at(middle + at.real, at.imag) for at in corners)
    core_radius = corners[0].imag
    crest_radius = corners[1].imag
    height = crest_radius - core_radius
    radius = 0.56 * abs(complex(screw.root_thickness, height)) + 3
    window = builder.at(middle, core_radius + 0.42 * height), radius
    builder.views.append(View(FLIGHT, Z, builder.up, "free", kind="detail", parent=MAIN, window=window))
    row = [corner + middle + index * screw.pitch for index in range(-3, 4) for corner in corners]
    outline = [complex(row[0].real, -radius), *row, complex(row[-1].real, -radius)]
    further = [builder.at(back_crest[ALONG_Z] + index * screw.pitch, crest_radius) for index in (1, 2)]
    if screw.turns * screw.starts < 4:
        further = [builder.at(front_crest[ALONG_Z] - screw.pitch, crest_radius), front_crest]
    builder.features += [
        Length(further[0], further[1], Z, builder.up, "pitch", view=MAIN, limits=(0.2, -0.2)),
        Length(back_crest, front_crest, Z, builder.up, "crest", view=FLIGHT),
        Length(back_root, front_root, Z, builder.up, "root", view=FLIGHT),
        Length(front_root, front_crest, builder.up, Z, "depth", view=FLIGHT, reference=True),
        Finish(FLIGHT, Flat(back_crest, front_crest, builder.up), 0.8),
    ]
    return tuple(builder.at(point.real, point.imag) for point in outline)
