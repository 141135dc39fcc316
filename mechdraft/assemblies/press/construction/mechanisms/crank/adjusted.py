"""What the mechanisms with an adjusting screw share: the lower end of their last link, and the slide under it."""

from collections.abc import Callable, Iterable, Sequence

from mechdraft.assemblies.press.construction.die_fittings import die_fitting_pieces
from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.crank.ball_joint import screwed_end, slide_with_ball
from mechdraft.assemblies.press.construction.mechanisms.crank.overload import keeper_pieces
from mechdraft.assemblies.press.construction.mechanisms.crank.plunger import PlungerSlide
from mechdraft.assemblies.press.construction.mechanisms.small_end import small_end_prisms
from mechdraft.assemblies.press.construction.names import SLIDE_UNIT
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.crank.ball_joint import BallJoint
from mechdraft.calc.machines.press.mechanisms.crank.base import AdjustedLinks, Joint
from mechdraft.calc.machines.press.mechanisms.crank.overload import ShearPlate
from mechdraft.language import phrase
from mechdraft.shapes.pieces import (
    Item,
    Piece,
    in_unit,
)
from mechdraft.shapes.prisms import ALONG_Z, Face, Prism


def with_lower_end(
    joint: Joint, top: float, adds: Sequence[Prism], cuts: Sequence[Prism]
) -> tuple[tuple[Prism, ...], tuple[Prism, ...]]:
    """Return what to add and cut for a link, with its lower end and a shank that rises to `top`."""
    more_adds, more_cuts = screwed_end(joint, top) if isinstance(joint, BallJoint) else small_end_prisms(joint.end, top)
    return (*adds, *more_adds), (*cuts, *more_cuts)


def lower_faces(joint: Joint) -> tuple[Face, ...]:
    """Return the machined face of that end, on which a lock nut bears."""
    return (Face(ALONG_Z, at=joint.rod_start, way=-1, aligned=True),) if isinstance(joint, BallJoint) else ()


def construct_adjusted(
    mechanism: SizedMechanism[AdjustedLinks],
    link: Piece,
    poses: Callable[[float], Poses],
    *,
    on_link: Iterable[Item],
    closing: Iterable[Item],
    in_head: Iterable[Item] = (),
    sections: tuple[float, ...] = (),
) -> MechanismConstruction:
    """Complete a mechanism's last `link` with the slide. `on_link` is what else goes on that link on the bench."""
    slide, links = mechanism.slide, mechanism.links
    joint = links.joint
    if isinstance(joint, BallJoint):
        items = slide_with_ball(joint, slide, links.wrist_height, links.steepest_sine, link)
        setting = "adjust_height"
    else:
        items = PlungerSlide(joint, slide, links.wrist_height, links.steepest_sine).items(link)
        setting = "adjust_by_motor"
        sections += (joint.pinion_centre.imag,)
    assert slide.die_fittings
    device = "shear_trip" if isinstance(joint.device, ShearPlate) else "oil_trip"
    notes = (
        phrase(f"requirement.{setting}", travel=joint.adjustment),
        phrase(f"requirement.{device}", force=round(joint.device.trip_force / 1000)),
        *([] if isinstance(joint.device, ShearPlate) else [phrase("requirement.oil_charge", p=joint.device.charge)]),
        phrase("requirement.oil_joint"),
    )
    if isinstance(joint.device, ShearPlate):  # it would be in the way of the front gibs' bolts
        closing = [*closing, *keeper_pieces(joint.device, slide, links.wrist_height - joint.pocket_depth)]
    return MechanismConstruction(
        slide_unit=tuple(in_unit(SLIDE_UNIT, [*items, *on_link, *die_fitting_pieces(slide, slide.die_fittings)])),
        in_head=tuple(in_unit(SLIDE_UNIT, in_head)),
        closing=tuple(in_unit(SLIDE_UNIT, closing)),
        poses=poses,
        notes=notes,
        sections=sections,
    )
