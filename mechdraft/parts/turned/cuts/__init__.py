"""The cuts of turned parts. Each module registers how its kinds are made in the solid, and how they are drawn."""

from mechdraft.parts.turned.cuts import additions, belt_grooves, holes, keyways, recesses, slots  # noqa: F401
from mechdraft.parts.turned.cuts.dispatch import apply_cut, declare_cut

__all__ = ["apply_cut", "declare_cut"]
