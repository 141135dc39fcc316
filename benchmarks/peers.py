"""Run in the peers' own environment: `peers.py NAME` prints the seconds of one piece of work."""

import sys
import tempfile
import timeit
from math import radians


def gearworks_spur():
    from py_gearworks import SpurGear

    return lambda: SpurGear(number_of_teeth=74, module=1.5, height=20).build_part()


def gearworks_helical():
    from py_gearworks import HelicalGear

    return lambda: HelicalGear(number_of_teeth=110, module=1.25, height=35, helix_angle=radians(16)).build_part()


def warehouse_spur():
    from bd_warehouse.gear import SpurGear

    return lambda: SpurGear(module=1.5, tooth_count=74, pressure_angle=20, thickness=20)


def draftwright_sheet():
    """The caller times the whole process."""
    from build123d import Cylinder, Pos
    from draftwright import build_drawing

    shaft = Pos(0, 0, 0) * Cylinder(5, 79) + Pos(0, 0, 0) * Cylinder(7.5, 59) + Pos(0, 0, 10) * Cylinder(16.6, 29)
    with tempfile.TemporaryDirectory() as folder:
        build_drawing(shaft, title="Shaft").export(f"{folder}/shaft", formats=("dxf", "pdf"))


if __name__ == "__main__":
    work = globals()[sys.argv[1]]()
    print(min(timeit.repeat(work, number=1, repeat=5)) if work else 0)
