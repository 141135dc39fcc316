"""What holds for the calculation of every kind."""

import math
import re

import pytest

from mechdraft.record.entries import Step
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from tests.aids.designs import EXAMPLES, calculated, example

NAMES = sorted(path.stem for path in EXAMPLES.glob("*.toml"))


def in_degrees(function):
    return lambda angle: function(math.radians(angle))


FUNCTIONS = {name: in_degrees(getattr(math, name)) for name in ("sin", "cos", "tan")} | {
    "inv": in_degrees(lambda angle: math.tan(angle) - angle),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
    "arcsin": lambda x: math.degrees(math.asin(x)),
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "ln": math.log,
    "lg": math.log10,
    "π": math.pi,
}


@pytest.mark.parametrize("name", NAMES)
def test_every_written_formula_gives_its_value(name):
    values = calculated(example(name)).as_json()["values"]
    computed = {key: entry for key, entry in values.items() if "formula" in entry}
    assert computed
    for key, entry in computed.items():
        text = re.sub(
            r"[^\s(),*/^+-]+",
            lambda m, e=entry: f"({e['inputs'][m[0]]})" if m[0] in e["inputs"] else m[0],
            entry["formula"],
        )
        assert eval(text.replace("^", "**"), FUNCTIONS) == pytest.approx(entry["value"], rel=1e-8, abs=1e-9), key


@pytest.mark.parametrize("name", NAMES)
def test_the_example_passes_and_no_two_steps_or_checks_share_a_name(name):
    record = calculated(example(name)).record
    assert record.failures() == []
    assert len([entry for entry in record.entries if isinstance(entry, Step)]) == len(record.steps)
    assert len({check.name for check in record.checks}) == len(record.checks)


def test_a_walk_ends_at_a_failure_that_no_later_size_mends():
    record, tried = Record(), []
    s = record.scope("mesh", topic="stage")

    def attempt(size):
        tried.append(size)
        s.check("contact_stress", variable("σ", 100 / size), "<=", 10)
        s.check("pitch_speed", variable("v", size), "<=", 3)

    s.walk([1.0, 2.0, 4.0, 8.0, 16.0], attempt, mends=lambda check: check.name != "mesh.pitch_speed")
    assert tried == [1, 2, 4]
    assert [check.value.value for check in record.failures()] == [25, 4]
