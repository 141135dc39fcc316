"""A kinematic diagram on its sheet, with the shafts level."""

from dataclasses import replace
from itertools import chain

from mechdraft.drafting.annotation.labels import label_of
from mechdraft.drafting.annotation.linear import LinearDimension
from mechdraft.drafting.annotation.occupancy import OccupancyMap
from mechdraft.drafting.annotation.symbols import callouts
from mechdraft.drafting.diagrams.symbols import CentreDistance, Scheme, mapped
from mechdraft.drafting.features import Length
from mechdraft.drafting.graphics import Mark, Text, extent, moved
from mechdraft.drafting.packing import footprint, pack
from mechdraft.drafting.sheets.checker import sheet_faults
from mechdraft.drafting.sheets.forms import blank_sheet
from mechdraft.drafting.sheets.sheet import Sheet, Stamp, frame_of
from mechdraft.drafting.views.scaling import SCALES
from mechdraft.errors import BuildError
from mechdraft.language import Locale
from mechdraft.language.messages import message
from mechdraft.shapes.box import Box
from mechdraft.shapes.vectors import X

PAPER = "A2"
BESIDE_PENALTY = 10
"""A centre distance stands among the symbols only where the way out of them is long."""


def _swapped(point: complex) -> complex:
    return complex(point.imag, point.real)


def _levelled(mark: Mark) -> Mark:
    """Return a symbol's mark as the sheet has it. There a text is given by its base line."""
    level = mapped(mark, _swapped)
    return replace(level, at=level.at - level.height * 0.5j) if isinstance(level, Text) else level


def _dimension(occupancy: OccupancyMap, distance: CentreDistance, box: Box, scale: float, locale: Locale) -> None:
    """Place a centre distance beyond the shafts' ends."""
    size = Length((0, 0, 0), (distance.value, 0, 0), X, view="")
    side = _swapped(distance.along)
    across = side * 1j
    along = across if across.real + across.imag > 0 else -across  # upwards, or to the right
    ends = (_swapped(end) * scale for end in (distance.first, distance.second))
    near, far = sorted(ends, key=lambda end: (end / along).real)
    dimension = LinearDimension(size, label_of(size, locale), along)
    occupancy.place(
        chain(dimension.outside(near, far, box, side, 0), dimension.beside(near, far, side, BESIDE_PENALTY))
    )


def scheme_sheet(scheme: Scheme, stamp: Stamp, locale: Locale) -> Sheet:
    """Return the diagram on its sheet, at the largest scale that fits."""
    frame = frame_of(PAPER)
    for scale in SCALES[3:]:
        lines = [_levelled(mark) for symbol in scheme.symbols for mark in symbol.draw(scale)]
        box = extent(lines)
        if box.width > frame.width or box.height > frame.height:
            continue
        occupancy = OccupancyMap(lines, box)
        for distance in scheme.centre_distances:
            _dimension(occupancy, distance, box, scale, locale)
        for symbol in scheme.symbols:
            for at, words in symbol.labels(scale):
                occupancy.place(callouts(_swapped(at), locale.say(words), symbol.lettering))
        graphics = [*lines, *occupancy.graphics]
        sheet = blank_sheet(PAPER, stamp, locale, scale)
        if shifts := pack([footprint(graphics, 16)], frame, sheet.keep_out):
            sheet.content = moved(graphics, shifts[0])
            sheet.faults = sheet_faults(sheet)
            return sheet
    raise BuildError(message("the kinematic diagram fits on no sheet"))
