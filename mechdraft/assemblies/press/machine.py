"""A whole press at any angle of its crank."""

from collections import defaultdict
from functools import partial

from mechdraft.assemblies.pieces import PiecePlacer
from mechdraft.assemblies.press.construction.names import BRAKE_UNIT, CLUTCH_UNIT, DRIVE_UNIT, UNITS_IN_DRIVE
from mechdraft.assemblies.press.construction.press import ConstructedPress, construct
from mechdraft.assemblies.press.plans import plans
from mechdraft.assemblies.press.scheme import scheme_of
from mechdraft.assemblies.press.sheets import assembly_drawing, unit_drawing
from mechdraft.assemblies.product import Assembly, Placed, Product
from mechdraft.calc.machines.press.sizes import SizedPress
from mechdraft.errors import DesignError
from mechdraft.language import phrase

LEADING = ("main-shaft", "eccentric-gear", "frame", "bed", "crown", "upright", "slide", "rod", "flywheel")


def model(sized: SizedPress) -> Product:
    """Return a press's assemblies, its kinematic diagram and its plans."""
    if reason := sized.sizes.head.mechanism.unmodelled_reason:
        raise DesignError(reason)
    press = construct(sized)
    at = partial(at_angle, press, placer=PiecePlacer())
    angle = press.sizes.duty.design.crank_angle
    drawn = at(0)
    return Product(
        drawn=drawn,
        posed=at(angle) if angle else drawn,
        scheme=scheme_of(press),
        leading=LEADING,
        plans=tuple(plans(press)),
        at=at,
    )


def at_angle(press: ConstructedPress, angle: float, placer: PiecePlacer) -> Assembly:
    """Return the press at an angle before bottom dead centre. The clutch and the brake are units of the drive.

    Its sub-assemblies are put together in their places, so the whole press has one order of assembly.
    """
    poses = press.poses(angle)
    units: dict[Placed, str] = {}
    order = placer.steps(press.items, poses, units)
    members: dict[str, list[Placed | Assembly]] = defaultdict(list)
    for instance, id in units.items():
        members[id].append(instance)

    def unit(id: str) -> Assembly:
        within = [unit(each) for each in UNITS_IN_DRIVE if each in members] if id == DRIVE_UNIT else []
        combined = id == CLUTCH_UNIT and BRAKE_UNIT not in members
        name = phrase("part.combined_unit" if combined else f"part.{id.replace('-', '_')}")
        return Assembly(id, name, [*within, *members[id]], unit_drawing(press, id))

    built = [unit(id) for id in list(members) if id and id not in UNITS_IN_DRIVE]
    name = phrase("part.press", kind=phrase(f"kind.{press.sizes.duty.design.kind}"), model=press.model)
    own = [item for item in members[""] if isinstance(item, Placed)]
    first = next(index for index, item in enumerate(own) if item.part.id == "bolster")
    on_table = tuple(item.part.id for item in own[first : first + 2])  # with its bolt
    if press.sizes.duty.closed:
        on_table += "bed", next(item.part.id for item in own if item.part.id.startswith("dowel"))
    return Assembly("assembly", name, [*built, *own], assembly_drawing(press, on_table), order)
