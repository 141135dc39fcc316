"""The scheme with three eccentrics: both slides hang on rods of one length."""

from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.torsion.rods import (
    MAIN_ROD_LINK,
    SIDE_ROD_LINK,
    hardened_pin,
    inner_slide_pieces,
    rod_pocket,
    side_rod_pieces,
)
from mechdraft.assemblies.press.construction.mechanisms.torsion.slides import (
    cheek_middle,
    cheek_spans,
    construct_with_screw,
    outer_slide,
)
from mechdraft.assemblies.press.construction.names import SLIDE_LINK
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.linkage import crank_pin_at
from mechdraft.calc.machines.press.mechanisms.torsion.rods import RodLinks
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.shapes.pieces import Piece, Place, Pose
from mechdraft.shapes.prisms import ALONG_Y, Prism, Round, both, brick


def construct_three_eccentric(mechanism: SizedMechanism[RodLinks]) -> MechanismConstruction:
    """Construct both slides with their rods."""
    links = mechanism.links
    side_wrist = links.wrist_height - mechanism.slide.lowest_face
    pin_seats = tuple(Place((0, start + 2, side_wrist), ALONG_Y) for start, _ in cheek_spans(links))
    pieces = [
        _outer_slide(links, mechanism.slide, side_wrist),
        *inner_slide_pieces(links),
        *side_rod_pieces(links, links.rod_length),
        hardened_pin(
            "side-pin", diameter=links.side_rod.pin, length=links.cheek_thickness - 4, at=pin_seats, link=SLIDE_LINK
        ),
    ]

    def rod_poses(plumb: float, inner: complex, outer: complex) -> Poses:
        middle_eccentric = mechanism.shaft_axis + crank_pin_at(links.crank_radius, plumb)
        side_eccentric = mechanism.shaft_axis + crank_pin_at(links.crank_radius, plumb + links.twist.phase)
        return {
            MAIN_ROD_LINK: Pose.between(inner + links.wrist_height * 1j, middle_eccentric),
            SIDE_ROD_LINK: Pose.between(outer + side_wrist * 1j, side_eccentric),
        }

    return construct_with_screw(mechanism, pieces, rod_poses, sections=(cheek_middle(links),))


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
        cuts += rod_pocket(rod, wrist, y=y, lean=links.rod_ratio, seat_radius=rod.head_radius + 5)
    cuts += [Round(ALONG_Y, ys, rod.pin, centres=(wrist * 1j,), fit="H7") for ys in spans]
    return outer_slide(links, slide, adds, cuts)
