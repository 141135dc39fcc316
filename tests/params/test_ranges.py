import pytest

from mechdraft import DesignError
from mechdraft.params.press import CrankPress
from mechdraft.params.reading.ranges import parse_range


@pytest.mark.parametrize(
    ("text", "name", "values"),
    [
        ("Force=0,5 MN:700 kN:100 kN", "force", [5e5, 6e5, 7e5]),
        ("friction=0.1:0.3:0.1", "friction", [0.1, 0.2, 0.3]),
        ("stroke=100:60:25", "stroke", [100, 75]),
        ("brake=disc,band", "brake", ["disc", "band"]),
    ],
)
def test_ranges(text, name, values):
    assert parse_range(CrankPress, text) == (name, values)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("force=1:2", "is not NAME"),
        ("force=1:2:0", "zero"),
        ("force=1:1e30:1", "limit"),
        ("forse=1:2:1", "did you mean force"),
    ],
)
def test_bad_ranges(text, words):
    with pytest.raises(DesignError, match=words):
        parse_range(CrankPress, text)
