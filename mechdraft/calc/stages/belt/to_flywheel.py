"""Choosing V-belts whose driven pulley is a flywheel: its diameter comes first, and the small pulley follows."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.calc.stages.belt.rating import (
    FASTEST,
    SLIP,
    BeltChoice,
    BeltDuty,
    BeltTrial,
    pitch_length,
    rate,
    try_choice,
)
from mechdraft.calc.stages.belt.stage import BeltStage
from mechdraft.calc.stages.stage import StageDuty, StagePlan
from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, lift
from mechdraft.record.record import Scope
from mechdraft.standards.belts import belt_sections, pulley_diameters

SPREAD = 0.58
"""The least centre distance over the sum of the diameters: the textbooks' 0.55, and room for the belts."""
MOST_BELTS = 20
FEW_BELTS = 6
"""Fewer belts than this are no better."""
POWER_FOR_A_BELT_MORE = 25
"""The search ends at a few belts, and one more for each so many kW."""
FLYWHEELS_BEYOND_PULLEYS = (2120.0, 2240.0, 2360.0, 2500.0)
"""The R40 sizes beyond the table of pulleys."""
RATIO_MISS = 0.039
"""Just within what the rating allows."""


@dataclass(frozen=True, kw_only=True)
class BeltsToFlywheel(StagePlan):
    """The flywheel is as near to `wanted_diameter` as the belts' speed lets it be. Its duty must give the power.

    It holds a clutch, and so has a `least_diameter`. A refusal names the pins, or else the design's `load_fields`.
    """

    scope: Scope
    ratio: Expr
    efficiency: Expr
    service_factor: Expr
    least_centre_distance: float
    least_diameter: float
    wanted_diameter: float
    load_fields: str

    def size(self, duty: StageDuty) -> BeltStage:
        assert duty.power
        s = self.scope
        belts = BeltDuty(
            duty.power,
            duty.speed,
            self.ratio,
            self.service_factor,
            least_centre_distance=self.least_centre_distance,
            most_belts=MOST_BELTS,
            efficiency=self.efficiency,
        )
        section = s.pinned_option("section", [section.name for section in belt_sections()])
        length = s.pinned_size("length")
        few = FEW_BELTS + round(duty.power.value / POWER_FOR_A_BELT_MORE)
        trials: list[BeltTrial] = []
        for diameters in self._pulleys(duty.speed.value):
            tried = (try_choice(s, belts, choice) for choice in self._choices(diameters, section, length))
            trials += [trial for trial in tried if trial]
            if any(not trial.failures and trial.count <= few for trial in trials):
                break
        best = min(trials, key=lambda trial: (len(trial.failures), max(trial.count, FEW_BELTS)), default=None)
        pins = [f"pin.{name}" for name in s.record.pins if name.startswith(f"{s.prefix}.")]
        if best is None or (best.failures and not pins):
            raise DesignError(
                message(
                    "{names}: no V-belts carry {power:g} kW at a ratio of {ratio:.3g} to a flywheel of "
                    "{least_diameter:.0f} to {most:g} mm",
                    names=", ".join(pins) or self.load_fields,
                    power=duty.power.value,
                    ratio=self.ratio.value,
                    least_diameter=self.least_diameter,
                    most=FLYWHEELS_BEYOND_PULLEYS[-1],
                )
            )
        return rate(s, belts, best.choice)

    def _pulleys(self, speed: float) -> list[tuple[float, float]]:
        """Return the pairs of diameters to try, from the flywheel that is nearest to the wanted one."""
        s = self.scope
        small_pin, large_pin = s.pinned_size("driving_diameter"), s.pinned_size("driven_diameter")
        s.pinned_size("count", "")
        if large_pin and large_pin < self.least_diameter:
            cause = message(
                "the flywheel does not hold the clutch below {least_diameter:.0f} mm",
                least_diameter=self.least_diameter,
            )
            raise s.refusal("driven_diameter", cause)
        step = self.ratio.value * (1 - SLIP)
        sizes = [*pulley_diameters(preferred=False), *FLYWHEELS_BEYOND_PULLEYS]
        pairs = [
            (small, large_pin or min(sizes, key=lambda size: abs(size - step * small)))
            for small in ([small_pin] if small_pin else sizes)
        ]
        usable = [(small, large) for small, large in pairs if large >= max(self.least_diameter, small)]
        if not small_pin:  # a pinned one is rated, so that its checks show what is wrong
            usable = [
                (small, large)
                for small, large in usable
                if abs(large / small / step - 1) <= RATIO_MISS and math.pi * small * speed / 60_000 <= FASTEST.value
            ]
        return sorted(usable, key=lambda pair: (abs(math.log(pair[1] / self.wanted_diameter)), pair))

    def _choices(
        self, diameters: tuple[float, float], section_pin: str | None, length_pin: float | None
    ) -> Iterator[BeltChoice]:
        """Yield the two largest sections that go round the small pulley, each with its shortest belt."""
        small, large = diameters
        wraps_enough = 1.03 * (large - small)
        room_to_slacken = 1.04 * self.least_centre_distance + 70
        distance = max(SPREAD * (small + large), wraps_enough, room_to_slacken)
        shortest = pitch_length(lift(small), lift(large), lift(distance)).value
        if section_pin:
            sections = [section for section in belt_sections() if section.name == section_pin]
        else:
            sections = [section for section in belt_sections() if section.least_diameter <= small][-2:]
        for section in sections:
            length = length_pin or next((size for size in section.lengths if size >= shortest), max(section.lengths))
            if length in section.lengths:
                yield BeltChoice(section, diameters, length)
