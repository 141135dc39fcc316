"""The one way from the description of a turned part to a `Part`."""

from functools import partial

from mechdraft.language import Phrase
from mechdraft.parts.part import Colour, Part
from mechdraft.parts.turned.blanks import blanks_of
from mechdraft.parts.turned.drawing import drawing_of
from mechdraft.parts.turned.sheet import SMALL_SHEET, Sheet
from mechdraft.parts.turned.solid import drawn_body, rims_of, splined_lands, tooth_spaces_volume, with_all_teeth
from mechdraft.shapes.turned.body import Turned
from mechdraft.standards.materials import material


def turned_part(form: Turned, id: str, name: Phrase, steel: str, colour: Colour, sheet: Sheet = SMALL_SHEET) -> Part:
    """Make a part, with its solid, its drawing and its blanks for CAM, from its description."""
    part = Part(
        id,
        name,
        material(steel),
        colour,
        shape=partial(drawn_body, form),
        drawing=drawing_of(form, sheet),
        uncut=not form.inside,
    )
    if rims_of(form) or splined_lands(form):
        part.finish = partial(with_all_teeth, form)
        part.removed = partial(tooth_spaces_volume, form)
    part.blanks = blanks_of(form, part)
    return part
