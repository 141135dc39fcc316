"""A whole press at any angle of its crank."""

from collections import defaultdict
from functools import partial

from mechdraft.assemblies.pieces import Fitter
from mechdraft.assemblies.press.plans import plans
from mechdraft.assemblies.press.scheme import scheme_of
from mechdraft.assemblies.press.sheets import assembly_drawing, unit_drawing
from mechdraft.assemblies.product import Assembly, Placed, Product
from mechdraft.calc.machines.press.layout.shafts import DRIVE
from mechdraft.calc.machines.press.sizing import SizedPress
from mechdraft.errors import DesignError
from mechdraft.language import phrase

LEADING = ("main-shaft", "eccentric-gear", "frame", "bed", "crown", "upright", "slide", "rod", "flywheel")


def model(press: SizedPress) -> Product:
    if cause := press.sizes.head.works.unbuildable:
        raise DesignError(cause)
    at, angle = partial(at_angle, press, fitter=Fitter()), press.sizes.duty.design.crank_angle
    drawn = at(0)
    return Product(drawn, at(angle) if angle else drawn, scheme_of(press), LEADING, tuple(plans(press)), at)


def at_angle(press: SizedPress, angle: float, fitter: Fitter) -> Assembly:
    """The clutch and the brake are units of the drive."""
    poses = press.sizes.poses(angle)
    members: dict[str, list[Placed | Assembly]] = defaultdict(list)
    for piece in press.pieces:
        members[piece.unit] += fitter.placed(piece, poses)

    def unit(id: str) -> Assembly:
        within = [unit(each) for each in ("clutch", "brake")] if id == DRIVE else []
        return Assembly(id, phrase(f"part.{id.replace('-', '_')}"), [*within, *members[id]], unit_drawing(press, id))

    units = [unit(id) for id in list(members) if id not in ("", "clutch", "brake")]
    name = phrase("part.press", kind=phrase(f"kind.{press.sizes.duty.design.kind}"), model=press.model)
    own = [item for item in members[""] if isinstance(item, Placed)]
    first = next(index for index, item in enumerate(own) if item.part.id == "bolster")
    on_table = tuple(item.part.id for item in own[first : first + 2])  # with its bolt
    return Assembly("assembly", name, [*units, *own], assembly_drawing(press, on_table))
