"""The registry of what mechdraft designs. A new machine adds one entry here."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING, Any

from mechdraft.errors import DesignError
from mechdraft.language import Locale
from mechdraft.language.messages import after_number, joined, message
from mechdraft.params.design import Design
from mechdraft.params.reading.fields import given, validate
from mechdraft.params.reading.spelling import choice, suggestion
from mechdraft.record.entries import Check
from mechdraft.record.record import Record
from mechdraft.record.results import Calculation
from mechdraft.record.settling import Unsettled
from mechdraft.standards.table import OutsideTable

if TYPE_CHECKING:
    from mechdraft.assemblies.product import Product


@dataclass(frozen=True)
class Kind:
    """Its params model and its functions are named as "module:name", so that each loads only when needed."""

    inputs: str
    sizing: str
    modelling: str
    pin_example: str
    headline: str
    """The results that tell the most, parted by spaces.

    The first is the mass, or the size that goes most nearly with it.
    """
    construction: str = ""
    """For a calculation that needs the mass of its own parts: the class in `assemblies` that weighs them without CAD.

    The sizing function takes one as its second argument.
    """

    @property
    def params(self) -> type[Design]:
        return _named(f"mechdraft.params.{self.inputs}")

    def size(self, design: Design) -> tuple[Record, Any]:
        sizing = _named(f"mechdraft.calc.machines.{self.sizing}")
        if self.construction:
            return sizing(design, _named(f"mechdraft.assemblies.{self.construction}")())
        return sizing(design)

    def model(self, sizes: Any) -> "Product":
        return _named(f"mechdraft.assemblies.{self.modelling}")(sizes)


CAUSES_NAMED = 2
_PRESS = (
    "overall.mass overall.height overall.width overall.depth motor.power main_shaft.journal_diameter flywheel.diameter"
)
KINDS = {
    "torsion-press": Kind(
        "press:TorsionPress",
        "press.sizing:calculate",
        "press.machine:model",
        "screw.starts = 12",
        f"{_PRESS} twist.parameter twist.working_turn",
        construction="press.construction.press:PressWeigher",
    ),
    "crank-press": Kind(
        "press:CrankPress",
        "press.sizing:calculate",
        "press.machine:model",
        "frame.wall = 60",
        f"{_PRESS} crank.torque drive.strokes_per_minute",
        construction="press.construction.press:PressWeigher",
    ),
    "extruder-drive": Kind(
        "extruder:ExtruderDrive",
        "extruder.sizing:calculate",
        "extruder.machine:model",
        "stage1.module = 2",
        "stage2.centre_distance motor.power screw.speed screw.torque drive.ratio belt.count",
    ),
    "rack-pusher": Kind(
        "rack_pusher:RackPusher",
        "rack_pusher.sizing:calculate",
        "rack_pusher.machine:model",
        "bar.height = 120",
        "bar.height mesh.module push.force push.bar_speed drive.power_required",
    ),
    "reducer": Kind(
        "reducer:Reducer",
        "reducer.sizing:calculate",
        "reducer.machine:model",
        "stage1.module = 2",
        "stage2.centre_distance stage1.centre_distance stage1.module stage2.module drive.ratio drive.input_power",
    ),
    "gear": Kind(
        "gears:SingleGear",
        "gears.single_gear:single_gear",
        "elements.gears:gear",
        "",
        "gear.tip_diameter gear.pitch_diameter gear.root_diameter gear.span",
    ),
    "gear-pair": Kind(
        "gears:GearPair",
        "gears.pair:gear_pair",
        "elements.gears:gear_pair",
        "mesh.module = 2",
        "mesh.centre_distance mesh.module mesh.ratio mesh.contact_stress",
    ),
    "rack": Kind(
        "gears:Rack",
        "gears.rack:rack",
        "elements.gears:single_rack",
        "",
        "rack.length rack.height rack.transverse_pitch",
    ),
    "shaft": Kind(
        "shaft:Shaft",
        "shaft:calculate",
        "elements.gears:single_shaft",
        'shaft.series = "medium"',
        "shaft.fatigue_safety shaft.bearing_life",
    ),
    "point-machine": Kind(
        "point_machine:PointMachine",
        "point_machine.sizing:calculate",
        "point_machine.machine:model",
        "shaft2.seat_diameter = 16",
        "stage3.centre_distance motor.power motor.speed drive.ratio shaft2.torque shaft2.seat_diameter",
    ),
    "belt-drive": Kind(
        "belt_drive:BeltDrive",
        "belt_drive:calculate",
        "elements.belt_drive:model",
        "belt.count = 3",
        "belt.driven_diameter belt.driving_diameter belt.count belt.length belt.centre_distance",
    ),
    "screw": Kind(
        "screw:ScrewDesign",
        "screw:calculate",
        "elements.screw:model",
        "screw.shank_diameter = 40",
        "screw.diameter screw.speed screw.power screw.torque",
    ),
    "frame": Kind(
        "frame:FrameDesign",
        "frame:calculate",
        "elements.frame:model",
        "frame.channel_height = 140",
        "frame.channel_height frame.length frame.stress",
    ),
}


def _named(path: str) -> Any:
    module, _, name = path.partition(":")
    return getattr(import_module(module), name)


def kind_named(name: object) -> Kind:
    name = choice(name, KINDS)
    if not isinstance(name, str) or name not in KINDS:
        cause = message("is required") if name is None else message("{name} is unknown", name=repr(name)[:40])
        kinds = ", ".join(KINDS)
        if hint := (suggestion(str(name), KINDS) if name else ""):
            raise DesignError(message("kind: {cause}{hint} The kinds are {kinds}", cause=cause, hint=hint, kinds=kinds))
        raise DesignError(message("kind: {cause}; the kinds are {kinds}", cause=cause, kinds=kinds))
    return KINDS[name]


def kind_of(data: Mapping[str, Any]) -> Kind:
    return kind_named(given(data, "kind"))


def read_design(data: Mapping[str, Any]) -> Design:
    return validate(kind_of(data).params, data)


def calculate(design: Design, advising: bool = True) -> Calculation:
    kind = KINDS[design.kind]
    try:
        record, sizes = kind.size(design)
    except OutsideTable as error:
        raise DesignError(
            message("{fields}: together they ask too much; {error}", fields=_duty_fields(design), error=error)
        ) from None
    except Unsettled as error:
        raise DesignError(
            message("{fields}: together they have no solution; {error}", fields=_duty_fields(design), error=error)
        ) from None
    except DesignError:
        raise
    except (ArithmeticError, ValueError) as error:
        raise DesignError(
            message("{fields}: together they have no solution ({error})", fields=_duty_fields(design), error=error)
        ) from error
    if unknown := [name for name in design.pin if name not in record.pinnable]:
        raise DesignError(joined("\n", (_unpinnable(name, record) for name in unknown)))
    if design.must_close and (failures := record.failures()):
        raise DesignError(
            message(
                "{fields}: no standard sizes meet them together; {cause}",
                fields=_duty_fields(design),
                cause=_cause(failures),
            )
        )
    return Calculation(
        design, record, sizes, tuple(_advice(kind, design, record)) if advising and record.failures() else ()
    )


def _cause(failures: Sequence[Check]) -> str:
    """Say which checks are left failing by the sizes that come nearest."""
    english, lines = Locale("en", "iso"), []
    for check in failures[:CAUSES_NAMED]:
        value, limit = (english.figures(each.value, 3) for each in (check.value, check.limit))
        bound = message("at most") if check.relation == "<=" else message("at least")
        value = joined("", (value, after_number(check.value.unit)))
        lines.append(
            message(
                "“{check}” has {value} for {bound} {limit}", check=check.label, value=value, bound=bound, limit=limit
            )
        )
    return joined(message(", and "), lines)


def _unpinnable(name: str, record: Record) -> str:
    known = sorted(record.pinnable)
    names = ", ".join(known) or message("none")
    if name in record.steps:
        return message(
            "pin.{name}: it follows from other sizes; those that can be pinned are {names}", name=name, names=names
        )
    hint = suggestion(name, known) or message("; those that can are {names}", names=names)
    return message("pin.{name}: no such size can be pinned{hint}", name=name, hint=hint)


def _duty_fields(design: Design) -> str:
    """Those that the user has given, for a refusal that no one of them is to blame for."""
    own = (name for name in type(design).model_fields if name not in Design.model_fields)
    return ", ".join(
        name
        for name in own
        if name in design.model_fields_set and not isinstance(getattr(design, name), str | bool | None)
    )


def _advice(kind: Kind, design: Design, record: Record) -> list[str]:
    """Find which fixed sizes cause the failures, by leaving them to the calculation: one at a time, then together."""

    def without(names: Collection[str]) -> Record | None:
        free = design
        for name in names:
            free = free.releases()[name]
        try:
            return kind.size(free)[0]
        except DesignError:
            return None

    fixed = list(design.releases())
    for names in [*([name] for name in fixed), *[fixed] * (len(fixed) > 1)]:
        if (other := without(names)) and not other.failures():
            lines: list[str] = []
            for name in names:
                old, new = design.fixed_value(name), design.chosen_value(name, choices_of(other))
                if old != new:
                    alone = without([each for each in names if each != name]) if len(names) > 1 else None
                    failing = ", ".join(check.name for check in (alone and alone.failures()) or record.failures())
                    lines.append(
                        message(
                            "{name} = {old} fails {checks}; {new} passes",
                            name=name,
                            old=written(old),
                            checks=failing,
                            new=written(new),
                        )
                    )
            return lines
    return []


def choices_of(record: Record) -> dict[str, float | str]:
    options = {entry.name: entry.option for entry in record.selections if entry.option}
    return {**{name: step.result.value for name, step in record.steps.items()}, **options}


def written(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(written, value))}]"
    return f"{value:g}" if isinstance(value, int | float) else f'"{value}"'
