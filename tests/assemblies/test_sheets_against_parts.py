"""What the sheets say agrees with the parts that are there, in each machine that has an order of assembly."""

from functools import cache

import pytest

from mechdraft.assemblies.documents.instructions import instructions
from mechdraft.drafting.features import Finish, Flat, Tolerance
from mechdraft.language import LANGUAGES, Locale
from tests.aids.designs import example, modelled

MACHINES = ["reducer", "point-machine", "rack-pusher", "extruder-drive", "belt-drive", "gear-pair"]
THINGS = ("shim", "switch", "guard", "pin ", "bolt", "nut", "cover", "pedestal", "guide", "washer", "spring", "key")


@cache
def drawn(name):
    return modelled(example(name))[1].drawn


@pytest.mark.parametrize("name", MACHINES)
def test_a_note_asks_only_for_what_is_in_the_list_of_its_sheet(name):
    say = Locale().say
    for assembly in drawn(name).assemblies():
        listed = " ".join(say(getattr(child, "part", child).name) for child in assembly.children).lower()
        for note in (say(note).lower() for note in assembly.drawing.notes):
            assert "not supplied" in note or [thing for thing in THINGS if thing in note and thing not in listed] == []


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", MACHINES)
def test_the_instructions_name_every_listed_part_in_each_language(name, language):
    locale = Locale(language)
    steps = instructions(drawn(name), locale)
    for part in (part for part in drawn(name).parts if part.listed):
        assert any(locale.say(part.name) in step.text for step in steps), part.id


def faces_with(item, kind):
    """The Y of each plane face of a part that has a mark of this kind."""
    marks = (feature for feature in item.part.drawing.features if isinstance(feature, kind))
    flats = (mark.surface for mark in marks if isinstance(mark.surface, Flat) and mark.surface.mirror)
    return {round(item.point(flat.a)[1], 3) for flat in flats}


def ends(item):
    axis = item.part.conventions[0]
    return {round(item.point(end)[1], 3) for end in (axis.start, axis.end)}


@pytest.mark.parametrize(
    ("name", "shaft_id", "hub_id", "spacer_id"),
    [
        ("reducer", "output-shaft", "wheel-4", "spacer-4"),
        ("reducer", "pinion-shaft-3", "wheel-2", "spacer-2"),
        ("rack-pusher", "drive-shaft", "tread", "drive-shaft-spacer"),
        ("rack-pusher", "roller-shaft", "roller", "roller-shaft-spacer"),
        ("point-machine", "pinion-shaft-3", "wheel-2", None),
    ],
)
def test_the_shoulder_that_locates_a_hub_has_the_run_out_and_the_finish(name, shaft_id, hub_id, spacer_id):
    def all_of(id):
        return [item for item in drawn(name).placed() if item.part.id == id]

    shaft, hub_faces = all_of(shaft_id)[0], set().union(*map(ends, all_of(hub_id)))
    for kind in (Tolerance, Finish):
        marked = faces_with(shaft, kind)
        assert len(marked & hub_faces) == 1
        if spacer_id:
            low, high = sorted(ends(all_of(spacer_id)[0]))
            assert [y for y in marked if low <= y <= high] == []
    if hub_id.startswith("wheel"):
        assert faces_with(shaft, Tolerance) & faces_with(all_of(hub_id)[0], Tolerance)
