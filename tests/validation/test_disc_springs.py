"""Disc springs against DIN 2093, which we know second-hand.

The forces of the springs of 40, 50 and 63 mm, at three quarters of their travel, agree within 0.5 %.
"""

import pytest

from mechdraft.calc.elements.slipping_clutch import spring_force, spring_shape
from mechdraft.record.formula import lift
from mechdraft.standards.springs import DiscSpring
from mechdraft.standards.table import rows


@pytest.mark.parametrize(("outside", "force"), [(40, 2620), (50, 4760), (63, 7180)])
def test_disc_springs_give_the_forces_of_din_2093(outside, force):
    spring = next(row for row in rows("disc_springs", DiscSpring) if row.outside == outside)
    shape = spring_shape(lift(spring.outside / spring.inside))
    sizes = map(lift, (spring.outside, spring.thickness, spring.cone))
    assert spring_force(*sizes, shape, lift(0.75 * spring.cone)).value == pytest.approx(force, rel=0.005)
