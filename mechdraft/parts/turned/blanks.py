"""What a turned part gives to CAM: its contour for the lathe, and what can be cut right through along its axis."""

from functools import partial

import cadquery as cq

from mechdraft.parts.blank import Blank
from mechdraft.parts.part import Part
from mechdraft.parts.turned.solid import lathe_body, rims_of, with_all_splines
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.turned.body import Turned

THICKEST_DISC = 0.15
"""The greatest thickness, over its diameter, of a part that is cut from plate."""


def blanks_of(form: Turned, part: Part) -> tuple[Blank, ...]:
    """Return the blanks of the part that was made from this description. The one that matters most is first."""
    turning = Blank("turning", partial(lathe_body, form))
    if rims_of(form):
        teeth = _straight_teeth(form, part)
        return (*teeth, turning) if form.inside else (turning, *teeth)
    if len(form.outside) == 1 and form.length <= THICKEST_DISC * form.diameter:
        profile = Blank("profile", lambda: part.solid, axis=ALONG_Z)
        has_stepped_bore = len(form.inside) > 1
        return (profile, turning) if has_stepped_bore else (profile,)
    return (turning,)


def _straight_teeth(form: Turned, part: Part) -> tuple[Blank, ...]:
    """Return the blank for the first rim's teeth, or none if they are helical."""
    placed, gear = rims_of(form)[0]
    if gear.tooth.helix:
        return ()

    def toothless() -> cq.Shape:
        return with_all_splines(form, part.outline) if form.inside else part.outline

    return (Blank("teeth", toothless, axis=ALONG_Z, tooth=gear.tooth, phase=form.phase, width=placed.land.length),)
