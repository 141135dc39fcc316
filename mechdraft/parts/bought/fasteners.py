"""Bolts, washers, nuts, pins, keys, retaining rings and disc springs. Threads are plain cylinders."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import cadquery as cq

from mechdraft.calc.elements.bolted_joint import tightening_torque
from mechdraft.calc.elements.key import Key
from mechdraft.drafting.features import Axis, Convention
from mechdraft.language import Phrase, phrase
from mechdraft.parts.geometry.solids import block, crosswise, revolved, ring, stadium, upright
from mechdraft.parts.part import ACCENT, DARK_STEEL, Part
from mechdraft.shapes.vectors import turn
from mechdraft.standards.fasteners import Bolt, Nut, bolt
from mechdraft.standards.materials import material
from mechdraft.standards.shaft_details import Circlip
from mechdraft.standards.springs import DiscSpring
from mechdraft.standards.table import size_down

TAN_30 = 0.577
"""The slope of a hexagon's chamfer. It runs from 0.95 to 1.2 of the radius of the flats, just beyond the corners."""


def _standard(id: str, name: Phrase, shape: Callable[[], cq.Shape], *axes: Convention, steel: str = "steel-45") -> Part:
    return Part(id, name, material(steel), DARK_STEEL, shape, category="standard", uncut=True, fastener=True, axes=axes)


def hexagon(across_flats: float, bottom: float, top: float) -> cq.Solid:
    """Make a hexagonal prism about Z, with a corner on +X."""
    return upright([turn(angle) * across_flats / math.sqrt(3) for angle in range(0, 360, 60)], bottom, top)


class Tightening(NamedTuple):
    """The torque, in N*m, for a thread of this diameter."""

    diameter: float
    torque: float


@dataclass(frozen=True)
class Screwed:
    """A bolt with its spring washer. The face that they clamp is z = 0, and the shank points down."""

    size: Bolt
    length: float
    engaged: float = math.inf
    """How far it is screwed in."""
    adjusts: bool = False
    """Whether it sets a part's place, and so is not tightened."""

    @staticmethod
    def through(size: Bolt, grip: float, tapped: float) -> "Screwed":
        """Choose the longest bolt that stops short of the end of a hole `tapped` deep under a flange `grip` thick."""
        length = size_down("bolt_length", size.washer + grip + tapped)
        return Screwed(size, length, engaged=length - size.washer - grip)

    @property
    def tightening(self) -> Tightening | None:
        """How tight it is to be."""
        return None if self.adjusts else Tightening(self.size.diameter, tightening_torque(self.size, self.engaged))

    def bolt(self) -> Part:
        """Make the bolt, whose head sits on the washer."""
        size = self.size
        r = self.size.diameter / 2
        seat = self.size.washer
        end = seat - self.length
        top = seat + size.head
        flat = size.across_flats / 2

        def shape() -> cq.Shape:
            corner = flat * 1.2j
            lead = size.pitch * 0.6
            shank = [complex(end), end + (r - lead) * 1j, end + lead + r * 1j, seat + r * 1j]
            head = [seat + corner, top - 0.25 * flat * TAN_30 + corner, top + flat * 0.95j, complex(top)]
            return revolved(shank + head).intersect(hexagon(size.across_flats, end, top))

        strength = f"{size.strength_class:g}"
        name = phrase("item.bolt", d=size.diameter, l=self.length, strength=strength, code=strength.replace(".", ""))
        suffix = "" if size == bolt(size.diameter) else f"-class-{strength.replace('.', '-')}"
        return _standard(
            f"bolt-m{size.diameter:g}x{self.length:g}{suffix}", name, shape, Axis((0, 0, end), (0, 0, top), 2 * flat)
        )

    def washer(self) -> Part:
        """Make the split spring washer, pressed flat."""
        d = self.size.diameter + 0.2
        s = self.size.washer

        def shape() -> cq.Shape:
            return ring(d, d + 2 * s, s).cut(block((-0.35 * s, 0, 0), (0.35 * s, d, s)))

        name = phrase("item.spring_washer", d=self.size.diameter)
        return _standard(f"spring-washer-{self.size.diameter:g}", name, shape, steel="steel-65g")


