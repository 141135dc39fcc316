"""The two functions that each kind of cut registers with."""

from functools import singledispatch

import cadquery as cq

from mechdraft.parts.turned.builder import DrawingBuilder


@singledispatch
def apply_cut(cut: object, body: cq.Shape) -> cq.Shape:
    """Return a body about Z with this cut made in it."""
    raise TypeError(f"{type(cut).__name__} is not a cut of a turned part")


@singledispatch
def declare_cut(cut: object, builder: DrawingBuilder) -> None:
    """Add a cut's views, sizes, lines and notes to the drawing."""
    raise TypeError(f"{type(cut).__name__} is not a cut of a turned part")
