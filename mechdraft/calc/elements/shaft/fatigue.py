"""A shaft's fatigue at its stress raisers.

Bending reverses with each turn, torsion pulsates, and the thrust is steady.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from mechdraft.calc.elements.shaft.beam import Beam
from mechdraft.calc.elements.shaft.steps import cores, starts
from mechdraft.language import phrase
from mechdraft.record.formula import PI, Expr, lg, lift, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.materials import ShaftSteel
from mechdraft.standards.shaft_details import KeySection

LEAST_SAFETY = variable("[S]", 2.5)
MEAN_STRESS_FACTOR = variable("ψ_σ", 0.2)
MEAN_SHEAR_FACTOR = variable("ψ_τ", 0.1)
ENDURANCE_RATIO = 0.43
"""The endurance limit in bending over the ultimate strength."""
SHEAR_ENDURANCE_RATIO = 0.58
"""The endurance limit in torsion over that in bending."""
TRANSITION_FIT = 0.75
"""A transition fit's concentration factor over a press fit's."""
NO_LOAD_SAFETY = 1e6
"""What the results give as the safety against a load that the worst section does not carry."""
LEAST_MOMENT = 1e-3
"""In N*m. A smaller one is the rounding of none."""


@dataclass(frozen=True)
class _Raiser:
    """A "fit" is a bearing's, a "press_fit" that of a hub which is pressed on, and a "hub" one that comes off."""

    kind: Literal["keyway", "shoulder", "fit", "press_fit", "hub"]
    position: float
    diameter: float
    keyway: KeySection | None = None


@dataclass(frozen=True)
class _SectionLoad:
    moment: float
    axial: float
    torque: Expr

    @property
    def stretches(self) -> bool:
        return self.moment >= LEAST_MOMENT or self.axial > 0


def _raisers(beam: Beam) -> Iterator[_Raiser]:
    edges = starts(beam.steps)
    for step, start, end in zip(beam.steps, edges, edges[1:], strict=False):
        if step.key:
            middle = start + step.key_at
            yield _Raiser("keyway", middle, step.diameter, step.key.section)
            for at, keyway in ((start, None), (middle, step.key.section), (end, None)):
                yield _Raiser("press_fit" if step.press_fit else "hub", at, step.diameter, keyway)
    for edge, pair in zip(edges[1:], pairwise(cores(beam.steps)), strict=False):
        yield _Raiser("shoulder", edge, min(pair))
    for at in beam.supports:
        journals = (each for each in zip(beam.steps, edges, edges[1:], strict=False) if each[0].role == "journal")
        journal, _, _ = min(journals, key=lambda each: max(each[1] - at, at - each[2]))
        yield _Raiser("fit", at, journal.diameter)


def check_fatigue(s: Scope, beams: Sequence[Beam], steel: ShaftSteel) -> None:
    """Check every stress raiser in each direction of running, and record the worst."""
    trial = Record().scope("shaft")
    loaded = [(raiser, load) for raiser in _raisers(beams[0]) for load in _worst_loads(beams, raiser.position)]
    if loaded:
        worst, load = min(loaded, key=lambda each: _safety(trial, steel, *each).value)
        s.record.note("worst_raiser", raiser=phrase(f"raiser.{worst.kind}"), at=round(worst.position, 1))
        s.check("fatigue_safety", _safety(s, steel, worst, load), ">=", LEAST_SAFETY)


def _worst_loads(beams: Sequence[Beam], position: float) -> list[_SectionLoad]:
    """Return what a section carries where it is bent most and where it is pushed most, if it carries anything."""
    loads = [
        _SectionLoad(
            moment=round(beam.moment_at(position), 6),
            axial=beam.axial_force_at(position),
            torque=beam.torque if beam.is_twisted_at(position) else lift(0),
        )
        for beam in beams
    ]
    most_bent = max(loads, key=lambda load: (load.moment, load.axial))
    most_pushed = max(loads, key=lambda load: (load.axial, load.moment))
    return [load for load in dict.fromkeys((most_bent, most_pushed)) if load.stretches or load.torque.value]


