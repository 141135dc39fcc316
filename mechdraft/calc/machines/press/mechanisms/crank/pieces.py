"""The rod with its screw, about the ball's centre; and the slide with the ball's seat, from the slide's face."""

from collections.abc import Iterator, Sequence

from mechdraft.calc.machines.press.layout.slide import ribbed_boss, slide_piece
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.crank.ball_joint import Joint, OilCushion
from mechdraft.calc.machines.press.slide import SLIDE, Slide, fine_pitch
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import Ball, CrossHole, HoleRing, Land, Lathe
from mechdraft.shapes.pieces import Piece, Place, bolts, places, thread_depth
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Face, Prism, Prismatic, Round, on_circle, tapped

ROD = "rod"
HARD = phrase("requirement.hardened_through", low=40, high=45)


def spanner_holes(bore: float, outside: float, top: float) -> HoleRing:
    """In a round nut's upper face."""
    size = max(round(0.2 * (outside - bore)), 4)
    return HoleRing(6, size, round((bore + outside) / 2), top, top - min(size, round(top / 2)), blind=True)


def screwed_body(
    joint: Joint, top: float, adds: Sequence[Prism], cuts: Sequence[Prism]
) -> tuple[tuple[Prism, ...], tuple[Prism, ...]]:
    """What to add and cut for a link, with the shank that takes the screw and rises to `top`."""
    start, screw = joint.rod_start, joint.screw
    thread = Round(ALONG_Z, (start, joint.top + 5), screw, pitch=fine_pitch(screw), fine=True, blind=True)
    return (*adds, Round(ALONG_Z, (start, top), joint.shank)), (*cuts, thread)


def rod_pieces(joint: Joint, end: BigEnd, length: float) -> Iterator[Piece]:
    adds, cuts = screwed_body(joint, length - 0.35 * end.bore, *end.half(length, -1))
    faces = Face(ALONG_Z, length, 1, 1.6), Face(ALONG_Z, joint.rod_start, -1, true=True)
    body = Prismatic(
        adds,
        cuts,
        ((ALONG_Y, 0), (ALONG_X, None), (ALONG_Z, None)),
        faces,
        (phrase("requirement.bore_with_cap"),),
        False,
    )
    yield Piece("rod", body, material="cast-steel", paint="accent", link=ROD)
    yield from end.pieces("rod", length, ROD)


def screw_pieces(joint: Joint) -> Iterator[Piece]:
    screw, pitch, start = joint.screw, fine_pitch(joint.screw), joint.rod_start
    lands = (
        Land(joint.neck, joint.thread_start),
        Land(screw, joint.top - joint.thread_start, chamfer=round(0.6 * pitch), pitch=pitch),
    )
    hole = CrossHole(round(0.2 * screw), round(0.36 * joint.ball + 0.17 * screw))
    ball = Lathe(lands, cuts=(Ball(joint.ball), hole), notes=(phrase("requirement.harden_ball"),))
    yield Piece("ball-screw", ball, material="steel-40x", paint="shaft", link=ROD)
    nut = Lathe(
        (Land(joint.shank, joint.nut, chamfer=2),),
        (Land(screw, joint.nut, pitch=pitch),),
        (spanner_holes(screw, joint.shank, joint.nut),),
    )
    yield Piece("lock-nut", nut, (Place((0, 0, start), way=-1),), paint="dark", link=ROD)


def slide_pieces(joint: Joint, slide: Slide, lean: float) -> Iterator[Piece]:
    wrist, (ring, bore), bolt = slide.base + joint.depth, joint.ring(lean), joint.bolt
    holes = on_circle(6, joint.circle)
    pocket = Round(ALONG_Z, (wrist, slide.base), joint.pocket, fit="H8")
    threads = tapped(bolt, ALONG_Z, (wrist, wrist - thread_depth(bolt)), holes, joint.circle)
    yield slide_piece(slide, ribbed_boss(slide, joint.boss, wrist), [pocket, threads])
    keeper = Lathe(
        (Land(joint.boss, ring, chamfer=2),),
        (Land(bore, ring),),
        (Ball(joint.ball, 0, True), HoleRing.clear(bolt, 6, joint.circle, 0, ring)),
        (phrase("requirement.ball_play"),),
    )
    yield Piece("ball-ring", keeper, (Place((0, 0, wrist)),), "steel-45", "steel", SLIDE)
    yield bolts(bolt, ring, places(ALONG_Z, wrist + ring, holes), SLIDE)

    device, top = joint.device, joint.depth - round_up(0.06 * joint.ball)
    if isinstance(device, OilCushion):
        inside = Land(0, device.wall), Land(device.bore, top - device.wall, "H8", 0.4, 2)
        pot = Lathe((Land(joint.pocket, top, "f7", 1.6, 2),), inside, notes=(phrase("requirement.oil_port"),))
        yield Piece("overload-cylinder", pot, (Place((0, 0, slide.base)),), "steel-40x", "gear", SLIDE)
        floor, spigot = device.height, ()
    else:
        height = round(device.height - device.drop - device.thickness, 1)
        die = Lathe(
            (Land(joint.pocket, height, "f7", 1.6, 1),),
            (Land(device.die, height, "H9", 0.8),),
            notes=(HARD,),
            faced=True,
        )
        yield Piece("shear-ring", die, (Place((0, 0, slide.base)),), "steel-40x", "dark", SLIDE)
        plate = Lathe(
            (Land(joint.pocket - 2, device.thickness),), notes=(phrase("requirement.prove_plate"),), faced=True
        )
        yield Piece("shear-plate", plate, (Place((0, 0, slide.base + height)),), "steel-45", "gear", SLIDE)
        floor, spigot = device.height - device.drop, (Land(device.punch, device.drop, "h9", 0.8),)  # type: ignore[assignment]
    body = Land(joint.seat, top - device.height, "f7", 0.8, 2)
    seat = Lathe(
        (*spigot, body),
        (Land(0, top - floor),),
        (Ball(joint.ball, joint.depth - floor, True),),
        (phrase("requirement.face_seat"),),
    )
    yield Piece("ball-seat", seat, (Place((0, 0, slide.base + floor)),), "steel-40x", "bronze", SLIDE)
