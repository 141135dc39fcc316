"""Calculate random duties of every kind with nothing pinned: `python benchmarks/random_duties.py [COUNT] [KIND ...]`.

Each must pass, or be refused with its cause. One that ends in a traceback or with a failing check is printed, and makes
the exit status 1. A shaft, and a rack under a force, have all their sizes given, so they may
fail a check. `--refusals` also prints each refused duty.
"""

import math
import random
import sys
import time
import traceback
from collections import Counter, defaultdict
from collections.abc import Callable
from multiprocessing import get_context
from typing import Any

import mechdraft

Fields = dict[str, Any]
STEELS = ("improved", "hardened-pinion", "hardened", "carburised")
GIVEN_SIZES = ("shaft", "rack")


class Draw(random.Random):
    """Random values of three figures, spread evenly over the orders of magnitude."""

    def between(self, low: float, high: float) -> float:
        return float(f"{math.exp(self.uniform(math.log(low), math.log(high))):.3g}")

    def helix(self, most: float) -> float:
        return self.choice([0, round(self.uniform(8, most))])


def _reducer(draw: Draw) -> Fields:
    return {
        "output_torque": draw.between(50, 5000),
        "input_speed": draw.between(100, 3000),
        "ratio": draw.between(2, 40),
        "life": draw.between(1000, 60_000),
        "helix_angle": draw.helix(20),
        "steels": draw.choice(STEELS),
        "overload": draw.between(1.2, 3),
    }


def _gear_pair(draw: Draw) -> Fields:
    return {
        "torque": draw.between(1, 10_000),
        "speed": draw.between(5, 3000),
        "ratio": draw.between(1, 8),
        "life": draw.between(500, 60_000),
        "helix_angle": draw.helix(30),
        "steels": draw.choice(STEELS),
        "reversing": draw.random() < 0.3,
        "arrangement": draw.choice(["symmetric", "asymmetric", "overhung"]),
    }


def _gear(draw: Draw) -> Fields:
    module = draw.choice([0.5, 1, 1.5, 2, 3, 5, 8])
    teeth = round(draw.between(8, 200))
    return {"module": module, "teeth": teeth, "width": module * draw.randint(4, 20), "helix_angle": draw.helix(35)}


def _rack(draw: Draw) -> Fields:
    fields = _gear(draw)
    return fields | {"height": fields["module"] * draw.randint(5, 15), "force": draw.between(10, 50_000)}


def _shaft(draw: Draw) -> Fields:
    journal = draw.choice([25, 30, 40, 50, 60, 80, 100])
    span = draw.randint(2, 10) * journal
    steps = [
        {"diameter": journal - 4, "length": 2 * journal, "keyway": True},
        {"diameter": journal, "length": journal, "bearing": True},
        {"diameter": journal + 8, "length": span, "keyway": True},
        {"diameter": journal, "length": journal, "bearing": True},
    ]
    loads = [
        {"at": journal, "vertical": -draw.between(50, 10_000)},
        {"at": 3 * journal + span / 2, "horizontal": draw.between(50, 30_000), "axial": draw.between(10, 5000)},
    ]
    return {
        "steps": steps,
        "loads": loads,
        "speed": draw.between(1, 5000),
        "torque": draw.between(1, 2000),
        "bearings": draw.choice(["ball", "tapered", "spherical"]),
    }


def _frame(draw: Draw) -> Fields:
    seats, x = [], 0.0
    for _ in range(draw.randint(1, 3)):
        length, width = draw.randrange(120, 700, 10), draw.randrange(60, 400, 10)
        seats.append(
            {
                "holes": [[x + along, side * width] for along in (0, length) for side in (-1, 1)],
                "bolt": draw.choice([12, 16, 20, 24]),
                "height": draw.randrange(0, 250, 5),
                "force": draw.between(100, 20_000),
                "moment_y": draw.between(1, 2000),
                "force_x": draw.between(10, 3000),
            }
        )
        x += length + draw.randrange(200, 600, 10)
    return {"seats": seats}


def _clutch_and_brake(draw: Draw) -> Fields:
    return draw.choice([{}, {}, {}, {"brake": "band"}, {"brake": "disc"}, {"brake": "combined"}, {"clutch": "inserts"}])


