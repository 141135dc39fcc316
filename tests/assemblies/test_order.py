"""The aid that tries an order of assembly finds each kind of fault, on a shaft with a pulley."""

from dataclasses import replace

import cadquery as cq
import pytest

from mechdraft.assemblies.documents.instructions import instructions
from mechdraft.assemblies.order import put, screw_in, unit
from mechdraft.assemblies.product import Assembly, PartStock, Placed
from mechdraft.language import Locale, phrase
from mechdraft.parts.bought.fasteners import Screwed, circlip
from mechdraft.parts.geometry.solids import block
from mechdraft.parts.part import STEEL, Part
from mechdraft.parts.turned.part import turned_part
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import EndHole
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import DOWN, X, Z
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.materials import material
from mechdraft.standards.shaft_details import circlip_up_to
from tests.aids.assembling import blocked_ways, sliding_parts

NAME = phrase("part.spacer")
M8 = bolt(8)


def turned(id, outside, inside=(), z=0, cuts=()):
    return Placed(turned_part(Turned(outside, inside, cuts), id, NAME, "steel-45", STEEL), cq.Location((0, 0, z)))


def shaft(*beyond, fit="k6", cuts=()):
    """It stands upright. A collar ends at z = 10, and a seat of 30 mm at z = 40."""
    return turned("shaft", (Land(40, 10), Land(30, 30, fit=fit), *beyond), cuts=cuts)


def pulley(length=30):
    return turned("pulley", (Land(100, length),), (Land(30, length, fit="H7"),), z=10)


def assembly(*order):
    return Assembly.in_order("assembly", NAME, order)


def with_end_plate(cuts):
    plate = turned("plate", (Land(40, 5),), (Land(M8.clearance, 5),), z=40)
    screw = PartStock().screws(Screwed.through(M8, 5, 15), [0j], 45)
    return put(shaft(cuts=cuts)), put(pulley(), DOWN), put(plate, DOWN), screw_in(screw)


TAPPED = (EndHole(M8, face=40, floor=24),)


def test_a_pulley_under_an_end_plate_goes_on_and_stays():
    built = assembly(*with_end_plate(TAPPED))
    assert blocked_ways(built) == []
    assert sliding_parts(built) == []


def test_a_wrong_order_is_found():
    base, wheel, plate, screw = with_end_plate(TAPPED)
    assert blocked_ways(assembly(base, plate, wheel, screw)) == ["pulley strikes plate on its way in"]


def test_a_wrong_way_is_found():
    assert blocked_ways(assembly(put(shaft()), put(pulley(), Z))) == ["pulley strikes shaft on its way in"]
    assert blocked_ways(assembly(put(shaft()), put(pulley(), X))) == ["pulley strikes shaft on its way in"]
    assert blocked_ways(assembly(put(shaft()), put(pulley()))) == ["pulley has no way in"]


def test_a_part_cannot_pass_a_thin_ridge_that_is_a_little_over_its_bore():
    ridged = shaft(Land(28, 200), Land(30.4, 0.5))
    assert blocked_ways(assembly(put(ridged), put(pulley(), DOWN))) == ["pulley strikes shaft on its way in"]


def test_a_unit_is_tried_on_the_bench_and_on_its_way():
    tube = turned("tube", (Land(120, 10),), (Land(60, 10),), z=-10)
    assert blocked_ways(assembly(put(tube), put(unit(put(shaft()), put(pulley(), DOWN)), DOWN))) == []
    assert blocked_ways(assembly(put(tube), put(unit(put(shaft()), put(pulley(), Z)), Z))) == [
        "pulley strikes tube on its way in",
        "pulley strikes shaft on its way in",
    ]


@pytest.mark.parametrize(("drop", "free"), [(31, True), (29, False), (36, False)])
def test_a_way_may_turn_a_corner(drop, free):
    """The pulley, 30 long, must pass between the shaft's end at z = 40 and a roof at z = 75."""
    roof = Placed(Part("roof", NAME, material("steel-3"), STEEL, lambda: block((-60, -60, 75), (60, 60, 80))))
    built = assembly(put(shaft()), put(roof, DOWN), put(pulley(), X, (0, 0, -drop)))
    assert (blocked_ways(built) == []) == free


