"""The scheme with one eccentric, whose outer slide hangs from a trunk over the shaft."""

import math
from collections.abc import Iterator

from mechdraft.assemblies.press.construction.fittings import end_stop_pieces
from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.torsion.rods import (
    MAIN_ROD_LINK,
    SIDE_ROD_LINK,
    hardened_pin,
    inner_slide_pieces,
    side_rod_pieces,
)
from mechdraft.assemblies.press.construction.mechanisms.torsion.slides import (
    cheek_middle,
    construct_with_screw,
    outer_slide,
)
from mechdraft.assemblies.press.construction.names import SLIDE_LINK
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.linkage import crank_pin_at
from mechdraft.calc.machines.press.mechanisms.torsion.trunk import TrunkLinks
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.record.formula import round_up
from mechdraft.shapes.pieces import Piece, Place, Pose, places
from mechdraft.shapes.prisms import ALONG_Y, Round, Slab, both


def construct_trunk(mechanism: SizedMechanism[TrunkLinks]) -> MechanismConstruction:
    """Construct both slides with their rods and the trunk."""
    links = mechanism.links
    pieces = [
        _outer_slide(links, mechanism.slide),
        *inner_slide_pieces(links),
        *side_rod_pieces(links, links.return_rod_length),
        *_trunk_pin(links),
    ]

    def rod_poses(plumb: float, inner: complex, outer: complex) -> Poses:
        eccentric = mechanism.shaft_axis + crank_pin_at(links.crank_radius, plumb)
        return {
            MAIN_ROD_LINK: Pose.between(inner + links.wrist_height * 1j, eccentric),
            SIDE_ROD_LINK: Pose.between(outer + links.pin_centre, eccentric),
        }

    beyond_pin = -mechanism.half_width - 2
    return construct_with_screw(mechanism, pieces, rod_poses, sections=(cheek_middle(links), beyond_pin))


def _outer_slide(links: TrunkLinks, slide: Slide) -> Piece:
    rod = links.side_rod
    pin = links.pin_centre
    ys = both(links.stack.slide_side / 2)
    top = round_up(pin.imag + rod.head_radius)
    chin = math.floor(pin.imag - rod.head_radius)
    outline = (
        complex(links.column_front, slide.base),
        complex(links.column_back, slide.base),
        complex(links.column_back, chin),
        complex(links.nose, chin),
        complex(links.nose, top),
        complex(links.column_front, top),
    )
    trunk = Slab(ALONG_Y, ys, outline, role="trunk")
    return outer_slide(links, slide, [trunk], [Round(ALONG_Y, ys, rod.pin, centres=(pin,), fit="H7")])


def _trunk_pin(links: TrunkLinks) -> Iterator[Piece]:
    diameter = links.side_rod.pin
    centre = links.pin_centre
    half_width = links.stack.slide_side / 2 + links.cheek_thickness
    seat = places(ALONG_Y, 2 - half_width, [centre])
    yield hardened_pin(
        "trunk-pin", diameter=diameter, length=2 * half_width - 4, at=seat, link=SLIDE_LINK, stopped=True
    )
    for way in (-1, 1):
        end = Place((centre.real, way * (half_width - 1), centre.imag), ALONG_Y, way=way)
        yield from end_stop_pieces(diameter, end, SLIDE_LINK)
