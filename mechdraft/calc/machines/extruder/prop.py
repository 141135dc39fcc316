"""The adjustable prop under the barrel: a saddle on a jack screw, in a stand that is bolted to the frame."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.extruder.barrel import SPIGOT, Barrel
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, round_up, variable
from mechdraft.record.record import Record
from mechdraft.shapes.holes import THREAD_HEIGHT, BoltCircle
from mechdraft.standards.fasteners import Nut, bolt, thin_nut_up_to

THREADS = (16.0, 20.0, 24.0, 30.0, 36.0, 42.0, 48.0)
THREAD_PRESSURE = variable("[p]", 8, "MPa")
"""In a steel thread that is turned under its load."""
STAND_BOLT = bolt(10)
STAND_BASE = 12.0
TRAVEL = 6.0
"""The jack can move so far either way."""
JACK_HEAD, JACK_TIP = 16.0, 8.0
SADDLE_BASE = 14.0
"""From the saddle's underside to the bottom of its vee."""


@dataclass(frozen=True)
class Prop:
    """The jack has the thread of its lock `nut`. The stand's sole is at least `least_depth` below the axis."""

    barrel: Barrel
    nut: Nut
    least_depth: float

    @property
    def boss(self) -> float:
        """The diameter of the stand's column, on which the lock nut bears."""
        return round_up(self.nut.across_flats + 8, 2)

    @property
    def holes(self) -> BoltCircle:
        """The stand's two bolts, across the barrel."""
        return BoltCircle(2, self.boss + 3 * STAND_BOLT.diameter)

    @property
    def base(self) -> float:
        """The diameter of the stand's base."""
        return self.holes.diameter + 3 * STAND_BOLT.diameter

    @property
    def at(self) -> float:
        """Its place along the barrel, which is as near to the die's flange as its base allows."""
        return self.barrel.tube_end - self.base / 2 - 5

    @property
    def engagement(self) -> float:
        """The length of the stand's thread."""
        return self.nut.diameter

    @property
    def vee(self) -> complex:
        """The top corner of the saddle's vee from its bottom: across, and up as the imaginary part."""
        return round_up(0.15 * self.barrel.tube) * (2 + 1j)

    @property
    def saddle_level(self) -> float:
        """The level of the saddle's underside, when the barrel touches both flanks."""
        return -self.barrel.tube / 2 * abs(self.vee) / self.vee.real - SADDLE_BASE

    @property
    def stand_top(self) -> float:
        """The level of the stand's top, which leaves room for the lock nut and for the jack's travel."""
        return math.floor(self.saddle_level - JACK_HEAD - TRAVEL - self.nut.height)

    @property
    def sole(self) -> float:
        """The level of the stand's sole. The jack's end stays above it throughout its travel."""
        return min(-self.least_depth, self.stand_top - self.engagement - 2 * TRAVEL - 4)


def size_prop(record: Record, barrel: Barrel, least_depth: float) -> Prop:
    """Size the jack for the load at which it takes the barrel's whole moment off its flange."""
    s = record.scope("prop")
    record.heading("prop")
    record.note("prop")

    def attempt(size: float) -> Prop:
        d = s.choose("thread", "d", size)
        prop = Prop(barrel, thin_nut_up_to(size), least_depth)
        if prop.nut.diameter != size:
            raise s.refusal("thread", message("no lock nut has a thread of {size:g} mm", size=size))
        lever = s.take("lever", "l_p", prop.at - SPIGOT, "mm")
        force = s.let("force", "F_p", 1000 * record["barrel_bolts.overhang_moment"] / lever, "N")
        pitch, length = s.take("pitch", "P", prop.nut.pitch, "mm"), s.take("engagement", "H", prop.engagement, "mm")
        mean = s.let("pitch_diameter", "d_2", d - 0.65 * pitch, "mm")
        pressure = s.let("thread_pressure", "p", force / (THREAD_HEIGHT * PI * mean * length), "MPa")
        s.check("thread_pressure", pressure, "<=", THREAD_PRESSURE)
        return prop

    return s.search("thread", THREADS, attempt)
