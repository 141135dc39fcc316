"""What closes the head: a flat lid; or, round an eccentric gear, a hood above and an oil pan under each wheel."""

from dataclasses import replace

from mechdraft.assemblies.press.construction.counterbalance import cylinder_seats
from mechdraft.assemblies.press.construction.notes import PAINT, SHEET_NOTES
from mechdraft.calc.machines.press.frame.head import LID_BOLT, Head
from mechdraft.calc.machines.press.frame.rules import CASING_BOLT, casing_margin, casing_wall
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Item, Piece, Place, bolts, enclosing, places
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Prism,
    Prismatic,
    PrismView,
    Round,
    Slab,
    both,
    brick,
    corners_of,
)
from mechdraft.shapes.vectors import Z


def _casing_half(head: Head) -> tuple[float, float]:
    """Return half the length and half the width of the casing inside."""
    return head.casing_half_length - casing_wall(head.train.inner_wheel), head.boss_start + 10


def casing_opening(head: Head, span: tuple[float, float]) -> Slab:
    """Return the opening for the gear in a plate of the crown that lies between these levels."""
    length, width = _casing_half(head)
    return brick((head.axis.real - length, head.axis.real + length), both(width), span)


def _casing_bolts(head: Head) -> tuple[complex, ...]:
    length, width = _casing_half(head)
    line = width + casing_margin(head.train.inner_wheel) - 1.4 * CASING_BOLT.diameter
    return corners_of(round(0.85 * length), round(line), head.axis.real)


def casing_threads(head: Head, level: float, way: int) -> Holes:
    """Return the tapped holes for a casing, in a face at this level that looks `way`."""
    return Holes.tapped(
        CASING_BOLT, ALONG_Z, (level, level - way * thread_depth(CASING_BOLT)), _casing_bolts(head), blind=True
    )


def casing_top(head: Head) -> float:
    """Return the level on which the counterbalance stands."""
    if head.casing_half_length:
        return max(round_up(head.axis.imag + head.train.inner_wheel), head.top + 60)
    return head.top + head.top_plate


def _lid_bolts(head: Head) -> tuple[complex, ...]:
    line = head.lid.grown(-1.5 * LID_BOLT.diameter)
    return *line.corners, line.bottom * 1j, line.top * 1j


def roof_cuts(head: Head) -> list[Prism]:
    """Return the opening in the head's top plate, and the threads for what closes it."""
    through = head.top - head.top_plate, head.top
    if head.casing_half_length:
        return [casing_opening(head, through), casing_threads(head, head.top, way=1)]
    slide, box = head.mechanism.slide, head.roof_opening
    rods = tuple(at for at in slide.rod_centres if at.real < box.left)
    return [
        brick((box.left, box.right), (box.bottom, box.top), through),
        *([Round(ALONG_Z, through, slide.rod_diameter + 10, centres=rods)] if rods else []),
        Holes.tapped(LID_BOLT, ALONG_Z, through[::-1], _lid_bolts(head)),
    ]


