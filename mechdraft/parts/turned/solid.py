"""The bodies of a turned part: as it leaves the lathe, as it is drawn, and with its teeth."""

import math
from dataclasses import replace

import cadquery as cq

from mechdraft.parts.gears.teeth import cut_teeth, spaces_volume
from mechdraft.parts.geometry.solids import Contour, Via, revolved, ring, rod
from mechdraft.parts.turned.cuts import apply_cut
from mechdraft.parts.turned.splines import removed_volume, with_helix, with_splines
from mechdraft.shapes.tooth import Gear
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import LatheCut
from mechdraft.shapes.turned.lands import PlacedLand
from mechdraft.shapes.vectors import Z


def rims_of(form: Turned) -> list[tuple[PlacedLand, Gear]]:
    """Return the lands that have gear teeth, each with its gear."""
    return [(placed, placed.land.gear) for placed in form.outer if placed.land.gear]


def splined_lands(form: Turned) -> list[PlacedLand]:
    """Return the lands that have splines or a steep thread."""
    return [placed for placed in (*form.outer, *form.inner) if placed.land.spline or placed.land.helix]


def drawn_body(form: Turned) -> cq.Shape:
    """Make the body that is drawn, which has every cut but no teeth or splines."""
    body = _with_throws(form, revolved(_contour(form)))
    for cut in form.cuts:
        body = apply_cut(cut, body)
    return body


def lathe_body(form: Turned) -> cq.Shape:
    """Make the body before anything is milled or drilled. An eccentric land is left round its whole sweep."""
    lands = (replace(land, diameter=land.diameter + 2 * abs(land.offset), offset=0) for land in form.outside)
    body: cq.Shape = revolved(_contour(replace(form, outside=tuple(lands))))
    for cut in form.cuts:
        if isinstance(cut, LatheCut):
            body = apply_cut(cut, body)
    return body


def with_all_splines(form: Turned, body: cq.Shape) -> cq.Shape:
    """Return the drawn body with its splines and its steep threads."""
    for placed in splined_lands(form):
        body = with_helix(body, placed) if placed.land.helix else with_splines(body, placed)
    return body


def with_all_teeth(form: Turned, body: cq.Shape) -> cq.Shape:
    """Return the true body, which is the drawn one with its splines and its gear teeth."""
    body = with_all_splines(form, body)
    for placed, gear in rims_of(form):
        body = cut_teeth(body, gear, placed.start, placed.chamfer(1), form.phase)
    return body


def tooth_spaces_volume(form: Turned) -> float:
    """Return how much less the true body holds than the drawn one."""
    of_gears = [spaces_volume(gear, placed.chamfer(1)) for placed, gear in rims_of(form)]
    of_splines = [removed_volume(placed) for placed in splined_lands(form)]
    return sum(of_gears + of_splines)


def _contour(form: Turned) -> Contour:
    """Return the half section that is revolved, as points z + radius * 1j."""
    along_axis: list[complex | Via] = [0j, complex(form.length)]
    inside = _along_row(form.inner) or along_axis
    return [*_along_row(form.outer), *reversed(inside)]


def _along_row(row: list[PlacedLand]) -> list[complex | Via]:
    points: list[complex | Via] = []
    for placed in row:
        points += reversed(_corner(placed, -1))
        points += _corner(placed, 1)
    return points


def _corner(placed: PlacedLand, way: int) -> list[complex | Via]:
    """Return the contour at one end of a land, from its cylinder outwards along the axis."""
    sharp = complex(placed.edge(way), placed.radius)
    if groove := placed.groove(way):
        radius = groove.radius
        floor = sharp - groove.depth * 1j
        centre = floor + complex(-way * radius, radius)
        ramp = [sharp - way * groove.width, floor - way * (groove.width - groove.depth)]
        on_arc = centre + radius * complex(way, -1) / math.sqrt(2)
        return [*ramp, centre - radius * 1j, Via(on_arc), centre + way * radius]
    if radius := placed.fillet(way):
        centre = sharp + complex(-way * radius, radius)
        return [centre - radius * 1j, Via(centre + radius * complex(way, -1) / math.sqrt(2)), centre + way * radius]
    if size := placed.chamfer(way):
        into_metal = 1j if placed.internal else -1j
        return [sharp - way * size, sharp + size * into_metal]
    return [sharp]


def _with_throws(form: Turned, body: cq.Shape) -> cq.Shape:
    """Return the body with its eccentric lands in place of those that were revolved about the axis."""
    throws = [placed for placed in form.outer if placed.land.offset]
    if not throws:
        return body
    discs = [_throw(placed).translate(placed.on_axis(0)) for placed in throws]
    if bores := [_disc(placed).translate((0, 0, placed.start)) for placed in form.inner]:
        discs = [disc.cut(*bores) for disc in discs]
    gaps = [rod(form.diameter + 2, (0, 0, placed.start), Z, placed.land.length) for placed in throws]
    return body.cut(*gaps).fuse(*discs).clean()


def _throw(placed: PlacedLand) -> cq.Shape:
    return revolved([complex(placed.start), *_along_row([placed]), complex(placed.end)])


def _disc(placed: PlacedLand) -> cq.Shape:
    return ring(0, placed.land.diameter, placed.land.length)
