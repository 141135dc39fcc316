"""The two slides of a torsion press, with the screw, the nut and the die holder.

The inner slide's link has its origin on the die's face, and the outer one's on its own face. The inner slide runs
between the outer one's two cheeks and two guide walls.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from mechdraft.calc.machines.press.layout.discs import TOUGH, splined
from mechdraft.calc.machines.press.layout.slide import slide_piece
from mechdraft.calc.machines.press.slide import SLIDE, Slide, bolt_for
from mechdraft.calc.machines.press.torsion.screw import Screw
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import EndHole, HoleRing, Land, Lathe, Spline
from mechdraft.shapes.pieces import Piece, Place, bolts, head_room, places, thread_depth
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Face,
    Prism,
    Prismatic,
    Round,
    both,
    brick,
    mirrored,
    on_circle,
    tapped,
)
from mechdraft.standards.fasteners import Bolt

INNER, SCREW = "inner", "screw"
GAP, BOLTS = 15.0, 8


@dataclass(frozen=True)
class Plunger:
    """The sizes of the inner slide and the screw that do not depend on the slides' motion."""

    screw: Screw

    @property
    def size(self) -> float:
        return self.screw.diameter.value

    @property
    def bolt(self) -> Bolt:
        return bolt_for(self.size, 0.05)

    @property
    def circle(self) -> float:
        """Of the bolts of the ring under the screw's collar, and of the nut's."""
        return round_up(max(self.screw.collar.value, self.nut) + 2.6 * self.bolt.diameter, 5)

    @property
    def side(self) -> float:
        """Of the inner slide's square section."""
        return round_up(self.circle + 2.6 * self.bolt.diameter, 20)

    @property
    def nut(self) -> float:
        """Its outside diameter."""
        return round_up(1.22 * self.size, 5)

    @property
    def flange(self) -> float:
        """The thickness of the nut's, and of that ring."""
        return round_up(0.11 * self.size, 5)

    @property
    def holder(self) -> float:
        """Its height."""
        return round_up(0.6 * self.size, 10)


@dataclass(frozen=True)
class Stack(Plunger):
    """Heights above the die's face."""

    nut_length: float
    thread_length: float

    @property
    def nut_start(self) -> float:
        """At the lowest."""
        return self.holder + GAP + head_room(self.bolt)

    @property
    def foot(self) -> float:
        """The inner slide's underside."""
        return self.nut_start + self.thread_length + head_room(self.bolt) + self.flange

    @property
    def collar_end(self) -> float:
        return self.foot + round_up(0.22 * self.size, 5)

    @property
    def pad(self) -> float:
        """Its thickness."""
        return round_up(0.06 * self.size)

    @property
    def solid(self) -> float:
        """Where the inner slide has metal enough over the pad for a joint to begin."""
        return self.collar_end + self.pad + round_up(0.25 * self.screw.collar.value, 10)

    @property
    def box(self) -> float:
        """The least height of the outer slide's box, which guides the inner slide."""
        return round_up(self.foot - self.nut_start - self.flange + 0.6 * self.side, 10)


