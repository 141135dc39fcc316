"""The loads on one shaft of a drive, from the forces of its stages, in both directions of running."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from mechdraft.calc.drive.layout import Drive
from mechdraft.calc.drive.power_flow import even_share
from mechdraft.calc.elements.shaft.beam import Load, LoadCase
from mechdraft.calc.stages.stage import Force, Stage
from mechdraft.record.formula import Expr, total
from mechdraft.record.record import Scope
from mechdraft.shapes.shaft_axis import ShaftAxis

SECTIONS = "CDEGHJKLMN"
"""The letters of loaded sections. A and B are the supports."""


@dataclass(frozen=True)
class LoadedSection:
    """Forces at a position from the shaft's first end, in coordinates that are turned by `turn` about the shaft."""

    name: str
    position: float
    forces: Sequence[Force]
    turn: float = 0.0
    mass: float = 0.0
    """Of what the shaft carries there, in kg."""


def stage_sections(
    s: Scope,
    drive: Drive[Stage],
    shaft: int,
    torque: Expr,
    positions: Mapping[Stage, float],
    taken: Mapping[Stage, Expr] | None = None,
) -> list[LoadedSection]:
    """Record the forces of the stages on a shaft, and return their sections, lettered from its first end.

    `positions` are those of the stages' members from that end, in the order in which they are to be recorded. The
    stages that leave the shaft share its `torque` evenly, but for those that are given what is `taken` by them. So do
    the rows of a twin stage.
    """
    members = {link.stage: (link, end) for link, end in drive.members(shaft)}
    sections = []
    for stage, position in positions.items():
        link, end = members[stage]
        carried = torque if end == "driven" else (taken or {}).get(stage, even_share(drive, shaft, torque))
        forces = stage.forces(s, end, carried / len(link.rows) if len(link.rows) > 1 else carried)
        turn = link.turn if end == "driving" else 0
        sections += [LoadedSection("", position + row, forces, turn, stage.room(end).mass) for row in link.rows]
    sections.sort(key=lambda section: section.position)
    return [replace(section, name=letter) for section, letter in zip(sections, SECTIONS, strict=False)]


def load_cases(sections: Sequence[LoadedSection], way: int = 1) -> list[LoadCase]:
    """Return the loads while the shaft turns by the right-hand rule and then, if they differ, against it.

    The shaft's steps run along its axis (`way` 1) or against it (-1). Where running the other way turns all vertical
    forces over, that case is shown from below, so that they keep their signs.
    """
    symmetric = all(_turns_over(section, force) for section in sections for force in section.forces)
    forwards = _load_case(sections, way, running=1, upright=1)
    backwards = _load_case(sections, way, running=-1, upright=-1 if symmetric else 1)
    return [forwards] if backwards == forwards else [forwards, backwards]


def _turns_over(section: LoadedSection, force: Force) -> bool:
    """Tell whether a force, and its couple, is out of the vertical plane or reverses."""
    if force.direction is None:
        return True
    axes = ShaftAxis().turned(section.turn)
    vertical = axes.direction(force.direction)[2] or (force.diameter and axes.across[2])
    return force.reverses or not vertical


def _load_case(sections: Sequence[LoadedSection], way: int, running: int, upright: int) -> LoadCase:
    loads = []
    for section in sections:
        axes = ShaftAxis().turned(section.turn)
        vertical, horizontal, axial, overhung = [], [], [], []
        vertical_couples, horizontal_couples = [], []
        for force in section.forces:
            if force.direction is None:
                overhung.append((force.magnitude, 1.0))
                continue
            sign = running if force.reverses else 1
            across, along, up = (sign * part for part in axes.direction(force.direction))
            horizontal.append((force.magnitude, across))
            vertical.append((force.magnitude, upright * up))
            axial.append((force.magnitude, way * along))
            if force.diameter:
                couple = -(force.magnitude * force.diameter / 2)
                share = force.side * way * along
                horizontal_couples.append((couple, share * axes.across[0]))
                vertical_couples.append((couple, share * upright * axes.across[2]))
        loads.append(
            Load(
                section.name,
                section.position,
                vertical=_sum(vertical),
                horizontal=_sum(horizontal),
                vertical_couple=_sum(vertical_couples),
                horizontal_couple=_sum(horizontal_couples),
                overhung=_sum(overhung),
                axial=_sum(axial),
                mass=section.mass,
            )
        )
    return LoadCase(tuple(loads))


def _sum(shares: Iterable[tuple[Expr, float]]) -> Expr | None:
    """Add up so much of each term. A whole one is written without a factor, and None stands for no term at all."""
    terms = []
    for term, share in shares:
        if share:
            part = term if abs(share) == 1 else abs(share) * term
            terms.append(part if share > 0 else -part)
    return total(terms) if terms else None
