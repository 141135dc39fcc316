"""The form of a grooved pulley."""

import math

from mechdraft.language import phrase
from mechdraft.shapes.belts import BeltSet
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import BeltGrooves, Cut, HubKeyway, RimWeb, TrueFace
from mechdraft.shapes.turned.lands import Land
from mechdraft.standards.shaft_details import KeySection

BALANCED_FROM = 5.0
"""The belt speed in m/s above which a pulley is balanced."""
LEAST_RECESS = 10.0
"""The radial width below which a recess is not worth casting."""
LEAST_RECESS_DEPTH = 3
LEAST_WEB = 6


def pulley_form(drive: BeltSet, index: int, key: KeySection, *, bore: float, hub: float, hub_length: float) -> Turned:
    """Return the driving pulley (`index` 0) or the driven one (1). `hub` is the outside diameter of its hub."""
    groove = drive.section.groove
    groove_depth = groove.above + groove.below
    width = drive.rim_width
    diameter = drive.diameters[index]
    root = diameter - 2 * groove.below
    # The rim under the grooves is 0.75 of their depth. The web is 0.6 of that depth, and thicker on a large pulley.
    rim = 2 * math.floor(root / 2 - 0.75 * groove_depth)
    shared = min(width, hub_length)
    depth = math.floor((shared - max(0.6 * groove_depth, LEAST_WEB) - 0.012 * diameter) / 2)
    webbed = rim - hub >= 2 * LEAST_RECESS and depth >= LEAST_RECESS_DEPTH

    outside = [Land(drive.outside_diameters[index], width)]
    inside = [Land(bore, hub_length, fit="H7", finish=1.6, chamfer=1.0 if bore <= 50 else 2.0, datum="A")]
    if hub_length > width:
        outside.append(Land(min(hub, math.floor(root)), hub_length - width, repeated=webbed))
    elif hub_length < width:
        sunk = rim - 1 if webbed else max(rim, math.ceil(bore + 2 * key.hub_depth + 4))  # the web's recess opens it out
        inside.append(Land(sunk, width - hub_length, repeated=webbed))
    cuts: list[Cut] = []
    if webbed:
        cuts.append(RimWeb(hub=hub, rim=rim, start=0, end=shared, thickness=shared - 2 * depth, face=width))
    cuts += [
        TrueFace(z=0, inside=bore + 4, outside=hub, way=-1),
        HubKeyway(key, bore, start=0, end=hub_length),
        BeltGrooves(drive, index),
    ]
    notes = (phrase("requirement.balance_pulley"),) if drive.belt_speed > BALANCED_FROM else ()
    return Turned(outside=tuple(outside), inside=tuple(inside), cuts=tuple(cuts), notes=notes)
