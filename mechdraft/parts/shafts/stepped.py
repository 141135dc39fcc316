"""Shafts and wheels from their calculated sizes: each kind of step gets its usual fit, finish and tolerances."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from mechdraft.calc.elements.press_fit import hub_diameter
from mechdraft.calc.elements.shaft.steps import ShaftStep, starts
from mechdraft.language import Phrase, phrase
from mechdraft.parts.heat_treatment import hardness_notes
from mechdraft.parts.part import GEAR, SHAFT, Part
from mechdraft.parts.turned.part import turned_part
from mechdraft.parts.turned.retainer_holes import dimple, end_hole
from mechdraft.parts.turned.sheet import A3_SHEET
from mechdraft.record.formula import round_half_up
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.tooth import Gear
from mechdraft.shapes.turned.body import EndFaces, Turned
from mechdraft.shapes.turned.cuts import WEB_RADIUS, Cut, HubKeyway, ShaftKeyway, TrueFace, Web
from mechdraft.shapes.turned.lands import Land, rim
from mechdraft.standards.materials import ShaftSteel
from mechdraft.standards.shaft_details import KeySection

JOURNAL_FIT, HUB_SEAT_FIT, RUNNING_FIT = "k6", "p6", "f7"
BORE_FIT, BUSH_BORE_FIT, BUSH_FIT = "H7", "H8", "r6"
END_FIT = "k6"
"""Of a seat at a shaft's end, whose hub comes off."""
THREAD_RELIEF = 4.0
LEAST_SHOULDER = 3.0
"""The least step in diameter that locates a hub."""


def journal(diameter: float, length: float, datum: str) -> Land:
    """Return a ground seat for a rolling bearing, which is also a datum."""
    chamfer = 1.0 if diameter >= 8 else 0.5
    return Land(
        diameter,
        length,
        fit=JOURNAL_FIT,
        finish=0.8,
        chamfer=chamfer,
        datum=datum,
        controls=("cylindricity", "runout"),
        relief=True,
        locating=True,
    )


def meshing_phase(wheel: Gear) -> float:
    """Return the phase at which a wheel turns a space to -X, for a pinion that turns a tooth to +X."""
    return 180 + 180 / wheel.tooth.teeth


def _lands(step: ShaftStep, datums: Iterator[str], seat_fit: str) -> list[Land]:
    d = step.diameter
    length = step.length
    if step.gear:
        return [rim(step.gear)]
    if step.role == "journal":
        return [journal(d, length, next(datums))]
    if step.role == "hub":
        return [Land(d, length, fit=step.press_fit or seat_fit, finish=0.8, chamfer=0.5, controls=("runout",))]
    if step.role == "thread":
        thread = Land(d, length - THREAD_RELIEF, chamfer=0.5 if step.pitch < 1.5 else 1.0, pitch=step.pitch)
        return [thread, Land(d - 2 * step.pitch, THREAD_RELIEF)]
    if step.role == "collar":
        return [Land(d, length)]
    running = Land(d, length, fit=RUNNING_FIT, finish=0.8, datum=next(datums, ""), controls=("runout",))
    if not (ring := step.circlip):
        return [replace(running, length_fit="H11")]
    return [
        Land(d, step.circlip_at - ring.groove_width, chamfer=0.5, repeated=True),
        Land(ring.groove, ring.groove_width, fit="h12", length_fit="H13"),
        replace(running, length=length - step.circlip_at),
    ]


def _locates(neighbour: ShaftStep, seat: ShaftStep) -> bool:
    """Say whether the step beside a seat is high enough for a hub to bear on."""
    diameter = neighbour.gear.tooth.root_diameter if neighbour.gear else neighbour.diameter
    return diameter - seat.diameter >= LEAST_SHOULDER


def seat_cuts(steps: Sequence[ShaftStep]) -> Iterator[Cut]:
    """Yield the keyways of a shaft's steps, and the holes for what keeps hubs on its ends."""
    edges = starts(steps)
    for index, step in enumerate(steps):
        towards_end = index + 1 < len(steps) and steps[index + 1].diameter > step.diameter
        start, end = edges[index : index + 2]
        shoulder, middle = end if towards_end else start, start + step.key_at
        if key := step.key:
            yield ShaftKeyway(key.section, length=key.length, diameter=step.diameter, middle=middle, shoulder=shoulder)
        if step.retainer == "set screw":
            yield dimple(step.diameter, middle, shoulder)
        elif step.retainer == "end plate":
            yield end_hole(step.diameter, start, -1) if towards_end else end_hole(step.diameter, end, 1)