def size_factor(diameter: Expr) -> Expr:
    """Return the share of a specimen's endurance limit that a steel shaft of this diameter keeps."""
    return 1.3 / diameter**0.125


def _concentration(s: Scope, raiser: _Raiser, d: Expr, strength: Expr) -> tuple[Expr, Expr]:
    """Return the factors in bending and in torsion, with the size effect. They are our fits to the usual tables."""
    fitted = raiser.kind in ("fit", "press_fit", "hub")
    size = s.reported_if(not fitted).let("size_factor", "ε", size_factor(d))
    if fitted:
        factor = (0.305 + 0.0014 * strength) * (0.38 + 1.48 * lg(d))
        normal = s.let("bending_concentration", "K_σD", TRANSITION_FIT * factor if raiser.kind == "hub" else factor)
        return normal, 0.6 * normal + 0.4
    if raiser.keyway:
        bending, torsion = 1.3 + strength / 1000, 0.6 + strength / 625
    else:
        bending, torsion = 1.55 + strength / 2000, 1.45 + strength / 4000
    return s.let("bending_concentration", "K_σD", bending / size), torsion / size


def _net_modulus(full: Expr, d: Expr, keyway: KeySection | None) -> Expr:
    if not keyway:
        return full
    b, t = variable("b", keyway.width, "mm"), variable("t_1", keyway.shaft_depth, "mm")
    return full - b * t * (d - t) ** 2 / (2 * d)


def _safety(s: Scope, steel: ShaftSteel, raiser: _Raiser, load: _SectionLoad) -> Expr:
    """Return the safety factor at a stress raiser."""
    bending, axial, torque = load.moment, load.axial, load.torque
    stretched, twisted = load.stretches, torque.value > 0
    d = s.take("raiser_diameter", "d", raiser.diameter, "mm")
    strength = s.take("ultimate_strength", "σ_u", steel.ultimate_strength, "MPa")
    endurance = s.let("endurance_limit", "σ_−1", ENDURANCE_RATIO * strength, "MPa")
    normal, shear = _concentration(s, raiser, d, strength)
    margins = []

    own = s.reported_if(stretched)
    moment = own.take("raiser_moment", "M", bending, "N*m")
    modulus = own.let("bending_modulus", "W", _net_modulus(PI * d**3 / 32, d, raiser.keyway), "mm3")
    damage = normal * own.let("bending_amplitude", "σ_a", 1000 * moment / modulus, "MPa")
    if axial:
        force = s.take("raiser_axial_force", "N", axial, "N")
        damage = damage + MEAN_STRESS_FACTOR * s.let("mean_stress", "σ_m", 4 * force / (PI * d**2), "MPa")
    if stretched:
        margins.append(s.let("bending_safety", "S_σ", endurance / damage))
    else:
        own.take("bending_safety", "S_σ", NO_LOAD_SAFETY)

    own = s.reported_if(twisted)
    modulus = own.let("torsion_modulus", "W_p", _net_modulus(PI * d**3 / 16, d, raiser.keyway), "mm3")
    amplitude = own.let("shear_amplitude", "τ_a", 500 * torque / modulus, "MPa")  # half of the pulse
    shear = own.let("shear_concentration", "K_τD", shear)
    if twisted:
        margin = SHEAR_ENDURANCE_RATIO * endurance / ((shear + MEAN_SHEAR_FACTOR) * amplitude)
        margins.append(s.let("shear_safety", "S_τ", margin))
    else:
        own.take("shear_safety", "S_τ", NO_LOAD_SAFETY)

    if len(margins) == 1:
        return s.let("fatigue_safety", "S", margins[0])
    in_bending, in_torsion = margins
    return s.let("fatigue_safety", "S", in_bending * in_torsion / sqrt(in_bending**2 + in_torsion**2))
