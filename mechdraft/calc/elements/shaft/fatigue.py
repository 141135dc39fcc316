"""A shaft's fatigue at its stress raisers. Bending reverses with each turn, and torsion pulsates."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from mechdraft.calc.elements.shaft.beam import Beam, bending_moments
from mechdraft.calc.elements.shaft.steps import cores, starts
from mechdraft.language import phrase
from mechdraft.record.formula import PI, Expr, lg, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.materials import ShaftSteel
from mechdraft.standards.shaft_details import KeySection

LEAST_SAFETY = variable("[S]", 2.5)
MEAN_SHEAR_FACTOR = variable("ψ_τ", 0.1)
ENDURANCE_RATIO = 0.43
"""The endurance limit in bending over the ultimate strength."""
SHEAR_ENDURANCE_RATIO = 0.58
"""The endurance limit in torsion over that in bending."""
TRANSITION_FIT = 0.75
"""A transition fit's concentration factor over a press fit's."""
LEAST_MOMENT = 1e-3
"""In N*m. A smaller one is the rounding of none."""


@dataclass(frozen=True)
class _Raiser:
    kind: Literal["keyway", "shoulder", "fit"]
    position: float
    diameter: float
    keyway: KeySection | None = None


def _raisers(beam: Beam) -> Iterator[_Raiser]:
    edges = starts(beam.steps)
    for step, start in zip(beam.steps, edges, strict=False):
        if step.key:
            yield _Raiser("keyway", start + step.key_at, step.diameter, step.key.section)
    for edge, pair in zip(edges[1:], pairwise(cores(beam.steps)), strict=False):
        yield _Raiser("shoulder", edge, min(pair))
    journals = [step.diameter for step in beam.steps if step.role == "journal"]
    yield from (_Raiser("fit", at, diameter) for at, diameter in zip(beam.supports, journals, strict=True))


def check_fatigue(s: Scope, beam: Beam, steel: ShaftSteel) -> None:
    """Check every stress raiser, and record the worst."""
    safeties = {
        raiser: safety.value
        for raiser in _raisers(beam)
        if (safety := _safety(Record().scope("shaft"), beam, steel, raiser))
    }
    if safeties:
        worst = min(safeties, key=safeties.__getitem__)
        s.record.note("worst_raiser", raiser=phrase(f"raiser.{worst.kind}"), at=round(worst.position, 1))
        safety = _safety(s, beam, steel, worst)
        assert safety
        s.check("fatigue_safety", safety, ">=", LEAST_SAFETY)


def size_factor(diameter: Expr) -> Expr:
    """Return the share of a specimen's endurance limit that a steel shaft of this diameter keeps."""
    return 1.3 / diameter**0.125


def _concentration(s: Scope, raiser: _Raiser, d: Expr, strength: Expr) -> tuple[Expr, Expr]:
    """Return the factors in bending and in torsion, with the size effect. They are our fits to the usual tables."""
    if raiser.kind == "fit":
        factor = TRANSITION_FIT * (0.305 + 0.0014 * strength) * (0.38 + 1.48 * lg(d))
        normal = s.let("bending_concentration", "K_σD", factor)
        return normal, 0.6 * normal + 0.4
    size = s.let("size_factor", "ε", size_factor(d))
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


def _safety(s: Scope, beam: Beam, steel: ShaftSteel, raiser: _Raiser) -> Expr | None:
    """Return the safety factor at a stress raiser, or None if it carries no load."""
    either_side = [raiser.position - 1e-6, raiser.position + 1e-6]
    bending = max(math.hypot(*moments) for moments in bending_moments(beam, either_side))
    twisted = beam.torque.value > 0 and beam.is_twisted_at(raiser.position)
    if bending < LEAST_MOMENT and not twisted:
        return None
    d = s.take("raiser_diameter", "d", raiser.diameter, "mm")
    strength = s.take("ultimate_strength", "σ_u", steel.ultimate_strength, "MPa")
    endurance = s.let("endurance_limit", "σ_−1", ENDURANCE_RATIO * strength, "MPa")
    normal, shear = _concentration(s, raiser, d, strength)

    margins = []
    if bending >= LEAST_MOMENT:
        moment = s.take("raiser_moment", "M", bending, "N*m")
        modulus = s.let("bending_modulus", "W", _net_modulus(PI * d**3 / 32, d, raiser.keyway), "mm3")
        amplitude = s.let("bending_amplitude", "σ_a", 1000 * moment / modulus, "MPa")
        margins.append(s.let("bending_safety", "S_σ", endurance / (normal * amplitude)))
    if twisted:
        modulus = s.let("torsion_modulus", "W_p", _net_modulus(PI * d**3 / 16, d, raiser.keyway), "mm3")
        amplitude = s.let("shear_amplitude", "τ_a", 500 * beam.torque / modulus, "MPa")  # half of the pulse
        shear = s.let("shear_concentration", "K_τD", shear)
        margin = SHEAR_ENDURANCE_RATIO * endurance / ((shear + MEAN_SHEAR_FACTOR) * amplitude)
        margins.append(s.let("shear_safety", "S_τ", margin))
    if len(margins) == 1:
        return s.let("fatigue_safety", "S", margins[0])
    in_bending, in_torsion = margins
    return s.let("fatigue_safety", "S", in_bending * in_torsion / sqrt(in_bending**2 + in_torsion**2))
