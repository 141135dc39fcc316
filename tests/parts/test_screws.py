import math

import pytest

from mechdraft.parts.geometry.solids import ring
from mechdraft.parts.shafts.screws import screw_part
from tests.aids.screws import sized


def volume_of(screw):
    """Cylinders and a cone, less chamfer and keyway; and the flights in thin cylindrical shells."""
    r, tip, shank, section = (
        screw.core_diameter / 2,
        screw.tip_diameter / 2,
        screw.shank_diameter / 2,
        screw.key.section,
    )
    turned = shank**2 * screw.shank_length + screw.diameter**2 / 4 * screw.land_length - 1.6**2 * shank
    turned += r**2 * (screw.nose_start - screw.land_length) + (r**3 - tip**3) / 3
    keyway = (
        section.width
        * (screw.key.length - 0.215 * section.width)
        * (section.shaft_depth - section.width**2 / 24 / shank)
    )
    height, taper = screw.diameter / 2 - 0.2 - r, screw.crest_thickness - screw.root_thickness
    shares = [(index + 0.5) / 200 for index in range(200)]
    turn = sum(2 * math.pi * (r + height * u) * (screw.root_thickness + taper * u) * height / 200 for u in shares)
    return math.pi * turned - keyway + turn * screw.turns * screw.starts


@pytest.mark.parametrize(
    "fields",
    [{}, {"diameter": 140, "starts": 3, "turns": 20}, {"diameter": 50, "turns": 2, "pitch": 75, "pressure": 1}],
)
def test_the_true_body_is_one_solid_of_the_right_volume(fields):
    _, screw = sized(**fields)
    part = screw_part(screw)
    assert len(part.solid.Solids()) == 1 and part.solid.isValid() and part.outline.isValid()
    assert part.solid.Volume() == pytest.approx(volume_of(screw), rel=2e-4)
    assert part.mass == pytest.approx(volume_of(screw) * 7600e-9, rel=2e-4)


def test_the_flight_is_right_handed_and_clears_its_barrel():
    _, screw = sized(turns=2)
    solid, z = screw_part(screw).solid, screw.land_length + screw.pitch
    assert solid.isInside((0, -35, z)) and solid.isInside((35, 0, z + screw.lead / 4))
    assert not solid.isInside((-35, 0, z + screw.lead / 4))
    assert not solid.intersect(ring(74.7, 95, screw.tip).translate((0, 0, screw.land_length + 1))).Solids()
