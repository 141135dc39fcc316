"""A turned part's solid, drawing and blanks, against its description and against formulas."""

import math
from typing import get_args

import pytest

from mechdraft.drafting.features import Diameter
from mechdraft.language import phrase
from mechdraft.parts.geometry.holes import hole_tools
from mechdraft.parts.geometry.solids import ring
from mechdraft.parts.milled import solid_of
from mechdraft.parts.part import STEEL
from mechdraft.parts.turned.cuts import apply_cut, declare_cut
from mechdraft.parts.turned.part import turned_part
from mechdraft.parts.turned.sheet import fitted_sheet
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.prisms import ALONG_Z, Prismatic, Round
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import ArcSlots, Cut, HubKeyway, Lugs, Perforation, Recess, ShaftKeyway, Web
from mechdraft.shapes.turned.lands import Land
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.shaft_details import key_section

BLIND_THREADS = Holes.tapped(bolt(10), ALONG_Z, (30, 12), BoltCircle(6, 90), blind=True)


def part_of(form):
    return turned_part(form, "disc", phrase("part.spacer"), "steel-45", STEEL)


def disc(*cuts):
    return Turned(outside=(Land(120, 30),), inside=(Land(40, 30),), cuts=cuts)


@pytest.mark.parametrize("kind", get_args(Cut))
def test_each_kind_of_cut_is_made_and_dimensioned(kind):
    assert kind in apply_cut.registry
    assert kind in declare_cut.registry


def test_one_pattern_gives_the_same_holes_in_a_turned_a_prismatic_and_a_hand_made_body():
    volume = math.pi * ((60**2 - 20**2) * 30 - 6 * 5**2 * 18)
    turned = disc(BLIND_THREADS)
    prismatic = Prismatic(adds=(Round(ALONG_Z, (0, 30), 120),), cuts=(Round(ALONG_Z, (0, 30), 40), BLIND_THREADS))
    assert (turned.volume, prismatic.volume) == pytest.approx((volume, volume), rel=1e-4)  # the second is integrated
    for solid in (part_of(turned).solid, solid_of(prismatic), ring(40, 120, 30).cut(*hole_tools(BLIND_THREADS))):
        assert solid.Volume() == pytest.approx(volume)
        assert not solid.Solids()[0].isInside((45, 0, 20))
        assert solid.Solids()[0].isInside((45, 0, 10))


def test_the_drawing_gives_the_circle_and_the_holes():
    drawing = part_of(disc(BLIND_THREADS)).drawing
    diameters = {size.value: size for size in drawing.features if isinstance(size, Diameter)}
    assert diameters[90].virtual
    assert (diameters[10].count, diameters[10].suffix) == (6, phrase("size.deep", depth=18))


def test_holes_that_are_not_on_a_circle_are_refused():
    with pytest.raises(ValueError, match="on a circle"):
        part_of(disc(Holes.plain(8, ALONG_Z, (0, 30), [45 + 0j])))


@pytest.mark.parametrize(
    "cut",
    [
        Recess(inside=60, outside=100, face=0, floor=8),
        Web(hub=60, rim=100, start=0, end=30, thickness=10),
        ArcSlots(width=10, circle=80, sweep=50, thickness=30),
        Lugs(width=10, root=120, tip=70, thickness=30),
        HubKeyway(key_section(40), bore=40, start=0, end=30),
        ShaftKeyway(key_section(40), length=24, diameter=120, middle=15, shoulder=0),
    ],
    ids=lambda cut: type(cut).__name__,
)
def test_a_cut_takes_away_about_the_volume_that_it_states(cut):
    removed = math.pi * (60**2 - 20**2) * 30 - part_of(disc(cut)).solid.Volume()
    assert removed == pytest.approx(cut.volume, rel=0.1)


def test_a_perforation_of_two_rings_has_nineteen_holes():
    plate = Turned(outside=(Land(60, 5),), cuts=(Perforation(diameter=4, pitch=10, rings=2, thickness=5),))
    assert part_of(plate).solid.Volume() == pytest.approx(math.pi * 5 * (30**2 - 19 * 2**2))


@pytest.mark.parametrize("inside", [(), (Land(8, 60),)], ids=["solid", "hollow"])
def test_an_offset_is_in_the_parts_own_axes(inside):
    crank = Turned(outside=(Land(30, 20), Land(40, 20, offset=3 + 4j), Land(30, 20)), inside=inside)
    box = part_of(crank).solid.BoundingBox()
    assert (box.xmax, box.ymax) == pytest.approx((23, 24), abs=1e-3)


def test_a_fitted_sheet_breaks_a_long_land_two_diameters_from_each_end():
    assert fitted_sheet(Turned(outside=(Land(50, 1000),))).gaps == (((0, 0, 100), (0, 0, 900)),)
    assert fitted_sheet(disc()).gaps == ()