def shaft(
    id: str,
    name: Phrase,
    steps: Sequence[ShaftStep],
    mate: str = "",
    phase: float = 0,
    seat_fit: str = HUB_SEAT_FIT,
    steel: ShaftSteel | None = None,
    clamped: ShaftStep | None = None,
) -> Part:
    """Make a stepped shaft with its keyways.

    The two journals are the datums. A shaft with one journal runs in a bush at its other support. A spacer
    on the journal beside a `clamped` seat holds its hubs against the collar, and does not reach the seat's own step.
    """
    journals = sum(step.role == "journal" for step in steps)
    letters = iter("AB")
    lands: list[Land] = []
    for index, step in enumerate(steps):
        datums = letters if step.role == "journal" or journals < 2 else iter(())
        at_end = step is steps[0] or step is steps[-1]
        own = _lands(step, datums, END_FIT if at_end else seat_fit)
        beside = [other for other in steps[max(index - 1, 0) : index + 2] if other is not step]
        if step.role == "journal" and any(other is clamped for other in beside):
            own = [replace(land, locating=False) for land in own]
        elif step.role == "hub" and not at_end and any(_locates(other, step) for other in beside):
            own = [replace(land, locating=True) for land in own]
        lands += own
    made_of = steel or next(step.gear.steel for step in steps if step.gear)
    notes = (*hardness_notes(made_of), phrase("requirement.centre_holes"), phrase("requirement.small_radii"))
    form = Turned(outside=tuple(lands), cuts=tuple(seat_cuts(steps)), notes=notes, phase=phase, mate=mate)
    return turned_part(form, id, name, made_of.material, SHAFT, sheet=A3_SHEET)


def web(gear: Gear, hub: float, start: float) -> list[Web]:
    """Return recesses, where the wheel is large enough to gain by them."""
    # The rim's thickness and the recesses' depth are the usual proportions of a forged wheel.
    rim_thickness = 2.2 * gear.tooth.module + 0.05 * gear.width + 1
    inside = 2 * round_half_up(gear.tooth.root_diameter / 2 - rim_thickness)
    depth = round_half_up(0.27 * gear.width)
    return (
        [Web(hub=hub, rim=inside, start=start, end=start + gear.width, thickness=gear.width - 2 * depth)]
        if inside - hub >= 20 and depth > WEB_RADIUS
        else []
    )


def wheel(
    id: str,
    gear: Gear,
    bore: float,
    key: KeySection | None,
    mate: str,
    phase: float,
    holes: Sequence[Holes] = (),
    clamped: bool = False,
) -> Part:
    """Make a wheel as wide in the hub as in the rim. One with holes keeps a solid disc.

    A `clamped` one has parts against both faces of its hub, so both must run true.
    """
    hub = hub_diameter(bore, gear.tooth)
    chamfer = max((size for size in (0.2, 0.5, 1.0) if size <= min(bore / 10, gear.width / 10)), default=0.0)
    cuts: list[Cut] = [*(holes or web(gear, hub, 0)), TrueFace(z=0, inside=bore + 3 * chamfer, outside=hub, way=-1)]
    if clamped:
        cuts.append(TrueFace(z=gear.width, inside=bore + 3 * chamfer, outside=hub, way=1))
    if key:
        cuts.append(HubKeyway(key, bore, start=0, end=gear.width))
    inside = Land(bore, gear.width, fit=BORE_FIT, finish=0.8, chamfer=chamfer, datum="A", controls=("cylindricity",))
    notes = tuple(hardness_notes(gear.steel))
    form = Turned(
        outside=(rim(gear),),
        inside=(inside,),
        cuts=tuple(cuts),
        notes=notes,
        ends=EndFaces(length_fit="h12", finish=1.6),
        phase=phase,
        mate=mate,
    )
    return turned_part(form, id, phrase("part.wheel"), gear.steel.material, GEAR, sheet=A3_SHEET)
