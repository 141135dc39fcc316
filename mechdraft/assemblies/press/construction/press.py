"""All the pieces of a press in their order of assembly, and the poses of its links."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from mechdraft.assemblies.press.construction.bolster import bolster_pieces
from mechdraft.assemblies.press.construction.counterbalance import counterbalance_pieces
from mechdraft.assemblies.press.construction.cushion import cushion_items, passages, push_pins
from mechdraft.assemblies.press.construction.die_fittings import KnockoutStops
from mechdraft.assemblies.press.construction.drive.bearings import pivot_pieces
from mechdraft.assemblies.press.construction.drive.combined import CombinedUnit
from mechdraft.assemblies.press.construction.drive.discs import DiscMount, disc_pieces
from mechdraft.assemblies.press.construction.drive.unit import inner_shafts, outer_drive
from mechdraft.assemblies.press.construction.frame.casing import casing_top, oil_pans, roof_items
from mechdraft.assemblies.press.construction.frame.closed_frame import bed_piece, crown_piece, tie_rods, upright_pieces
from mechdraft.assemblies.press.construction.frame.open_frame import open_frame_piece
from mechdraft.assemblies.press.construction.gibs import FRONT, REAR, Gibs
from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.registry import construct_mechanism
from mechdraft.assemblies.press.construction.names import (
    DRIVE_UNIT,
    MAIN_LINK,
    shaft_link,
)
from mechdraft.calc.drive.layout import shaft_angles
from mechdraft.calc.machines.press.clutch_brake.cases import CombinedCase, DiscCase
from mechdraft.calc.machines.press.clutch_brake.mount import BrakeMount
from mechdraft.calc.machines.press.drive.overhang import ClutchMasses
from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism, room_for_entry
from mechdraft.calc.machines.press.sizes import PressSizes, SizedPress
from mechdraft.calc.machines.press.weighing import Overall, Weigher
from mechdraft.language import phrase
from mechdraft.params.press import Press
from mechdraft.shapes.pieces import (
    Item,
    Piece,
    Pose,
    extents,
    in_unit,
    on_bench,
    pieces_of,
)
from mechdraft.shapes.vectors import DOWN, Vec, X


@dataclass(frozen=True)
class ConstructedPress(SizedPress):
    """A sized press with its items in order, among which are those of its `mechanism`."""

    mechanism: MechanismConstruction
    items: tuple[Item, ...]

    @cached_property
    def pieces(self) -> tuple[Piece, ...]:
        """All its pieces."""
        return tuple(pieces_of(self.items))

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
        items=tuple(_items(sizes, mechanism)),
    )


class PressWeigher(Weigher):
    """The `Weigher` of both kinds of press. It weighs and measures the same pieces that the model is made of."""

    def moving_mass(self, design: Press, mechanism: SizedMechanism) -> float:
        """Return the mass of the slide and its links in kg."""
        return sum(piece.mass for piece in construct_mechanism(design, mechanism).pieces)

    def clutch_masses(self, case: DiscCase | CombinedCase, mount: BrakeMount) -> ClutchMasses:
        """Return what of a clutch turns. All of a disc clutch is laid on the flywheel, which errs on the safe side."""

        def turning(items: Iterable[Item]) -> float:
            return sum(piece.mass for piece in pieces_of(items) if piece.link == MAIN_LINK)

        if isinstance(case, CombinedCase):
            unit = CombinedUnit(case, mount, 0, MAIN_LINK)
            ring = turning(unit.on_flywheel())
            return ClutchMasses(turning=ring + turning(unit.items()), on_flywheel=ring)
        whole = turning(disc_pieces(case, DiscMount(0, way=1), MAIN_LINK, shoulder=case.unit.shaft.diameter + 10))
        return ClutchMasses(turning=whole, on_flywheel=whole)

    def overall(self, sizes: PressSizes) -> Overall:
        """Return the mass and the extents of the whole press."""
        mechanism = construct_mechanism(sizes.duty.design, sizes.head.mechanism)
        pieces = tuple(pieces_of(_items(sizes, mechanism)))
        return Overall(
            mass=sum(piece.mass for piece in pieces), extents=extents(pieces, _poses(sizes.head, mechanism, angle=0))
        )


def _items(sizes: PressSizes, mechanism: MechanismConstruction) -> Iterator[Item]:
    duty, frame, head = sizes.duty, sizes.frame, sizes.head
    under_table = frame.bed - frame.table.thickness
    yield bed_piece(sizes, frame) if isinstance(frame, ClosedFrame) else open_frame_piece(sizes, frame)
    if sizes.cushion:
        yield from cushion_items(sizes.cushion, under_table)
    if isinstance(frame, ClosedFrame):
        yield from _table(sizes, under_table)
        yield from _closed_press(sizes, frame, mechanism)
    else:
        drop = head.mechanism.entry_drop
        table = list(_table(sizes, under_table))
        moving = [
            *inner_shafts(sizes),
            *_hung_links(head, mechanism),
            *_guided_slide(sizes, mechanism, X, (0, 0, drop)),
        ]
        yield from (*table, *moving) if drop <= room_for_entry(duty, sizes.cushion) else (*moving, *table)
    yield from mechanism.closing
    yield from roof_items(head)
    yield from counterbalance_pieces(duty, head, casing_top(head))
    yield from outer_drive(sizes)


def _table(sizes: PressSizes, under_table: float) -> Iterator[Item]:
    yield from bolster_pieces(sizes.duty, sizes.frame.bed, passages(sizes))
    if sizes.cushion:
        yield from push_pins(sizes.cushion, under_table, bolster_top=sizes.frame.bed + sizes.duty.bolster)


def _closed_press(sizes: PressSizes, frame: ClosedFrame, mechanism: MechanismConstruction) -> Iterator[Item]:
    """The slide is stood between the uprights, and the crown is let down on it with all that hangs in it."""
    head = sizes.head
    threaded = head.train.shaft.threaded
    yield from upright_pieces(sizes, frame)
    yield from _guided_slide(sizes, mechanism, DOWN)
    crown = [crown_piece(sizes, frame), *(oil_pans(head) if head.has_oil_pan else ())]
    yield on_bench([*crown, *(() if threaded else inner_shafts(sizes)), *_hung_links(head, mechanism)], DOWN)
    yield from tie_rods(frame)
    if threaded:
        yield from inner_shafts(sizes)


def _hung_links(head: Head, mechanism: MechanismConstruction) -> Iterator[Item]:
    yield from mechanism.in_head
    for pivot in head.mechanism.pivots:
        yield from in_unit(DRIVE_UNIT, pivot_pieces(head, pivot))


def _guided_slide(sizes: PressSizes, mechanism: MechanismConstruction, *way: Vec) -> Iterator[Item]:
    """Yield the gibs, the slide along this way, and the knockout's stops. An open frame's front gibs go on last."""
    gibs, closed = Gibs(sizes.duty, sizes.head), sizes.duty.closed
    yield from gibs.items(REAR)
    yield from gibs.items(FRONT) if closed else ()
    yield on_bench(mechanism.slide_unit, *way, note=phrase("order.block_slide"))
    if stops := KnockoutStops.of(sizes.duty, sizes.head):
        yield from stops.pieces()
    yield from () if closed else gibs.items(FRONT)


def _poses(head: Head, mechanism: MechanismConstruction, angle: float) -> Poses:
    """Lift the mechanism's poses into the press's own coordinates, and turn the countershafts with the main one."""
    poses = {link: replace(pose, at=pose.at + head.slide_face * 1j) for link, pose in mechanism.poses(angle).items()}
    *countershafts, _ = shaft_angles(head.train.gearing, len(head.train.stages), poses[MAIN_LINK].turn)
    for number, turn in enumerate(reversed(countershafts), 1):
        poses[shaft_link(number)] = Pose(head.shaft_centre(number), turn=turn)
    return poses
