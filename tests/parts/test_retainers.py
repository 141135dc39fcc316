import math
from dataclasses import replace

import pytest

from mechdraft.calc.elements.key import Key
from mechdraft.calc.elements.shaft.steps import ShaftStep
from mechdraft.drafting.features import Size
from mechdraft.language import phrase
from mechdraft.parts.shafts.stepped import shaft
from mechdraft.standards.materials import shaft_steel
from mechdraft.standards.retainers import end_plate, set_screw
from mechdraft.standards.shaft_details import key_section
from tests.aids.measuring import is_on_solid


@pytest.mark.parametrize("diameter", [10, 12, 14, 17, 22, 25, 32, 40, 55, 90, 130])
def test_an_end_hole_leaves_metal_under_the_keyway(diameter):
    assert diameter / 2 - key_section(diameter).shaft_depth - end_plate(diameter).bolt.diameter / 2 >= 1


@pytest.mark.parametrize(("retainer", "hole", "depth"), [("end plate", 12, 28), ("set screw", 7, 3)])
@pytest.mark.parametrize("way", [1, -1])
def test_a_shaft_has_the_hole_for_its_retainer_and_its_drawing_measures_it(retainer, hole, depth, way):
    def made(end):
        steps = [end, ShaftStep("journal", 40, 30), ShaftStep("collar", 48, 60), ShaftStep("journal", 40, 20)]
        return shaft("shaft", phrase("part.spindle"), steps[::way], steel=shaft_steel("steel-45", 48))

    end = ShaftStep("hub", 36, 58, Key(key_section(36), 50), 29)
    plain, held = made(end), made(replace(end, retainer=retainer))
    assert plain.solid.Volume() - held.solid.Volume() == pytest.approx(math.pi / 4 * hole**2 * depth, rel=0.04)
    sizes = [feature for feature in held.drawing.features if isinstance(feature, Size)]
    assert [size for size in sizes if not is_on_solid(size, size.value, held.solid)] == []
    assert len(held.drawing.features) > len(plain.drawing.features)


def test_a_set_screw_never_stands_out_of_its_hub():
    size = set_screw(40)
    assert [size.length_in(wall) for wall in (12, 13, 17)] == [12, 16, 20]