def _crank_press(draw: Draw) -> Fields:
    """Strokes and speeds go with the force, from half to twice those of the presses that are sold."""
    force = draw.between(1e5, 2.5e7)
    size = force / 1e6
    mechanism = draw.choice(["crank", "crank", "crank", "knuckle", "yoke"])
    return _clutch_and_brake(draw) | {
        "force": force,
        "mechanism": mechanism,
        "stroke": round(draw.between(0.5, 2) * (140 if mechanism == "crank" else 70) * size**0.4),
        "strokes_per_minute": round(draw.between(0.5, 2) * 50 / size**0.45),
        "cushion": draw.random() < 0.2,
        "ejector": draw.random() < 0.2,
    }


def _torsion_press(draw: Draw) -> Fields:
    return _clutch_and_brake(draw) | {
        "force": draw.between(1e6, 1.6e7),
        "scheme": draw.choice(["three-eccentric", "yoke", "trunk"]),
        "stroke": draw.between(150, 400),
        "strokes_per_minute": draw.between(20, 70),
    }


DUTIES: dict[str, Callable[[Draw], Fields]] = {
    "reducer": _reducer,
    "gear-pair": _gear_pair,
    "gear": _gear,
    "rack": _rack,
    "shaft": _shaft,
    "frame": _frame,
    "belt-drive": lambda draw: {
        "power": draw.between(0.2, 150),
        "speed": draw.between(200, 3000),
        "ratio": draw.between(1, 6),
        "service_factor": draw.between(1, 1.8),
    },
    "screw": lambda draw: {
        "diameter": draw.randint(50, 140),
        "pressure": draw.between(1, 20),
        "speed": draw.between(10, 200),
        "starts": draw.randint(1, 3),
    },
    "extruder-drive": lambda draw: {
        "throughput": draw.between(20, 1000),
        "pressure": draw.between(3, 18),
        "screw_speed": draw.between(25, 140),
        "life": draw.between(2000, 30_000),
        "steels": draw.choice(STEELS),
    },
    "rack-pusher": lambda draw: {
        "billet_section": draw.between(60, 300),
        "billet_length": draw.between(500, 6000),
        "billets": draw.randint(1, 4),
        "stroke": draw.between(300, 4000),
        "speed": draw.between(0.08, 0.6),
        "life": draw.between(2000, 30_000),
    },
    "point-machine": lambda draw: {
        "force": draw.between(500, 6000),
        "speed": draw.between(0.03, 0.18),
        "stroke": draw.between(100, 250),
        "life": draw.between(500, 10_000),
    },
    "crank-press": _crank_press,
    "torsion-press": _torsion_press,
}


def duty(kind: str, number: int) -> Fields:
    """Return one design. The same number always gives the same one."""
    return {"kind": kind} | DUTIES[kind](Draw(f"{kind} {number}"))


def outcome(fields: Fields) -> tuple[Fields, str, str, float]:
    """Return the design, how it ended, the cause of that, and the seconds that it took."""
    start = time.process_time()
    try:
        failed = [check.name for check in mechdraft.calculate(fields).checks if not check.passed]
        end, cause = "fails" if failed else "passes", ", ".join(failed)
    except mechdraft.DesignError as error:
        by_accident = isinstance(error.__cause__, ArithmeticError | ValueError)
        end, cause = "traceback" if by_accident else "refused", str(error)
    except Exception:
        end, cause = "traceback", traceback.format_exc(limit=-1)
    return fields, end, cause, time.process_time() - start


def main(arguments: list[str]) -> int:
    count = next((int(argument) for argument in arguments if argument.isdigit()), 10_000)
    kinds = [argument for argument in arguments if argument in DUTIES] or list(DUTIES)
    designs = [duty(kinds[index % len(kinds)], index // len(kinds)) for index in range(count)]
    ends: dict[str, Counter[str]] = defaultdict(Counter)
    seconds: dict[str, float] = defaultdict(float)
    faults = 0
    with get_context("spawn").Pool() as pool:
        for fields, end, cause, took in pool.imap_unordered(outcome, designs, chunksize=5):
            kind = fields["kind"]
            ends[kind][end] += 1
            seconds[kind] += took
            is_fault = end == "traceback" or (end == "fails" and kind not in GIVEN_SIZES)
            faults += is_fault
            if is_fault or (end == "refused" and "--refusals" in arguments):
                print(f"{end}: {fields}\n    {cause}", flush=True)
    print(f"{'kind':16}{'passes':>8}{'refused':>8}{'fails':>8}{'traceback':>10}{'s each':>8}")
    for kind in kinds:
        own = ends[kind]
        counts = f"{own['passes']:8}{own['refused']:8}{own['fails']:8}{own['traceback']:10}"
        print(f"{kind:16}{counts}{seconds[kind] / own.total():8.2f}")
    print(f"{count} duties, {faults} faults")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
