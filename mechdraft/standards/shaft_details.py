"""What is cut into a shaft to a standard: keyways, and grooves for retaining rings and for grinding."""

from dataclasses import dataclass

from mechdraft.language.messages import message
from mechdraft.standards.table import first, rows


@dataclass(frozen=True)
class KeySection:
    """A parallel key's section for shafts `up_to` a diameter, the depths of its keyways, and its range of lengths."""

    up_to: float
    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    shortest: float
    longest: float


def key_section(shaft: float) -> KeySection:
    """Return the standard section for a shaft of this diameter."""
    return first(
        rows("keys", KeySection),
        lambda row: 6 < shaft <= row.up_to,
        message("key for a {shaft:g} mm shaft", shaft=shaft),
    )


@dataclass(frozen=True)
class Circlip:
    """A retaining ring for a shaft, with the diameter and the width of its groove."""

    shaft: float
    thickness: float
    groove: float
    groove_width: float
    radial: float


def circlip_up_to(most: float) -> Circlip:
    """Return the ring for the largest shaft within the diameter `most`."""
    wanted = message("retaining ring for a shaft of {most:g} mm or less", most=most)
    return first(reversed(rows("circlips", Circlip)), lambda row: row.shaft <= most, wanted)


@dataclass(frozen=True)
class ReliefGroove:
    """The groove that lets a grinding wheel run out at a shoulder, for diameters `up_to` a size."""

    up_to: float
    width: float
    depth: float
    radius: float


def relief_groove(diameter: float) -> ReliefGroove:
    """Return the groove beside a ground seat of this diameter."""
    wanted = message("relief groove for {diameter:g} mm", diameter=diameter)
    return first(rows("relief_grooves", ReliefGroove), lambda row: diameter <= row.up_to, wanted)
