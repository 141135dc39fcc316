"""Where the gears outside the frame and the brake lie along the shafts."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.fasteners import EndStop
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth


@dataclass(frozen=True)
class GearSide:
    """The distances from the middle on the side of the gears, where the brake is too."""

    sizes: PressSizes

    def pinion_span(self, stage: int) -> tuple[float, float]:
        """Return where the pinion of a pair outside the frame begins and ends."""
        head = self.sizes.head
        start = head.wheels_start
        for index in head.outer_stages:
            end = start + head.train.stages[index].pair.pinion.width
            if index == stage:
                return start, end
            start = end + EndStop(head.train.supports[index].journal).length + 5
        raise ValueError(stage)

    @property
    def gears_end(self) -> float:
        """Where the room for the gears ends."""
        head = self.sizes.head
        if not head.outer_stages:
            return head.wheels_start
        last = head.outer_stages[-1]
        return round_up(self.pinion_span(last)[1] + EndStop(head.train.supports[last].journal).length + 10, 5)

    @property
    def brake_face(self) -> float:
        """The face that the brake is bolted to."""
        return self.gears_end + round_up(thread_depth(self.sizes.brake_case.bolt) + 8, 5)


def gear_side_posts(head: Head) -> list[complex]:
    """Return the posts that carry the gear case: round the brake's shaft, and round that of the first outer wheel."""
    shafts = {head.flywheel_shaft, *head.outer_stages[:1]}
    return [at for shaft in sorted(shafts) for at in head.posts(shaft)]
