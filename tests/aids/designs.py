"""The example designs, and short ways from a design's fields to its calculation and its model."""

import tomllib
from pathlib import Path

from mechdraft import kinds

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"


def example(name, **fields):
    return tomllib.loads((EXAMPLES / f"{name}.toml").read_text(encoding="utf-8")) | fields


def calculated(fields):
    return kinds.calculate(kinds.read_design(fields))


def modelled(fields):
    calculation = calculated(fields)
    return calculation, kinds.KINDS[calculation.design.kind].model(calculation.sizes)


def table(folder, text):
    (folder / "table.csv").write_text(text, encoding="utf-8")
    return folder / "table.csv"