def roof_items(head: Head) -> list[Item]:
    """Return the hood or the lid, on which the counterbalance's cylinders stand, with its bolts."""
    top = casing_top(head)
    views: tuple[PrismView, ...]
    pads, holes = cylinder_seats(head, round(top))
    pads = replace(pads, role="")
    if head.casing_half_length:
        beyond_rods = head.counterbalance.flange_diameter / 2
        adds, cuts = _shell(head, level=head.top, far=top, way=1, beyond_rods=beyond_rods)
        views = (ALONG_Y, 0), (ALONG_X, head.axis.real), (ALONG_Z, None)
        across = both(head.boss_start + 10 + casing_wall(head.train.inner_wheel))
        beams = (brick((at.real - beyond_rods, at.real + beyond_rods), across, pads.span) for at in pads.centres)
        body = Prismatic((*adds, *beams), (*cuts, *holes), views, notes=SHEET_NOTES, machined=False)
        wall = casing_wall(head.train.inner_wheel)
        fixing = bolts(CASING_BOLT, grip=wall, at=places(ALONG_Z, head.top + wall, _casing_bolts(head)))
        return enclosing([Piece("hood", body, material="steel-3", paint="frame"), fixing])
    box = head.lid
    plate = brick((box.left, box.right), (box.bottom, box.top), (head.top, top))
    clear = Holes.clearance(LID_BOLT, ALONG_Z, (top, head.top), _lid_bolts(head))
    views = (ALONG_Y, head.mechanism.slide.lug_offset), (ALONG_Z, None)
    body = Prismatic((plate, pads), (*holes, clear), views, notes=(PAINT,))
    fixing = bolts(LID_BOLT, grip=head.top_plate, at=places(ALONG_Z, top, _lid_bolts(head)), depth=head.top_plate - 2)
    return [Piece("head-lid", body, material="steel-3", paint="frame"), fixing]


def oil_pans(head: Head) -> list[Item]:
    """Return a trough under each wheel of an eccentric gear, bolted under the crown. The rod passes between them."""
    wall = casing_wall(head.train.inner_wheel)
    inner = head.train.shaft.pin_length.value / 2 + 4
    adds, cuts = _shell(head, level=head.bottom, far=head.axis.imag - head.train.inner_wheel, way=-1, start=inner)
    middle = (inner + head.boss_start) / 2
    views = (ALONG_Y, round(middle)), (ALONG_X, head.axis.real), (ALONG_Z, None)
    body = Prismatic(
        tuple(adds), tuple(cuts), views, notes=(*SHEET_NOTES, phrase("requirement.oil_pan")), machined=False
    )
    seats = Place(), Place((2 * head.axis.real, 0, 0), spin=180)
    fixing = bolts(CASING_BOLT, grip=wall, at=places(ALONG_Z, head.bottom - wall, _casing_bolts(head), way=-1))
    return enclosing([Piece("oil-pan", body, places=seats, material="steel-3", paint="frame", way=(Z,)), fixing])


def _shell(
    head: Head, level: float, far: float, way: int, beyond_rods: float = 0, start: float = 0
) -> tuple[list[Prism], list[Prism]]:
    """Return what to add and cut for a flanged box that reaches `way` from the crown's `level` to the level `far`.

    Its far corners are bevelled, but it stays flat to `beyond_rods` past the counterbalance's rods. One with
    a `start` lies on one side only, from so far off the middle.
    """
    radius = head.train.inner_wheel
    x = head.axis.real
    length, width = _casing_half(head)
    wall = casing_wall(radius)
    margin = casing_margin(radius)
    flat = max(0.45 * radius, beyond_rods and head.mechanism.slide.lug_reach + abs(x) + beyond_rods)
    bevel = max(5 * int(min(length + wall - flat, abs(far - level) - 3 * wall) / 5), 0)

    def outline(half: float, mouth: float, end: float) -> tuple[complex, ...]:
        side = [complex(half, mouth), complex(half, end - way * bevel)]
        if bevel:
            side.append(complex(half - bevel, end))
        return tuple(x + point for point in (*side, *(-point.conjugate() for point in reversed(side))))

    flange_top = level + way * wall
    outer = (start, width + wall) if start else both(width + wall)
    flange_ys = (start, width + margin) if start else both(width + margin)
    flange = brick((x - length - margin, x + length + margin), flange_ys, (level, flange_top))
    box = Slab(ALONG_Y, outer, outline(length + wall, flange_top, round(far)))
    inner = (start + wall, width) if start else both(width)
    hollow = Slab(ALONG_Y, inner, outline(length, level, round(far) - way * wall))
    holes = [at for at in _casing_bolts(head) if at.imag > 0 or not start]
    return [flange, box], [hollow, Holes.clearance(CASING_BOLT, ALONG_Z, (flange_top, level), holes)]
