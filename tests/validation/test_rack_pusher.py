"""The rack pusher against the worked example in the design calculation of a billet pusher.

We had that text as a scan without its title page. Its printed figures, where they follow from its inputs, agree within
0.5 %.
"""

import pytest

from tests.aids.designs import calculated, example


def test_the_textbooks_figures():
    record = calculated(example("rack-pusher")).record
    printed = {
        "billet.mass": 169,
        "push.force_required": 0.1183 * 9807,
        "push.barrel_length": 300,
        "pinion.torque": 217.7,
    }
    printed |= {"pinion.tip_diameter": 160, "pinion.root_diameter": 142, "pinion.base_diameter": 139.12}
    assert {name: record[name].value for name in printed} == pytest.approx(printed, rel=0.005)