def screw_pieces(stack: Stack) -> Iterator[Piece]:
    screw, bolt, d, flange = stack.screw, stack.bolt, stack.size, stack.flange
    spline, socket, middle = Spline.on(round(screw.root) - 6), round_up(0.3 * d, 5), bolt_for(d, 0.08)
    start, sunk = stack.holder - socket, head_room(middle) + 8
    recess = round_up(0.06 * d)
    inside = (
        Land(round_up(0.7 * d, 10), recess, "H7", 1.6, datum="A"),
        Land(round_up(2.2 * middle.diameter, 2), sunk),
        Land(middle.clearance, start - recess - sunk),
        splined(spline, socket),
    )
    ring = HoleRing.tapped(bolt, 6, round_up(1.05 * d, 10), 0, thread_depth(bolt))
    yield Piece(
        "die-holder",
        Lathe((Land(round_up(1.3 * d, 10), stack.holder, chamfer=3),), inside, (ring,), (TOUGH,), faced=True),
        material="steel-40x",
        paint="gear",
        link=SCREW,
    )
    yield bolts(middle, start - recess - sunk, (Place((0, 0, recess + sunk), way=-1),), SCREW)
    neck, threaded = round(screw.root) - 2, stack.nut_start - 10
    lands = (
        splined(spline, socket),
        Land(neck, threaded - stack.holder),
        Land(d, stack.thread_length, finish=1.6, helix=screw.helix),
        Land(neck, stack.foot - threaded - stack.thread_length),
        Land(screw.collar.value, stack.collar_end - stack.foot, "e8", 0.8, 2, "A"),
    )
    notes = TOUGH, phrase("requirement.steep_thread"), phrase("requirement.radii", r=5)
    form = Lathe(lands, (), (EndHole(middle, 0, thread_depth(middle)),), notes, faced=True)
    yield Piece("screw", form, (Place((0, 0, start), spin=0),), "steel-40xn", "shaft", SCREW, "steep_screw")
    pad = Lathe(
        (Land(screw.collar.value, stack.pad, "h9"),),
        (Land(20, stack.pad),),
        notes=(phrase("requirement.pad_grooves"),),
        faced=True,
    )
    yield Piece("thrust-pad", pad, (Place((0, 0, stack.collar_end)),), "bronze", "bronze", INNER)
    holes, outside = HoleRing.clear(bolt, BOLTS, stack.circle, 0, flange), stack.side - 4
    keeper = Lathe((Land(outside, flange, chamfer=2),), (Land(d + 6, flange),), (holes,), faced=True)
    yield Piece("collar-ring", keeper, (Place((0, 0, stack.foot - flange)),), "bronze", "bronze", INNER, "ball_ring")
    yield bolts(bolt, flange, places(ALONG_Z, stack.foot - flange, on_circle(BOLTS, stack.circle), -1), INNER)
    lands = Land(outside, flange), Land(stack.nut, stack.nut_length - flange, "k6", 1.6, 2)  # type: ignore[assignment]
    nut = Lathe(
        lands, (Land(d, stack.nut_length, finish=1.6, helix=screw.helix),), (holes,), (phrase("requirement.steep_nut"),)
    )
    yield Piece("screw-nut", nut, (Place((0, 0, -flange)),), "bronze", "bronze", SLIDE, "steep_nut")
    yield bolts(bolt, flange, places(ALONG_Z, -flange, on_circle(BOLTS, stack.circle), -1), SLIDE)


def helix_origins(stack: Stack) -> tuple[float, float]:
    """The heights, each on its own link, from which the helices of the screw and of the nut count their turn."""
    return stack.holder - round_up(0.3 * stack.size, 5), -stack.flange


def inner_slide(stack: Stack, top: float, adds: Sequence[Prism], cuts: Sequence[Prism]) -> Piece:
    half, foot, bolt = stack.side / 2, stack.foot, stack.bolt
    pocket = Round(ALONG_Z, (foot, stack.collar_end + stack.pad), stack.screw.collar.value, fit="H8")
    threads = tapped(bolt, ALONG_Z, (foot, foot + thread_depth(bolt)), on_circle(BOLTS, stack.circle), stack.circle)
    faces = Face(ALONG_Z, foot, -1, 1.6), Face(ALONG_X, half, 1, 0.8, True), Face(ALONG_Y, half, 1, 0.8, True)
    looks = (ALONG_Y, 0), (ALONG_X, 0), (ALONG_Z, None), (ALONG_Y, None)
    body = Prismatic(
        (brick(both(half), both(half), (foot, top)), *adds),
        (pocket, threads, *cuts),
        looks,
        faces,
        (phrase("requirement.face_slide"),),
    )
    return Piece("inner-slide", body, material="cast-steel", paint="painted", link=INNER)


def cheeks(stack: Stack, thickness: float) -> tuple[tuple[float, float], tuple[float, float]]:
    return mirrored((stack.side / 2, stack.side / 2 + thickness))


def outer_slide(stack: Stack, slide: Slide, cheek: float, adds: Sequence[Prism], cuts: Sequence[Prism]) -> Piece:
    half, upper, bolt, boss = stack.side / 2, (slide.base, slide.height), stack.bolt, stack.nut_length - stack.flange
    front, side = slide.depth / 2 - slide.wall, slide.width / 2 - slide.wall

    def up_to(wall: float, own: float) -> tuple[tuple[float, float], tuple[float, float]]:
        """A plate beside the inner slide reaches the outer wall, where it would leave only a slit."""
        return mirrored((half, wall if wall < half + own + slide.wall else half + own))

    plates: list[Prism] = [brick(both(front), ys, upper, "cheek") for ys in up_to(side, cheek)]
    plates += [brick(xs, both(half), upper, "way") for xs in up_to(front, slide.wall)]
    if boss > slide.base:
        plates.append(Round(ALONG_Z, (slide.base, boss), round_up(1.2 * stack.nut, 10), role="boss"))
    holes = (
        Round(ALONG_Z, (0, max(boss, slide.base)), stack.nut, fit="H7"),
        tapped(bolt, ALONG_Z, (0, thread_depth(bolt)), on_circle(BOLTS, stack.circle), stack.circle),
    )
    return slide_piece(
        slide, [*plates, *adds], [*holes, *cuts], ((ALONG_X, 0), (ALONG_Y, half + cheek / 2)), slots=False
    )
