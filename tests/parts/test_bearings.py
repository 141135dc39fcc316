import pytest

from mechdraft.parts.bought.bearings import tapered_bearing
from mechdraft.standards.bearings import bearings


@pytest.mark.parametrize("index", [0, -1], ids=["smallest", "largest"])
def test_a_tapered_roller_clears_both_rings(index):
    cone, cup, roller, _ = tapered_bearing(bearings("tapered-light")[index]).outline.Solids()
    assert [ring.intersect(roller).Volume() for ring in (cone, cup)] == pytest.approx([0, 0], abs=1e-3)