def _nut_shape(diameter: float, across_flats: float, h: float) -> cq.Shape:
    bore = diameter * 0.5j
    flat = across_flats * 0.5j
    drop = 0.25 * abs(flat) * TAN_30
    blank = revolved([bore, 0.95 * flat, drop + 1.2 * flat, h - drop + 1.2 * flat, h + 0.95 * flat, h + bore])
    return blank.intersect(hexagon(across_flats, 0, h))


def thin_nut(nut: Nut) -> Part:
    """Make a thin hexagon nut, from z = 0 along +Z."""
    shape = partial(_nut_shape, nut.diameter, nut.across_flats, nut.height)
    return _standard(f"nut-m{nut.diameter:g}", nut.designation, shape)


def nut(size: Bolt, height: float) -> Part:
    """Make a hexagon nut for a bolt, from z = 0 along +Z."""
    shape = partial(_nut_shape, size.diameter, size.across_flats, height)
    return _standard(f"hex-nut-m{size.diameter:g}", phrase("item.anchor_nut", d=size.diameter), shape)


def coil_spring(wire: float, diameter: float, length: float, force: float, rate: float) -> Part:
    """Make a compression spring as it is fitted, from z = 0.

    Its coils are modelled as level rings, joined by a thin tube.
    """

    def shape() -> cq.Shape:
        coils = max(int(length / (1.5 * wire)), 2)
        mean = (diameter - wire) / 2
        middles = [wire / 2 + (length - wire) * index / (coils - 1) for index in range(coils)]
        corners = [
            (-0.5, 0.1),
            (-0.5, 0.2),
            (-0.2, 0.5),
            (0.2, 0.5),
            (0.5, 0.2),
            (0.5, 0.1),
        ]  # of the wire's section, in its diameters
        side = [complex(z + along * wire, out * wire) for z in middles for along, out in corners]
        return revolved([*(p + mean * 1j for p in side), *(p.conjugate() + mean * 1j for p in reversed(side))])

    name = phrase("item.spring", d=wire, outside=diameter, l=length, force=round(force, -1), rate=round(rate))
    id = f"spring-{wire:g}x{diameter:g}x{length:g}"
    return Part(id, name, material("steel-65g"), DARK_STEEL, shape, category="other")


def pin_shape(diameter: float, length: float) -> cq.Solid:
    """Make a cylinder with chamfered ends, from z = 0 along +Z."""
    r = diameter * 0.5j
    c = diameter / 8  # the chamfer
    return revolved([0, r - c * 1j, r + c, r + length - c, r + length - c * 1j, length])


def dowel(diameter: float, length: float) -> Part:
    """Make a dowel pin, from z = 0 along +Z."""
    name = phrase("item.dowel", d=diameter, l=length)
    axis = Axis((0, 0, 0), (0, 0, length), diameter)
    return _standard(f"dowel-{diameter:g}x{length:g}", name, lambda: pin_shape(diameter, length), axis)


def parallel_key(key: Key) -> Part:
    """Make a round-ended key. Its bottom is on x = 0, and its length along Z is centred on the origin."""
    section = key.section
    id = f"key-{section.width:g}x{section.height:g}x{key.length:g}"
    part = _standard(id, key.designation, lambda: crosswise(stadium(key.length, section.width), 0, section.height))
    part.colour = ACCENT
    part.fastener = False
    return part


def circlip(size: Circlip) -> Part:
    """Make a retaining ring as it sits in its groove, open towards +Y."""

    def shape() -> cq.Shape:
        gap = size.shaft / 8
        return ring(size.groove, size.groove + 2 * size.radial, size.thickness).cut(
            block((-gap, 0, 0), (gap, size.shaft, size.thickness))
        )

    name = phrase("item.circlip", d=size.shaft, t=size.thickness)
    return Part(f"circlip-{size.shaft:g}", name, material("steel-65g"), DARK_STEEL, shape, category="standard")


def disc_spring(spring: DiscSpring, deflection: float) -> Part:
    """Make a disc spring pressed to its working height, with its rim on z = 0."""
    rim = spring.outside * 0.5j
    bore = spring.inside * 0.5j + spring.cone - deflection
    t = spring.thickness
    id = f"disc-spring-{spring.outside:g}"
    return Part(
        id,
        spring.designation,
        material("steel-65g"),
        DARK_STEEL,
        lambda: revolved([rim, rim + t, bore + t, bore]),
        category="standard",
    )
