"""From a machine's duty to its calculation, its STEP models and its drawings."""

from mechdraft.api import Check, Model, Results, batch, build, calculate, model, new, sweep
from mechdraft.errors import BuildError, DesignError, MechdraftError
from mechdraft.pipeline.outcomes import BatchRow, Sweep, SweepPoint

__all__ = [
    "BatchRow",
    "BuildError",
    "Check",
    "DesignError",
    "MechdraftError",
    "Model",
    "Results",
    "Sweep",
    "SweepPoint",
    "batch",
    "build",
    "calculate",
    "model",
    "new",
    "sweep",
]
