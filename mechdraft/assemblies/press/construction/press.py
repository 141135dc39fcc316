"""All the pieces of a press, and the poses of its links."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from mechdraft.assemblies.press.construction.bolster import bolster_pieces
from mechdraft.assemblies.press.construction.counterbalance import counterbalance_pieces
from mechdraft.assemblies.press.construction.cushion import cushion_pieces, passages
from mechdraft.assemblies.press.construction.drive.guards import belt_guard, gear_guard
from mechdraft.assemblies.press.construction.drive.motor import motor_pieces
from mechdraft.assemblies.press.construction.drive.unit import drive_pieces
from mechdraft.assemblies.press.construction.frame.bed import table_thickness
from mechdraft.assemblies.press.construction.frame.casing import casing_pieces, casing_top
from mechdraft.assemblies.press.construction.frame.closed_frame import closed_frame_pieces
from mechdraft.assemblies.press.construction.frame.open_frame import open_frame_piece
from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.registry import construct_mechanism
from mechdraft.assemblies.press.construction.names import MAIN_LINK, shaft_link
from mechdraft.assemblies.press.construction.slide import gib_pieces
from mechdraft.calc.drive.layout import shaft_angles
from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.sizes import PressSizes, SizedPress
from mechdraft.calc.machines.press.weighing import Overall, Weigher
from mechdraft.params.press import Press
from mechdraft.shapes.pieces import Piece, Pose, extents


@dataclass(frozen=True)
class ConstructedPress(SizedPress):
    """A sized press with its pieces, among which are those of its `mechanism`."""

    mechanism: MechanismConstruction
    pieces: tuple[Piece, ...]

    def poses(self, angle: float) -> Poses:
        """Return the pose of every link that moves, at so many degrees before bottom dead centre."""
        return _poses(self.sizes.head, self.mechanism, angle)


def construct(press: SizedPress) -> ConstructedPress:
    """Construct all the pieces of a sized press."""
    sizes = press.sizes
    mechanism = construct_mechanism(sizes.duty.design, sizes.head.mechanism)
    return ConstructedPress(
        sizes=sizes,
        mass=press.mass,
        extents=press.extents,
        model=press.model,
        mechanism=mechanism,
        pieces=tuple(_pieces(sizes, mechanism)),
    )


class PressWeigher(Weigher):
    """The `Weigher` of both kinds of press. It weighs and measures the same pieces that the model is made of."""

    def moving_mass(self, design: Press, mechanism: SizedMechanism) -> float:
        """Return the mass of the slide and its links in kg."""
        return sum(piece.mass for piece in construct_mechanism(design, mechanism).pieces)

    def overall(self, sizes: PressSizes) -> Overall:
        """Return the mass and the extents of the whole press."""
        mechanism = construct_mechanism(sizes.duty.design, sizes.head.mechanism)
        pieces = tuple(_pieces(sizes, mechanism))
        return Overall(
            mass=sum(piece.mass for piece in pieces), extents=extents(pieces, _poses(sizes.head, mechanism, angle=0))
        )


def _pieces(sizes: PressSizes, mechanism: MechanismConstruction) -> Iterator[Piece]:
    duty = sizes.duty
    frame = sizes.frame
    head = sizes.head
    if isinstance(frame, ClosedFrame):
        yield from closed_frame_pieces(sizes, frame)
    else:
        yield open_frame_piece(sizes, frame)
    yield from bolster_pieces(duty, frame.bed, passages(sizes))
    yield from gib_pieces(duty, head)
    yield from mechanism.pieces
    yield from drive_pieces(sizes)
    if sizes.cushion:
        yield from cushion_pieces(
            sizes.cushion, under_table=frame.bed - table_thickness(sizes), bolster_top=frame.bed + duty.bolster
        )
    if head.casing_half_length:
        yield from casing_pieces(head)
    yield from counterbalance_pieces(duty, head, casing_top(head))
    yield from motor_pieces(sizes)
    yield from belt_guard(sizes)
    yield from gear_guard(sizes)


def _poses(head: Head, mechanism: MechanismConstruction, angle: float) -> Poses:
    """Lift the mechanism's poses into the press's own coordinates, and turn the countershafts with the main one."""
    poses = {link: replace(pose, at=pose.at + head.slide_face * 1j) for link, pose in mechanism.poses(angle).items()}
    *countershafts, _ = shaft_angles(head.train.gearing, len(head.train.stages), poses[MAIN_LINK].turn)
    for number, turn in enumerate(reversed(countershafts), 1):
        poses[shaft_link(number)] = Pose(head.shaft_centre(number), turn=turn)
    return poses