def test_every_part_is_in_exactly_one_step():
    base, wheel = put(shaft()), put(pulley(), DOWN)
    built = assembly(base, wheel)
    assert blocked_ways(replace(built, order=(base,))) == ["pulley is in 0 steps of assembly"]
    assert blocked_ways(replace(built, order=(base, wheel, wheel))) == ["pulley is in 2 steps of assembly"]


def test_a_pulley_with_nothing_to_hold_it_slides_off():
    assert sliding_parts(assembly(put(shaft()), put(pulley(), DOWN))) == ["pulley can slide along (0, 0, 1)"]


def test_parts_that_hold_only_each_other_slide_off_together():
    rim = turned("rim", (Land(120, 30),), (Land(100, 30, fit="H7"),), z=10)
    hub = turned("hub", (Land(100, 30, fit="s6"),), (Land(30, 30, fit="H7"),), z=10)
    base, _, plate, screw = with_end_plate(TAPPED)
    held = base, put(unit(put(hub), put(rim, DOWN, hold="press")), DOWN), plate, screw
    assert sliding_parts(assembly(*held)) == []
    assert len(sliding_parts(assembly(*held[:2]))) == 1


@pytest.mark.parametrize(("fit", "holds"), [("p6", True), ("k6", False), ("f7", False)])
def test_a_press_fit_must_be_on_the_drawings(fit, holds):
    faults = sliding_parts(assembly(put(shaft(fit=fit)), put(pulley(), DOWN, hold="press")))
    assert faults == (
        [] if holds else ["pulley is said to be held by press, but is not", "pulley can slide along (0, 0, 1)"]
    )


def test_a_screw_must_be_in_a_thread():
    _, *rest = with_end_plate(())
    drilled = turned("shaft", (Land(40, 10), Land(30, 30)), (Land(0, 24), Land(8, 16)))
    assert "bolt-m8x20 is said to be held by thread, but is not" in sliding_parts(assembly(put(drilled), *rest))


@pytest.mark.parametrize("grooved", [True, False])
def test_a_retaining_ring_springs_over_the_shaft_and_holds_only_in_a_groove(grooved):
    size = circlip_up_to(30)
    beyond = Land(size.groove, size.groove_width), Land(30 if grooved else size.groove, 5)
    ring = Placed(circlip(size), cq.Location((0, 0, 40)))
    first = put(shaft(*beyond)), put(pulley(), DOWN)
    assert blocked_ways(assembly(*first, put(ring, DOWN, hold="sprung"))) == []
    assert bool(blocked_ways(assembly(*first, put(ring, DOWN)))) == grooved
    assert (sliding_parts(assembly(*first, put(ring, DOWN, hold="sprung"))) == []) == grooved


@pytest.mark.parametrize("hold", ["clamp", "weight", "mesh", "floor", "grout", "outside", "thread", "supplied"])
def test_a_hold_that_is_not_there_is_found(hold):
    floating = turned("pulley", (Land(100, 20),), (Land(30, 20, fit="H7"),), z=15)
    faults = sliding_parts(assembly(put(shaft()), put(floating, DOWN, hold=hold)))
    assert f"pulley is said to be held by {hold}, but is not" in faults


def test_weight_holds_a_part_in_a_seat():
    assert sliding_parts(assembly(put(shaft()), put(pulley(), DOWN, hold="weight"))) == []


def test_the_instructions_make_up_a_unit_before_it_goes_in():
    base = turned("tube", (Land(120, 10),), (Land(60, 10),), z=-10)
    on_bench = unit(put(shaft()), put(pulley(), DOWN, hold="press"))
    steps = instructions(assembly(put(base), put(on_bench, X, (0, 0, -12))), Locale())
    assert [(step.number, step.bench, step.text) for step in steps] == [
        (1, True, "Begin a unit with: Spacer (item 2)."),
        (2, True, "Press home from above: Spacer (item 3)."),
        (3, False, "Begin the assembly with: Spacer (item 1)."),
        (4, False, "Put in place from the left, then 12 mm down: the unit of steps 1–2."),
    ]
