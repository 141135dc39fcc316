"""What a shaft must bear in service besides its static load: fatigue at its stress raisers, and deflection."""

import math
from collections.abc import Iterator
from itertools import pairwise

from mechdraft.calc.elements.shaft.beam import Beam, bending_moments
from mechdraft.calc.elements.shaft.steps import cores, starts
from mechdraft.language import phrase
from mechdraft.record.formula import PI, Expr, lg, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.items import KeySection
from mechdraft.standards.materials import ShaftSteel

LEAST_SAFETY = variable("[S]", 2.5)
STATIC_SAFETY = variable("S_y", 1.5)
MEAN_SHEAR_FACTOR = variable("ψ_τ", 0.1)

Raiser = tuple[str, float, float, KeySection | None]
"""Its kind, its position, the diameter there, and the keyway if it is one."""


def allowable_static(s: Scope, steel: ShaftSteel, overload: Expr) -> Expr:
    """Under the running load, so that the peak load stays clear of yield."""
    return s.let(
        "allowable_stress", "[σ]", variable("σ_y", steel.yield_strength, "MPa") / (STATIC_SAFETY * overload), "MPa"
    )


def _raisers(beam: Beam) -> Iterator[Raiser]:
    edges, diameters = starts(beam.steps), cores(beam.steps)
    for step, start in zip(beam.steps, edges, strict=False):
        if step.key:
            yield "keyway", start + step.key_at, step.diameter, step.key.section
    for edge, pair in zip(edges[1:], pairwise(diameters), strict=False):
        yield "shoulder", edge, min(pair), None
    journals = [step.diameter for step in beam.steps if step.role == "journal"]
    yield from (("fit", at, diameter, None) for at, diameter in zip(beam.supports, journals, strict=True))


def check_fatigue(s: Scope, beam: Beam, steel: ShaftSteel) -> None:
    """Bending reverses with each turn, and torsion pulsates. Only the worst stress raiser is recorded."""
    loaded = [
        (safety.value, raiser)
        for raiser in _raisers(beam)
        if (safety := _safety(Record().scope("shaft"), beam, steel, raiser))
    ]
    if loaded:
        worst = min(loaded, key=lambda pair: pair[0])[1]
        s.record.note("worst_raiser", raiser=phrase(f"raiser.{worst[0]}"), at=round(worst[1], 1))
        safety = _safety(s, beam, steel, worst)
        assert safety
        s.check("fatigue_safety", safety, ">=", LEAST_SAFETY)


def _safety(s: Scope, beam: Beam, steel: ShaftSteel, raiser: Raiser) -> Expr | None:
    kind, at, diameter, keyway = raiser
    bending = max(math.hypot(*moments) for moments in bending_moments(beam, [at - 1e-6, at + 1e-6]))
    twisted = beam.torque.value > 0 and min(beam.twisted) <= at <= max(beam.twisted)
    if bending < 1e-3 and not twisted:
        return None
    d, strength = (
        s.take("raiser_diameter", "d", diameter, "mm"),
        s.take("ultimate_strength", "σ_u", steel.ultimate_strength, "MPa"),
    )
    endurance = s.let("endurance_limit", "σ_−1", 0.43 * strength, "MPa")
    if kind == "fit":  # a transition fit takes three quarters of a press fit's factor
        normal = s.let("bending_concentration", "K_σD", 0.75 * (0.305 + 0.0014 * strength) * (0.38 + 1.48 * lg(d)))
        shear = 0.6 * normal + 0.4
    else:
        size = s.let("size_factor", "ε", 1.3 / d**0.125)
        factors = (
            (1.3 + strength / 1000, 0.6 + strength / 625)
            if keyway
            else (1.55 + strength / 2000, 1.45 + strength / 4000)
        )
        normal, shear = s.let("bending_concentration", "K_σD", factors[0] / size), factors[1] / size

    def modulus(full: Expr) -> Expr:
        if not keyway:
            return full
        b, t = variable("b", keyway.width, "mm"), variable("t_1", keyway.shaft_depth, "mm")
        return full - b * t * (d - t) ** 2 / (2 * d)

    margins = []
    if bending >= 1e-3:
        moment = s.take("raiser_moment", "M", bending, "N*m")
        amplitude = s.let(
            "bending_amplitude",
            "σ_a",
            1000 * moment / s.let("bending_modulus", "W", modulus(PI * d**3 / 32), "mm3"),
            "MPa",
        )
        margins.append(s.let("bending_safety", "S_σ", endurance / (normal * amplitude)))
    if twisted:
        amplitude = s.let(
            "shear_amplitude",
            "τ_a",
            500 * beam.torque / s.let("torsion_modulus", "W_p", modulus(PI * d**3 / 16), "mm3"),
            "MPa",
        )
        shear = s.let("shear_concentration", "K_τD", shear)
        margins.append(s.let("shear_safety", "S_τ", 0.58 * endurance / ((shear + MEAN_SHEAR_FACTOR) * amplitude)))
    both = margins[0] * margins[-1] / sqrt(margins[0] ** 2 + margins[-1] ** 2)
    return s.let("fatigue_safety", "S", both if len(margins) == 2 else margins[0])
