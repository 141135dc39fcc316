"""A shaft as a design of its own: the user's steps and loads, with keys and bearings chosen for them."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.calc.drive.shaft_loads import SECTIONS
from mechdraft.calc.elements.bearing import SERIES, SupportLoads, reaction_offset
from mechdraft.calc.elements.key import size_key
from mechdraft.calc.elements.shaft.beam import Load, LoadCase
from mechdraft.calc.elements.shaft.in_bearings import (
    ShaftDuty,
    ShaftInBearings,
    ShaftMethod,
    Support,
    check_both_supports,
    check_shaft,
)
from mechdraft.calc.elements.shaft.steps import ShaftStep, starts
from mechdraft.errors import DesignError
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.params.shaft import Shaft
from mechdraft.record.formula import Expr, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.bearings import Bearing, bearings
from mechdraft.standards.materials import ShaftSteel, material, shaft_steel

LEAST_SPAN = 5


@dataclass(frozen=True)
class ShaftSizes:
    """The user's steps with the keys chosen for them, and the shaft's steel."""

    steps: tuple[ShaftStep, ...]
    steel: ShaftSteel


def calculate(design: Shaft) -> tuple[Record, ShaftSizes]:
    """Check the user's shaft on the lightest series of bearings with which it passes."""
    record = Record(design.pin)
    record.heading("input")
    given = record.scope("input", topic="duty")
    torque = given.given("shaft_torque", "T", design.torque, "N*m")
    speed = given.given("shaft_speed", "n", design.speed, "rpm")
    life = given.given("life", "[L]_h", design.life, "h")
    overload = given.given("overload", "K_max", design.overload)
    s = record.scope("shaft", "I")
    steel = shaft_steel(design.steel, max(step.diameter for step in design.steps))
    case = _state_loads(s, design)
    record.heading("shaft", n="I")
    s.select("steel", material(steel.material).designation)
    steps = tuple(_step(record, design, number, torque, overload) for number in range(1, len(design.steps) + 1))
    edges = starts(steps)
    journals = [index for index, step in enumerate(steps) if step.role == "journal"]
    keyways = [edges[index] + step.key_at for index, step in enumerate(steps) if step.key]
    hubs = keyways if len(keyways) > 1 else [*keyways, *(load.position for load in case.loads)]
    ends = design.torque_between or hubs
    twisted = (min(ends), max(ends)) if min(ends) < max(ends) else (0, edges[-1])
    choices = _bearing_choices(design, journals)

    def attempt(series: str) -> None:
        near, far = choices[series]
        near_journal, far_journal = journals
        first = Support(near, _middle(steps, edges, near_journal, near) + reaction_offset(near))
        second = Support(far, _middle(steps, edges, far_journal, far) - reaction_offset(far))
        if second.position - first.position < LEAST_SPAN:
            raise DesignError(message("steps: the bearings stand too close together to carry a moment"))

        def check_bearings(s: Scope, shaft: ShaftInBearings, duty: ShaftDuty, cases: Sequence[SupportLoads]) -> None:
            s.select("series", phrase(f"series.{series.removeprefix(design.bearings + '-')}"), series)
            check_both_supports(s, shaft, duty, cases)

        record.heading("shaft_strength", 2)
        shaft = ShaftInBearings(steps=steps, supports=(first, second), twisted=twisted)
        method = ShaftMethod(steel=steel, check_bearings=check_bearings)
        check_shaft(s, shaft, ShaftDuty(torque, speed, life, [case], overload), method)

    s.search_options("series", list(choices), attempt)
    return record, ShaftSizes(steps, steel)


def _state_loads(s: Scope, design: Shaft) -> LoadCase:
    loads = []
    for name, load in zip(SECTIONS, sorted(design.loads, key=lambda load: load.at), strict=False):
        s.given(f"position@{name}", f"x_{name}", load.at, "mm")
        vertical, horizontal, axial = (
            s.given(f"{kind}_force@{name}", f"F_{name}{kind[0]}", value, "N")
            if (value := getattr(load, kind))
            else None
            for kind in ("vertical", "horizontal", "axial")
        )
        couple = None
        if axial and load.radius:
            couple = -axial * s.given(f"axial_radius@{name}", f"r_{name}", load.radius, "mm")
        if load.mass:
            s.given(f"mass@{name}", f"m_{name}", load.mass, "kg")
        loads.append(Load(name, load.at, vertical, horizontal, horizontal_couple=couple, axial=axial, mass=load.mass))
    return LoadCase(tuple(loads))


def _step(record: Record, design: Shaft, number: int, torque: Expr, overload: Expr) -> ShaftStep:
    step = design.steps[number - 1]
    if not step.keyway:
        return ShaftStep("journal" if step.bearing else "collar", step.diameter, step.length)
    s = record.scope(f"step{number}", phrase("tag.step", n=number), "key")
    record.heading("step_key", 2, n=number)
    diameter, length = variable("d", step.diameter, "mm"), variable("l_h", step.length, "mm")
    key = size_key(s, torque, diameter, length, overload=overload, cut_to_hub=True)
    if key.shortest_hub > step.length:
        raise DesignError(
            message(
                "steps, value {number}, length: a keyway needs {shortest_hub:g} mm",
                number=number,
                shortest_hub=key.shortest_hub,
            )
        )
    return ShaftStep("hub", step.diameter, step.length, key, step.length / 2)


def _bearing_choices(design: Shaft, journals: list[int]) -> dict[str, tuple[Bearing, Bearing]]:
    """By series, from the lightest: the bearings that fit both journals."""
    fitting = []
    for index in journals:
        step = design.steps[index]
        by_bore = {
            series: row for series in SERIES[design.bearings] for row in bearings(series) if row.bore == step.diameter
        }
        place = message("steps, value {index}", index=index + 1)
        if not by_bore:
            bores = {row.bore for series in SERIES[design.bearings] for row in bearings(series)}
            nearest = min(bores, key=lambda bore: abs(bore - step.diameter))
            raise DesignError(
                message(
                    "{place}, diameter: no {bearings} bearing has it; the nearest is {nearest:g} mm",
                    place=place,
                    bearings=design.bearings,
                    nearest=nearest,
                )
            )
        fitting.append({series: row for series, row in by_bore.items() if row.width <= step.length})
        if not fitting[-1]:
            narrowest = min(row.width for row in by_bore.values())
            raise DesignError(
                message(
                    "{place}, length: the narrowest bearing is {narrowest:g} mm wide", place=place, narrowest=narrowest
                )
            )
    order = SERIES[design.bearings]

    def nearest_to(series: str, rows: dict[str, Bearing]) -> Bearing:
        return rows[min(rows, key=lambda other: abs(order.index(other) - order.index(series)))]

    usable = [series for series in order if any(series in rows for rows in fitting)]
    near, far = fitting
    return {series: (nearest_to(series, near), nearest_to(series, far)) for series in usable}


def _middle(steps: tuple[ShaftStep, ...], edges: list[float], index: int, bearing: Bearing) -> float:
    """A bearing stands against its journal's higher shoulder."""
    before, after = (steps[other].diameter if 0 <= other < len(steps) else 0 for other in (index - 1, index + 1))
    return edges[index] + bearing.width / 2 if before > after else edges[index + 1] - bearing.width / 2
