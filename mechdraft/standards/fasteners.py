"""Bolts and nuts."""

from dataclasses import dataclass

from mechdraft.language import Phrase, phrase
from mechdraft.language.messages import message
from mechdraft.standards.table import SLACK, first, rows


@dataclass(frozen=True)
class Bolt:
    """A hexagon bolt's thread and head. `clearance` is the diameter of the hole that it passes through."""

    diameter: float
    pitch: float
    across_flats: float
    head: float
    clearance: float
    washer: float
    """The spring washer's thickness, which is also its radial width."""
    strength_class: float
    """Of ISO 898-1. The table gives the usual one, 8.8."""

    @property
    def core(self) -> float:
        """The diameter at the root of its thread."""
        return round(self.diameter - 1.227 * self.pitch, 2)


def bolt(diameter: float) -> Bolt:
    """Return the bolt of exactly this diameter."""
    return first(
        rows("bolts", Bolt), lambda row: row.diameter == diameter, message("bolt M{diameter:g}", diameter=diameter)
    )


def bolt_from(least: float) -> Bolt:
    """Return the smallest bolt whose diameter reaches `least`."""
    return first(
        rows("bolts", Bolt),
        lambda row: row.diameter >= least - SLACK,
        message("bolt of {least:.3g} mm or more", least=least),
    )


@dataclass(frozen=True)
class Nut:
    """A thin hexagon nut, such as is locked against another on a shaft."""

    diameter: float
    pitch: float
    across_flats: float
    height: float

    @property
    def designation(self) -> Phrase:
        """Its name in a parts list, by its thread."""
        return phrase("item.thin_nut", d=self.diameter, pitch=self.pitch)


def thin_nut_up_to(most: float) -> Nut:
    """Return the largest thin nut whose thread is within the diameter `most`."""
    return first(
        reversed(rows("thin_nuts", Nut)),
        lambda row: row.diameter <= most,
        message("nut of M{most:g} or less", most=most),
    )
