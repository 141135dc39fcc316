"""The plain bearings in a press's head, and the seats on the shafts' ends."""

from dataclasses import dataclass, replace

from mechdraft.calc.machines.press.drive.main_shaft import ECCENTRIC_GEAR, MainShaft, bush_wall
from mechdraft.calc.machines.press.fasteners import bolt_for
from mechdraft.record.formula import round_up
from mechdraft.standards.bearings import bearing_up_to
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.splines import Spline, spline_up_to

PROUD = 3.0
"""How far a bush stands out of its boss, to take the thrust."""
SHOULDER = 5.0
COLLAR = 6.0
"""The thrust ring beside the flywheel's inner bearing."""


@dataclass(frozen=True)
class PlainSupport:
    """Both bearings of a shaft. A `housing` takes the bush where something larger must pass through the boss.

    A fixed axle has no `bush`, and is held by caps. Both these kinds go right through the head's side.
    """

    journal: float
    length: float
    bush: float = 0.0
    housing: float = 0.0
    fillet: float = 0.0
    """At the journal's shoulder. A bush that must clear one has a flange and a large chamfer."""

    @property
    def proud(self) -> float:
        """How far a bush stands out of its boss."""
        return bush_wall(self.journal) if self.fillet else PROUD

    @property
    def flanged(self) -> bool:
        return bool(self.housing or not self.bush)

    @property
    def bore(self) -> float:
        return self.housing or self.bush or self.journal

    @property
    def bolt(self) -> Bolt:
        return bolt_for(self.bore, 0.04)

    @property
    def circle(self) -> float:
        return round_up(self.bore + 2.6 * self.bolt.diameter, 5)

    @property
    def flange(self) -> float:
        """Its thickness."""
        return round_up(1.2 * self.bolt.diameter, 2) if self.flanged else 0

    @property
    def boss(self) -> float:
        bolted = self.circle + 2.6 * self.bolt.diameter if self.flanged else 0
        return round_up(max(bolted, 1.7 * self.journal, 1.15 * self.bore), 10)


def bushed_support(journal: float, length: float, passage: float = 0) -> PlainSupport:
    """Return bronze bushes, in housings if something of the diameter `passage` must go through the boss."""
    bush = journal + 2 * bush_wall(journal)
    return PlainSupport(journal, length, bush, round_up(max(passage, bush + 0.3 * journal), 5) if passage else 0)


def main_support(shaft: MainShaft) -> PlainSupport:
    """Return the main shaft's bushes, or the seats of an eccentric gear's axle."""
    journal, length = shaft.journal.value, shaft.journal_length.value
    if shaft.form == ECCENTRIC_GEAR:
        return PlainSupport(journal, length)
    return replace(bushed_support(journal, length, shaft.passage), fillet=shaft.fillet)


def flywheel_seat(journal: float, beyond_hub: bool = False) -> float:
    """Return the bore of the largest bearings that leave a shoulder on the journal.

    Those `beyond_hub` are on an end over which the hub of a combined clutch and brake must pass.
    """
    return bearing_up_to(wheel_spline(journal).root - 1 if beyond_hub else journal - SHOULDER, "spherical-light").bore


def wheel_spline(journal: float) -> Spline:
    """Return the splines for a wheel, which leave a shoulder on the journal."""
    return spline_up_to(journal - (3 if journal < 200 else 5 if journal <= 300 else 10))


def clutch_spline(journal: float) -> Spline:
    """Return the splines for the clutch, over which the flywheel's bearings pass."""
    return spline_up_to(flywheel_seat(journal) - 2)
