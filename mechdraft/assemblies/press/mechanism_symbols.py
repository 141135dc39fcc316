"""The symbols of each main mechanism in a press's kinematic diagram. The construction's registry names them.

Each function takes the press's head and the label of the slide that carries the die.
"""

from collections.abc import Iterator

from mechdraft.assemblies.press.symbols import CrankThrow, KneeLinks, Ram, TwinRam
from mechdraft.calc.machines.press.drive.main_shaft import ECCENTRIC_GEAR
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.mechanisms.crank.knuckle import KnuckleLinks
from mechdraft.calc.machines.press.mechanisms.torsion.base import TorsionLinks
from mechdraft.calc.machines.press.mechanisms.torsion.trunk import TrunkLinks
from mechdraft.drafting.diagrams.symbols import Symbol
from mechdraft.language import Phrase, phrase


def crank_symbols(head: Head, label: Phrase) -> Iterator[Symbol]:
    """Yield a throw with its rod, and the slide."""
    return _one_throw(head, label, yoke=False)


def yoke_symbols(head: Head, label: Phrase) -> Iterator[Symbol]:
    """Yield a throw in a yoke, and the slide."""
    return _one_throw(head, label, yoke=True)


def knuckle_symbols(head: Head, label: Phrase) -> Iterator[Symbol]:
    """Yield a throw whose rod reaches past the largest wheel, and the knee with the slide."""
    links: KnuckleLinks = head.mechanism.links
    shaft = head.train.shaft
    slide = head.mechanism.slide
    largest_wheel = max((stage.pair.wheel.tooth.pitch_diameter for stage in head.train.stages), default=0)
    reach = max(links.linkage.rod, largest_wheel / 2 + slide.depth / 3)
    yield CrankThrow(y=0, half=shaft.throws_length / 2, radius=shaft.radius, reach=reach)
    yield KneeLinks(x=-reach, half=slide.depth / 3, height=slide.height / 2, text=label, link=links.linkage.link)


def three_eccentric_symbols(head: Head, label: Phrase) -> Iterator[Symbol]:
    """Yield three throws with their rods, and both slides with the screw."""
    return _three_throws(head, label)


def twin_yoke_symbols(head: Head, label: Phrase) -> Iterator[Symbol]:
    """Yield three throws in yokes, and both slides with the screw."""
    return _three_throws(head, label, yoke=True)


def trunk_symbols(head: Head, label: Phrase) -> Iterator[Symbol]:
    """Yield three throws, whose outer rods go away from the slides to the trunk, and both slides with the screw."""
    links: TrunkLinks = head.mechanism.links
    return _three_throws(head, label, trunk=0.6 * links.return_rod_length)


def _clear_of_wheel(head: Head) -> float:
    return 1.25 * head.train.inner_wheel


def _slide_distance(head: Head) -> float:
    """Return how far from the main shaft the slide is drawn."""
    return max(abs(head.mechanism.shaft_axis) - head.mechanism.slide.height / 2, _clear_of_wheel(head))


def _one_throw(head: Head, label: Phrase, yoke: bool) -> Iterator[Symbol]:
    shaft = head.train.shaft
    slide = head.mechanism.slide
    reach = _slide_distance(head)
    geared = shaft.form == ECCENTRIC_GEAR
    radius = max(shaft.radius, shaft.sweep) if geared else shaft.radius
    yield CrankThrow(y=0, half=shaft.throws_length / 2, radius=radius, reach=reach, sleeve=geared, yoke=yoke)
    yield Ram(x=-reach, half=slide.width / 2, height=slide.height / 2, text=label)


def _three_throws(head: Head, label: Phrase, yoke: bool = False, trunk: float = 0) -> Iterator[Symbol]:
    links: TorsionLinks = head.mechanism.links
    radius = head.train.shaft.radius
    half = head.train.shaft.throws_length / 2
    reach = max(0.5 * _slide_distance(head), _clear_of_wheel(head), 4 * radius)
    middle_half = half / 2.5
    side_y, side_half = (half + middle_half) / 2, (half - middle_half) / 2
    yield CrankThrow(y=0, half=middle_half, radius=radius, reach=reach, yoke=yoke)
    for way in (-1, 1):
        yield CrankThrow(y=way * side_y, half=side_half, radius=radius, reach=-trunk if trunk else reach, yoke=yoke)
    helix = links.stack.screw.helix
    yield TwinRam(
        x=-reach,
        half=half + 60,
        height=head.mechanism.slide.height,
        text=label,
        arms=side_y,
        outer_text=phrase("scheme.outer_slide", phase=round(links.twist.phase, 1)),
        screw_text=phrase("scheme.steep_screw", lead=helix.lead, starts=helix.starts),
        trunk=trunk,
    )
