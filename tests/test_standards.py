from importlib import resources

import pytest

from mechdraft.calc.elements.slipping_clutch import spring_force, spring_shape
from mechdraft.record.formula import lift
from mechdraft.standards import items
from mechdraft.standards.fits import deviations
from mechdraft.standards.table import OutsideTable, rows, size_up


@pytest.mark.parametrize(
    ("size", "fit", "upper", "lower"),
    [  # ISO 286-2, in micrometres
        *[(10, "k6", 10, 1), (15, "k6", 12, 1), (15, "p6", 29, 18), (25, "f7", -20, -41), (40, "g6", -9, -25)],
        *[(15, "H7", 18, 0), (5, "N9", 0, -30), (3, "N9", -4, -29), (5, "JS9", 15, -15), (20, "js6", 6.5, -6.5)],
        *[(30, "K7", 6, -15), (50, "P7", -17, -42), (15, "D9", 93, 50), (100, "h11", 0, -220), (10, "s6", 32, 23)],
    ],
)
def test_limits_of_size(size, fit, upper, lower):
    assert deviations(size, fit) == pytest.approx((upper / 1000, lower / 1000))


@pytest.mark.parametrize(
    "look_up",
    [
        lambda: deviations(7000, "H7"),
        lambda: deviations(10, "zz6"),
        lambda: deviations(10, "h18"),
        lambda: items.key_section(5),
        lambda: items.bearing(11),
        lambda: items.bolt(7),
        lambda: size_up("module", 51),
    ],
)
def test_a_look_up_outside_its_table_is_refused(look_up):
    with pytest.raises(OutsideTable, match="the tables hold no"):
        look_up()


def test_every_table_names_its_source():
    for table in resources.files("mechdraft.standards").joinpath("tables").iterdir():
        assert table.read_text(encoding="utf-8").startswith("# "), table.name


@pytest.mark.parametrize(("outside", "force"), [(40, 2620), (50, 4760), (63, 7180)])
def test_disc_springs_give_the_forces_of_din_2093(outside, force):
    spring = next(row for row in rows("disc_springs", items.DiscSpring) if row.outside == outside)
    shape = spring_shape(lift(spring.outside / spring.inside))
    sizes = map(lift, (spring.outside, spring.thickness, spring.cone))
    assert spring_force(*sizes, shape, lift(0.75 * spring.cone)).value == pytest.approx(force, rel=0.005)
