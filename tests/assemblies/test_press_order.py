"""Each kind of press can be welded and put together, nothing in it can slide off, and it weighs what was reckoned."""

import pytest

from mechdraft.assemblies.pieces import PiecePlacer
from mechdraft.assemblies.press.construction.press import construct
from mechdraft.assemblies.press.machine import at_angle
from mechdraft.shapes.prisms import ALONG_Z, Prismatic, Round, both, brick
from tests.aids.assembling import blocked_ways, sliding_parts
from tests.aids.designs import calculated, example
from tests.aids.welding import sealed_cells, slits

PRESSES = {
    "open": example("crank-press"),
    "closed": example("crank-press-closed"),
    "knuckle": example("crank-press-knuckle"),
    "yoke": example("crank-press", force=63e4, stroke=100, mechanism="yoke", brake="band", cushion=True),
    "three-eccentric": example("torsion-press"),
    "twin yoke": example("torsion-press", scheme="yoke", clutch="inserts"),
    "trunk": example("torsion-press", scheme="trunk"),
}
ALWAYS_TRIED = "open", "closed"


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", [name if name in ALWAYS_TRIED else pytest.param(name, marks=pytest.mark.thorough) for name in PRESSES]
)
def test_a_press_can_be_put_together_and_each_piece_weighs_as_its_solid(name):
    press, placer = construct(calculated(PRESSES[name]).sizes), PiecePlacer()
    assembly = at_angle(press, 0, placer)
    assert blocked_ways(assembly) == []
    assert sliding_parts(assembly) == []
    solids = ((piece, sum(each.part.mass for each in placer.placed(piece, {}))) for piece in press.pieces)
    assert [piece.id for piece, mass in solids if piece.mass != pytest.approx(mass, rel=0.03)] == []


@pytest.mark.parametrize("name", PRESSES)
def test_no_weldment_has_a_sealed_cell_or_a_slit(name):
    forms = {piece.id: piece.form for piece in construct(calculated(PRESSES[name]).sizes).pieces}
    welded = {id: form for id, form in forms.items() if isinstance(form, Prismatic) and form.weld}
    assert {"frame", "crown"} & set(welded)
    assert {id: found for id, form in welded.items() if (found := sealed_cells(form) + slits(form))} == {}


def test_a_box_is_sealed_unless_a_hand_goes_in():
    block, hollow = brick(both(200), both(200), (0, 400)), brick(both(180), both(180), (20, 380))
    inner_plate = brick(both(5), both(100), (100, 300))
    assert len(sealed_cells(Prismatic((block, inner_plate), (hollow, Round(ALONG_Z, (380, 400), 40))))) == 1
    assert sealed_cells(Prismatic((block, inner_plate), (hollow, Round(ALONG_Z, (380, 400), 120)))) == []


@pytest.mark.parametrize(("gap", "found"), [(30, [("side", "rib", 30)]), (100, [])])
def test_two_plates_close_together_make_a_slit(gap, found):
    plates = (brick(xs, both(200), (0, 400), role) for xs, role in (((-20, 0), "side"), ((gap, gap + 20), "rib")))
    assert slits(Prismatic(tuple(plates))) == found
