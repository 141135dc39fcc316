"""The casing round an eccentric gear: a hood above the crown, and an oil pan below it."""

from collections.abc import Iterator
from dataclasses import replace

from mechdraft.assemblies.press.construction.counterbalance import cylinder_seats
from mechdraft.assemblies.press.construction.notes import SHEET_NOTES
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.frame.rules import CASING_BOLT, casing_margin, casing_wall
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Piece, bolts, enclosing, places
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Prism, Prismatic, Slab, both, brick, corners_of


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
    return (
        max(round_up(head.axis.imag + head.train.inner_wheel), head.top + 60) if head.casing_half_length else head.top
    )


def casing_pieces(head: Head) -> Iterator[Piece]:
    """Yield the hood, and the oil pan if the gear reaches below the crown, each with its bolts."""
    yield from _hood(head)
    if head.has_oil_pan:
        yield from _oil_pan(head)


def _hood(head: Head) -> list[Piece]:
    """The counterbalance's cylinders stand on it."""
    top = casing_top(head)
    adds, cuts = _shell(head, level=head.top, far=top, way=1, beyond_rods=head.counterbalance.flange_diameter / 2)
    pads, holes = cylinder_seats(head, round(top))
    return _bolted("hood", head, adds=[*adds, replace(pads, role="")], cuts=[*cuts, *holes], level=head.top, way=1)


def _oil_pan(head: Head) -> list[Piece]:
    """The rods pass through a slot in its bottom."""
    slide = head.mechanism.slide
    radius = head.train.inner_wheel
    bottom = head.axis.imag - radius
    adds, cuts = _shell(head, level=head.bottom, far=bottom, way=-1, beyond_rods=slide.rod_diameter + 10)
    zs = round(bottom), round(bottom) + casing_wall(radius)
    slot = brick(both(slide.lug_reach + slide.rod_diameter / 2 + 5), both(head.train.shaft.throws_length / 2), zs)
    return _bolted("oil-pan", head, adds=adds, cuts=[*cuts, slot], level=head.bottom, way=-1)


def _shell(head: Head, level: float, far: float, way: int, beyond_rods: float) -> tuple[list[Prism], list[Prism]]:
    """Return what to add and cut for a flanged box that reaches `way` from the crown's `level` to the level `far`.

    Its far corners are bevelled, but it stays flat to `beyond_rods` past the counterbalance's rods.
    """
    radius = head.train.inner_wheel
    x = head.axis.real
    length, width = _casing_half(head)
    wall = casing_wall(radius)
    margin = casing_margin(radius)
    flat = max(0.45 * radius, head.mechanism.slide.lug_reach + abs(x) + beyond_rods)
    bevel = max(5 * int(min(length + wall - flat, abs(far - level) - 3 * wall) / 5), 0)

    def outline(half: float, start: float, end: float) -> tuple[complex, ...]:
        side = [complex(half, start), complex(half, end - way * bevel)]
        if bevel:
            side.append(complex(half - bevel, end))
        return tuple(x + point for point in (*side, *(-point.conjugate() for point in reversed(side))))

    flange_top = level + way * wall
    flange = brick((x - length - margin, x + length + margin), both(width + margin), (level, flange_top))
    box = Slab(ALONG_Y, both(width + wall), outline(length + wall, flange_top, round(far)))
    hollow = Slab(ALONG_Y, both(width), outline(length, level, round(far) - way * wall))
    return [flange, box], [hollow, Holes.clearance(CASING_BOLT, ALONG_Z, (flange_top, level), _casing_bolts(head))]


def _bolted(id: str, head: Head, adds: list[Prism], cuts: list[Prism], level: float, way: int) -> list[Piece]:
    wall = casing_wall(head.train.inner_wheel)
    body = Prismatic(
        adds=tuple(adds),
        cuts=tuple(cuts),
        views=((ALONG_Y, 0), (ALONG_X, head.axis.real), (ALONG_Z, None)),
        notes=SHEET_NOTES,
        machined=False,
    )
    fixing = bolts(CASING_BOLT, grip=wall, at=places(ALONG_Z, level + way * wall, _casing_bolts(head), way=way))
    return enclosing([Piece(id, body, material="steel-3", paint="frame"), fixing])
