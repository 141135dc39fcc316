"""What a part declares for CAM: the bodies whose contours are cut or turned."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import cadquery as cq

from mechdraft.shapes.tooth import Tooth


@dataclass(frozen=True)
class Blank:
    """A "profile" is cut right through along an `axis`, by default its thinnest way. "teeth" are a profile along Z
    whose outside is the `tooth` at its `phase`. A "plate" is a profile that is welded into its part, and has the holes
    that the part has there. A "turning" is about Z.
    """

    kind: Literal["profile", "teeth", "plate", "turning"]
    body: Callable[[], cq.Shape]
    axis: int | None = None
    tooth: Tooth | None = None
    phase: float = 0.0
    width: float = 0.0
    """Of the teeth, which a hub or a shaft may outreach."""
