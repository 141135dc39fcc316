"""The scheme with one eccentric, whose outer slide hangs from a trunk over the shaft."""

import math

from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.small_end import LockedPin
from mechdraft.assemblies.press.construction.mechanisms.torsion.rods import (
    MAIN_ROD_LINK,
    SIDE_ROD_LINK,
    big_end_of,
    inner_slide_pieces,
    main_pin,
    rod_pieces,
)
from mechdraft.assemblies.press.construction.mechanisms.torsion.screw import INNER_LINK, hung_screw
from mechdraft.assemblies.press.construction.mechanisms.torsion.slides import (
    cheek_middle,
    construct_with_screw,
    outer_slide,
)
from mechdraft.assemblies.press.construction.names import (
    SLIDE_LINK,
)
from mechdraft.assemblies.press.construction.slide import GUIDED_FIT
from mechdraft.calc.machines.press.frame.rules import WELDING_ROOM
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.linkage import crank_pin_at
from mechdraft.calc.machines.press.mechanisms.torsion.trunk import TrunkLinks
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.record.formula import round_up
from mechdraft.shapes.pieces import (
    Item,
    Piece,
    Pose,
    on_bench,
)
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    FittedWidth,
    Slab,
    both,
    brick,
)
from mechdraft.shapes.vectors import X, minus


def construct_trunk(mechanism: SizedMechanism[TrunkLinks]) -> MechanismConstruction:
    """Construct both slides with their rods and the trunk."""
    links = mechanism.links
    slide, stack = mechanism.slide, links.stack
    # The trunk's head is in the way from above, so the inner slide and its rod come from behind.
    lift = slide.lowest_face + links.twist.nut.travel(links.twist.phase) + slide.height - stack.screw_start + 10
    main: list[Item] = [*rod_pieces(links.main_rod, MAIN_ROD_LINK, links.rod_length)]
    main += big_end_of(links.main_rod, MAIN_ROD_LINK, links.rod_length).capped()
    items: list[Item] = [
        on_bench([*inner_slide_pieces(links), *hung_screw(stack)], minus(X), (0, 0, -lift)),
        on_bench(main, minus(X), (0, 0, -links.main_rod.lug_height - links.main_rod.head_radius - 5)),
        *main_pin(links).pieces("main-pin", INNER_LINK),
        *_trunk_pin(links).pieces("trunk-pin", SLIDE_LINK),
    ]
    for way in (-1, 1):
        rod = links.side_rod, SIDE_ROD_LINK, links.return_rod_length, way * cheek_middle(links)
        items.append(on_bench([*rod_pieces(*rod), *big_end_of(*rod).capped()], (0, -way, 0)))

    def rod_poses(plumb: float, inner: complex, outer: complex) -> Poses:
        eccentric = mechanism.shaft_axis + crank_pin_at(links.crank_radius, plumb)
        return {
            MAIN_ROD_LINK: Pose.between(inner + links.wrist_height * 1j, eccentric),
            SIDE_ROD_LINK: Pose.between(outer + links.pin_centre, eccentric),
        }

    beyond_pin = -mechanism.half_width - 2
    return construct_with_screw(
        mechanism,
        _outer_slide(links, slide),
        items,
        rod_poses,
        sections=(cheek_middle(links), beyond_pin, main_pin(links).locked_at),
    )


def _outer_slide(links: TrunkLinks, slide: Slide) -> Piece:
    rod = links.side_rod
    pin = links.pin_centre
    ys = both(links.stack.slide_side / 2)
    top = _trunk_pin(links).top
    chin = math.floor(pin.imag - rod.head_radius)
    outline = (
        complex(links.column_front, slide.base),
        complex(links.column_back, slide.base),
        complex(links.column_back, chin),
        complex(links.nose, chin),
        complex(links.nose, top),
        complex(links.column_front, top),
    )
    wall = slide.wall - slide.depth / 2
    slit = 0 < links.column_front - wall < WELDING_ROOM
    filler = [brick((wall, links.column_front), ys, (slide.base, slide.height), role="rib")] if slit else []
    guided = FittedWidth(ALONG_X, (links.column_front, links.nose), GUIDED_FIT)
    trunk = Slab(ALONG_Y, ys, outline, role="trunk")
    return outer_slide(links, slide, [trunk, *filler], _trunk_pin(links).cuts(ys), [guided])


def _trunk_pin(links: TrunkLinks) -> LockedPin:
    half_width = links.stack.slide_side / 2 + links.cheek_thickness
    top = round_up(links.pin_centre.imag + links.side_rod.head_radius)
    return LockedPin(links.side_rod.pin, links.pin_centre, (2 - half_width, half_width - 2), locked_at=0, top=top)
