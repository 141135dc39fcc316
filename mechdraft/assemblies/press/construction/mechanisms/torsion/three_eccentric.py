"""The scheme with three eccentrics: both slides hang on rods of one length."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.small_end import LockedPin, pocket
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
    cheek_spans,
    construct_with_screw,
    outer_slide,
)
from mechdraft.assemblies.press.construction.names import (
    SLIDE_LINK,
)
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.linkage import crank_pin_at
from mechdraft.calc.machines.press.mechanisms.torsion.rods import RodLinks
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.shapes.pieces import (
    Item,
    Piece,
    Pose,
    on_bench,
)
from mechdraft.shapes.prisms import (
    Prism,
    both,
    brick,
)
from mechdraft.shapes.vectors import DOWN


def construct_three_eccentric(mechanism: SizedMechanism[RodLinks]) -> MechanismConstruction:
    """Construct both slides with their rods."""
    links = mechanism.links
    side_wrist = links.wrist_height - mechanism.slide.lowest_face
    length, ys = links.rod_length, both(cheek_middle(links))
    inner: list[Item] = [
        *inner_slide_pieces(links),
        *hung_screw(links.stack),
        on_bench(rod_pieces(links.main_rod, MAIN_ROD_LINK, length), DOWN),
        *main_pin(links).pieces("main-pin", INNER_LINK),
    ]
    items: list[Item] = [on_bench(inner, DOWN)]
    closing = list(big_end_of(links.main_rod, MAIN_ROD_LINK, length).capped())
    for y, pin in zip(ys, _side_pins(links, side_wrist), strict=True):
        items += [
            on_bench(rod_pieces(links.side_rod, SIDE_ROD_LINK, length, y), DOWN),
            *pin.pieces("side-pin", SLIDE_LINK),
        ]
        closing += big_end_of(links.side_rod, SIDE_ROD_LINK, length, y).capped()

    def rod_poses(plumb: float, inner: complex, outer: complex) -> Poses:
        middle_eccentric = mechanism.shaft_axis + crank_pin_at(links.crank_radius, plumb)
        side_eccentric = mechanism.shaft_axis + crank_pin_at(links.crank_radius, plumb + links.twist.phase)
        return {
            MAIN_ROD_LINK: Pose.between(inner + links.wrist_height * 1j, middle_eccentric),
            SIDE_ROD_LINK: Pose.between(outer + side_wrist * 1j, side_eccentric),
        }

    outer = _outer_slide(links, mechanism.slide, side_wrist)
    return construct_with_screw(
        mechanism, outer, items, rod_poses, (cheek_middle(links), main_pin(links).locked_at), closing
    )


def _side_pins(links: RodLinks, wrist: float) -> Iterator[LockedPin]:
    """Yield the pin in each cheek. It goes in from outside, and is locked in the outer lug."""
    rod, (_, (inside, outside)) = links.side_rod, cheek_spans(links)
    locked_at = outside - round((links.cheek_thickness - rod.width) / 4)
    for way in (-1, 1):
        ys = way * (outside - 1), way * (inside + 2)
        yield LockedPin(rod.pin, wrist * 1j, ys, way * locked_at, top=wrist + rod.lug_height)


def _outer_slide(links: RodLinks, slide: Slide, wrist: float) -> Piece:
    """Return the outer slide, whose cheeks rise to take the side rods' pins at the height `wrist`."""
    rod = links.side_rod
    spans = cheek_spans(links)
    adds = [
        brick(both(links.stack.slide_side / 2), ys, (slide.height, wrist + rod.lug_height), role="cheek")
        for ys in spans
    ]
    cuts: list[Prism] = []
    for y in both(cheek_middle(links)):
        cuts += pocket(rod, wrist, y=y, lean=links.rod_ratio, seat_radius=rod.head_radius + 5)
    for pin, ys in zip(_side_pins(links, wrist), spans, strict=True):
        cuts += pin.cuts(ys)
    return outer_slide(links, slide, adds, cuts)
