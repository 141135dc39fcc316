from dataclasses import replace

import cadquery as cq
import pytest

from mechdraft.assemblies.documents.tightening import tightening_notes
from mechdraft.assemblies.product import Assembly, PartStock
from mechdraft.drafting.lettering import wrap
from mechdraft.language import Locale, phrase
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.standards.fasteners import bolt
from tests.aids.designs import example, modelled

ENGLISH = Locale("en", "iso")


def note(*bolts):
    stock = PartStock()
    children = [item for each in bolts for item in stock.screw(each, cq.Location())]
    notes = tightening_notes(Assembly("assembly", phrase("part.spacer"), children), ENGLISH)
    return "".join(map(ENGLISH.say, notes)).replace("\u00a0", " ")


def test_a_stronger_class_has_its_own_torque():
    """0.2 F d, where F = [σ] A / 1.3: 470 MPa on 76 mm² of M12, and 330 MPa on 144 mm² of M16."""
    strong = Screwed(replace(bolt(12), strength_class=10.9), 40)
    text = note(Screwed(bolt(16), 50), strong, Screwed(bolt(16), 60))
    assert text.endswith(": item 1 (M12) – 66; item 2, 3 (M16) – 120.")


def test_a_short_thread_takes_less():
    """M24 by 30 through 14.5 mm and its washer engages 10 mm, of the 19.2 that would hold its 83 kN."""
    assert note(Screwed.through(bolt(24), 14.5, 12)).endswith("(M24) – 210.")


def test_a_screw_that_adjusts_has_no_torque():
    assert note(Screwed(bolt(10), 110, adjusts=True)) == ""


def test_anchors_are_tightened_to_their_own_stress():
    """145 MPa over 1.3 for torsion, on ISO 898's stress areas."""
    _, product = modelled(example("rack-pusher"))
    nuts = [item.tightening for item in product.drawn.placed() if item.part.id.startswith("anchor-nut")]
    [(diameter, torque)] = set(nuts)
    assert torque == pytest.approx(0.2 * 145 / 1.3 * {12: 84.3, 16: 157, 20: 245}[diameter] * diameter / 1000, rel=0.03)


@pytest.mark.parametrize("width", range(40, 200, 20))
def test_a_thread_and_its_torque_stay_on_one_line(width):
    text = ENGLISH("requirement.tightening_entry", items="21, 22, 23", d=16, torque=120)
    assert any("(M16)\u00a0–\u00a0120" in line for line in wrap(f"{text}; {text}", 3.5, width))
