import runpy
import sys

import cadquery as cq
import pytest

import mechdraft
from tests.aids.designs import EXAMPLES


@pytest.mark.slow
def test_the_example_goes_on_modelling(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["", str(tmp_path)])
    made = runpy.run_path(str(EXAMPLES / "go_on_modelling.py"))
    saved = cq.importers.importStep(str(tmp_path / "lightened-wheel.step")).val()
    assert saved.isValid() and saved.Volume() < 0.97 * made["wheel"].val().Volume()
    assert len(cq.importers.importStep(str(tmp_path / "pair.step")).solids().vals()) == 2
    with pytest.raises(mechdraft.DesignError, match="did you mean wheel-2"):
        made["machine"].part("wheel2")


def test_the_public_names():
    errors, calls = (
        {"BuildError", "DesignError", "MechdraftError"},
        {"new", "calculate", "model", "build", "batch", "sweep"},
    )
    assert set(mechdraft.__all__) == errors | calls | {"Results", "Check", "Model", "BatchRow", "Sweep", "SweepPoint"}
