from dataclasses import replace

import pytest

from mechdraft.assemblies.documents.tightening import tightening_note
from mechdraft.drafting.lettering import wrap
from mechdraft.language import Locale
from mechdraft.standards.fasteners import bolt


def note():
    locale = Locale("en", "iso")
    return locale.say(tightening_note([bolt(16), replace(bolt(12), strength_class=10.9), bolt(16)], locale))


def test_each_size_is_named_once_and_a_stronger_class_has_its_own_torque():
    """0.2 F d, where F = [σ] A / 1.3: 470 MPa on 76 mm² of M12, and 330 MPa on 144 mm² of M16."""
    assert note().endswith(": M12 (10.9) – 66; M16 – 120.")


@pytest.mark.parametrize("width", range(40, 200, 20))
def test_a_thread_and_its_torque_stay_on_one_line(width):
    assert any("M16 – 120" in line for line in wrap(note(), 3.5, width))
