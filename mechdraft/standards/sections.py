"""Rolled channels, and the foundation bolts that hold them down."""

from dataclasses import dataclass

from mechdraft.language import Phrase, phrase
from mechdraft.language.messages import message
from mechdraft.standards.table import first, rows

FLANGE_SLOPE = 0.1


@dataclass(frozen=True)
class Channel:
    """A rolled channel. Its `mass` is in kg/m; its `inertia` and `modulus`, about the strong axis, in cm4 and cm3."""

    height: float
    width: float
    web: float
    flange: float
    mass: float
    inertia: float
    modulus: float
    side_modulus: float

    @property
    def designation(self) -> Phrase:
        """Its name in a cut list. Its number is its height in centimetres."""
        return phrase("item.channel", number=self.height / 10, h=self.height, b=self.width)

    @property
    def gauge(self) -> float:
        """From the back of the web to the line of the holes in a flange."""
        return float(round((self.width + self.web) / 2))

    def thickness(self, from_back: float) -> float:
        """Return a flange's thickness at a distance from the back of the web."""
        return self.flange + FLANGE_SLOPE * ((self.width + self.web) / 2 - from_back)


def channels() -> tuple[Channel, ...]:
    """Return all the channels, from the lowest."""
    return rows("channels", Channel)


def channel(height: float) -> Channel:
    """Return the channel of exactly this height. A refusal lists the heights that there are."""
    known = ", ".join(f"{row.height:g}" for row in channels())
    return first(
        channels(),
        lambda row: row.height == height,
        message("channel {height:g} mm high, only {known}", height=height, known=known),
    )


@dataclass(frozen=True)
class AnchorBolt:
    """A bent foundation bolt with its nut and taper washer. `wedge` is the washer's thickness at its middle."""

    diameter: float
    pitch: float
    hole: float
    hook: float
    across_flats: float
    nut: float
    washer: float
    wedge: float


def anchor_bolts() -> tuple[AnchorBolt, ...]:
    """Return all the sizes, from the thinnest."""
    return rows("anchor_bolts", AnchorBolt)


def anchor_bolt(diameter: float) -> AnchorBolt:
    """Return the bolt of exactly this diameter. A refusal lists the sizes that there are."""
    known = ", ".join(f"M{row.diameter:g}" for row in anchor_bolts())
    return first(
        anchor_bolts(),
        lambda row: row.diameter == diameter,
        message("anchor bolt M{diameter:g}, only {known}", diameter=diameter, known=known),
    )
