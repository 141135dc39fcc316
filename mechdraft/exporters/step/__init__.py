"""Parts and assemblies as STEP AP242 files; a part's with its tolerances."""

from mechdraft.exporters.step.text import step_string
from mechdraft.exporters.step.writer import ProductLabel, write_step

__all__ = ["ProductLabel", "step_string", "write_step"]
