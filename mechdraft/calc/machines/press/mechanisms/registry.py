"""The calculation of each main mechanism. A new one adds a line here, and one to the construction's registry."""

from importlib import import_module

from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.mechanisms.base import Mechanism
from mechdraft.params.press import CrankPress, Press, TorsionPress

MechanismKey = tuple[str, str]
"""The design's kind, and its choice of a mechanism or a scheme."""

MECHANISMS: dict[MechanismKey, str] = {
    ("crank-press", "crank"): "crank.slider:CrankMechanism",
    ("crank-press", "knuckle"): "crank.knuckle:KnuckleMechanism",
    ("crank-press", "yoke"): "crank.yoke:YokeMechanism",
    ("torsion-press", "three-eccentric"): "torsion.three_eccentric:ThreeEccentricMechanism",
    ("torsion-press", "yoke"): "torsion.twin_yoke:TwinYokeMechanism",
    ("torsion-press", "trunk"): "torsion.trunk:TrunkMechanism",
}
"""Each is named as "module:class" within this package, so that only the one in use is loaded."""


def mechanism_key(design: Press) -> MechanismKey:
    """Return the key under which both registries list a design's mechanism."""
    if isinstance(design, TorsionPress):
        return design.kind, design.scheme
    assert isinstance(design, CrankPress)
    return design.kind, design.mechanism


def mechanism_for(duty: PressDuty) -> Mechanism:
    """Return the mechanism that a duty's design asks for, not yet sized."""
    module, _, name = MECHANISMS[mechanism_key(duty.design)].partition(":")
    return getattr(import_module(f"{__package__}.{module}"), name)(duty, duty.design)
