"""The extruder's screw against published figures.

- The screw in the design calculation of a pasta press's drive: its power at 60 and 90 rpm within 1.5 %.
- Timoshenko's factors for a ring plate held at its inner edge: the flight's stress within 1 %.
"""

import pytest

from tests.aids.screws import sized


def test_power_of_the_worked_example():
    """Radii of 39 and 16 mm at 10 MPa take 1.69 kW at 60 rpm and 2.5 kW at 90. The example prints no pitch."""
    slow, fast = (sized(diameter=78, core_diameter=32, pitch=41, speed=speed)[1] for speed in (60, 90))
    assert (slow.power.value, fast.power.value) == pytest.approx((1.69, 2.5), rel=0.015)


@pytest.mark.parametrize(("ratio", "factor"), [(1.25, 0.135), (1.5, 0.410), (2, 1.04), (3, 2.15)])
def test_flight_stress_is_that_of_a_ring_plate(ratio, factor):
    """Timoshenko's factors k in k q a^2 / h^2, for a ring held at its inner edge and free at the outer."""
    record, _ = sized(diameter=120, core_diameter=120 / ratio, flight_thickness=20)
    assert record["screw.flight_stress"].value == pytest.approx(factor * 10 * 60**2 / 20**2, rel=0.01)
