import csv

import pytest
from PIL import Image

import mechdraft
from mechdraft import DesignError
from tests.aids.designs import example

PRESS = example("crank-press")


@pytest.mark.slow
def test_the_lightest_that_passes_is_picked_and_written(tmp_path):
    walls = [5, 20, 30, 40, 50, 60, 70, 80]
    found = mechdraft.sweep(PRESS, {"pin.frame.wall": walls, "stroke": [140, 120, 160]}, tmp_path)
    assert [point.inputs["pin.frame.wall"] for point in found.points[::3]] == walls
    for point in found.points[3::4]:
        alone = mechdraft.calculate(PRESS, overrides=point.inputs)
        assert (point.verdict == "passed", point.values["overall.mass"]) == (alone.passed, alone["overall.mass"])
    lighter = [point for point in found.points[3:] if point.values["overall.mass"] < found.best.values["overall.mass"]]
    assert lighter and {point.verdict for point in lighter} == {"failed"}
    assert mechdraft.calculate(tmp_path / "best.toml")["overall.mass"] == found.best.values["overall.mass"]
    with (tmp_path / "sweep.csv").open(encoding="utf-8-sig") as file:
        lines = list(csv.DictReader(file))
    assert len(lines) == 24 and lines[0]["verdict"] == "refused" and "frame.tension" in lines[3]["message"]
    assert (255, 0, 0) in {colour for _, colour in Image.open(tmp_path / "sweep.png").convert("RGB").getcolors(10**6)}

    assert mechdraft.sweep(PRESS, {"pin.frame.wall": [20]}, tmp_path).best is None
    assert not (tmp_path / "best.toml").exists()


@pytest.mark.parametrize(
    ("vary", "options", "words"),
    [
        ({"force": range(10**9)}, {}, "from 1 to 100000"),
        ({"stroke": [100]}, {"results": ["overall.mas"]}, "did you mean overall.mass"),
        ({"stroke": [1, 2]}, {}, "stroke: must be at least 10"),
    ],
)
def test_refusals(vary, options, words):
    with pytest.raises(DesignError, match=words):
        mechdraft.sweep(PRESS, vary, **options)


@pytest.mark.parametrize("kind", mechdraft.kinds.KINDS)
def test_each_kinds_key_results_exist(kind):
    values = mechdraft.calculate(example(kind)).to_dict()["values"]
    assert set(mechdraft.kinds.KINDS[kind].headline.split()) - set(values) == set()


def test_the_best_is_one_that_can_be_built():
    found = mechdraft.sweep(PRESS, {"drive": ["top", "bottom"]})
    top, bottom = found.points
    assert bottom.verdict == "passed" and bottom.values["overall.mass"] < top.values["overall.mass"]
    assert found.best is top and "has no model" in bottom.message
