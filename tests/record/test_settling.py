from itertools import count

import pytest

from mechdraft import DesignError
from mechdraft.calc.machines.transmission import sizing as transmission
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from mechdraft.record.settling import MOST_ROUNDS, Unsettled, settle
from tests.aids.designs import calculated, example


def growing(record, until, failures=lambda size: 0):
    """An attempt that asks for one more in each round, up to a size."""

    def attempt(size):
        s = record.scope("shaft")
        s.take("span", "l", size, "mm")
        record.warn("unmodelled")
        for _ in range(failures(size)):
            s.check("span", variable("l", size), "<=", -1)
        return size, min(size + 1, until)

    return attempt


def test_only_the_last_round_stays_after_what_came_before():
    record = Record()
    record.heading("input")
    assert settle(record, "the shaft", 1, growing(record, 4)) == 4
    assert (len(record.entries), len(record.warnings), record["shaft.span"].value) == (3, 1, 4)


def test_the_first_round_with_the_fewest_failures_can_be_kept():
    record = Record()
    attempt = growing(record, 4, {1: 2, 2: 1, 3: 1, 4: 3}.get)
    assert settle(record, "the shaft", 1, attempt, keep_fewest_failures=True) == 2
    assert (record["shaft.span"].value, len(record.failures())) == (2, 1)


def test_a_design_that_never_settles_does_not_pass():
    record = Record()
    with pytest.raises(Unsettled, match=f"the sizes of the shaft do not settle in {MOST_ROUNDS} rounds"):
        settle(record, "the shaft", 1, growing(record, 1000))


def test_one_that_also_fails_a_check_is_kept_with_a_warning():
    record = Record()
    assert settle(record, "the shaft", 1, growing(record, 1000, lambda size: 1)) == MOST_ROUNDS
    assert record.warnings[-1].key == "note.unsettled"


def test_belts_that_do_not_span_their_reducer_are_refused_by_the_designs_fields(monkeypatch):
    reaches = count(200)
    monkeypatch.setattr(transmission, "slide_reach", lambda motor, travel: next(reaches))
    with pytest.raises(DesignError, match=r"^throughput, pressure.*the belts and the reducer do not settle"):
        calculated(example("extruder-drive"))
