"""The construction and the kinematic symbols of each main mechanism, under the keys of the calculation's registry."""

from dataclasses import dataclass
from importlib import import_module

from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.registry import MechanismKey, mechanism_key
from mechdraft.params.press import Press


@dataclass(frozen=True)
class MechanismEntry:
    """A mechanism's two functions. They are named, not imported, so that the calculation loads only what it needs."""

    construction: str
    """As "module:name" within this package. It takes the `SizedMechanism` and returns a `MechanismConstruction`."""
    symbols: str
    """Its name in `assemblies.press.mechanism_symbols`, which needs the drafting package."""


MECHANISMS: dict[MechanismKey, MechanismEntry] = {
    ("crank-press", "crank"): MechanismEntry("crank.slider:construct_crank", "crank_symbols"),
    ("crank-press", "knuckle"): MechanismEntry("crank.knuckle:construct_knuckle", "knuckle_symbols"),
    ("crank-press", "yoke"): MechanismEntry("crank.yoke:construct_yoke", "yoke_symbols"),
    ("torsion-press", "three-eccentric"): MechanismEntry(
        "torsion.three_eccentric:construct_three_eccentric", "three_eccentric_symbols"
    ),
    ("torsion-press", "yoke"): MechanismEntry("torsion.twin_yoke:construct_twin_yoke", "twin_yoke_symbols"),
    ("torsion-press", "trunk"): MechanismEntry("torsion.trunk:construct_trunk", "trunk_symbols"),
}


def construct_mechanism(design: Press, mechanism: SizedMechanism) -> MechanismConstruction:
    """Construct a design's main mechanism from its sizes."""
    module, _, name = MECHANISMS[mechanism_key(design)].construction.partition(":")
    return getattr(import_module(f"{__package__}.{module}"), name)(mechanism)
