"""From a machine's duty to its calculation, its STEP models and its drawings."""

from mechdraft.api import Check, Model, Results, build, calculate, model, new
from mechdraft.errors import BuildError, DesignError, MechdraftError

__all__ = [
    "BuildError",
    "Check",
    "DesignError",
    "MechdraftError",
    "Model",
    "Results",
    "build",
    "calculate",
    "model",
    "new",
]
