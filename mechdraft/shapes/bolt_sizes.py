"""The room that a bolt takes above its seat and in its hole."""

import math

from mechdraft.standards.fasteners import Bolt


def head_room(size: Bolt) -> float:
    """Return the height of a bolt's head with its washer."""
    return math.ceil(size.head + size.washer)


def thread_depth(size: Bolt) -> float:
    """Return the usual depth of a tapped hole for a bolt."""
    return math.ceil(1.25 * size.diameter) + (5 if size.diameter < 24 else 20)
