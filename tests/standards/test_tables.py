from importlib import resources

import pytest

from mechdraft.standards.bearings import bearing
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.fits import deviations
from mechdraft.standards.shaft_details import key_section
from mechdraft.standards.table import OutsideTable, size_up


@pytest.mark.parametrize(
    "look_up",
    [
        lambda: deviations(7000, "H7"),
        lambda: deviations(10, "zz6"),
        lambda: deviations(10, "h18"),
        lambda: key_section(5),
        lambda: bearing(11),
        lambda: bolt(7),
        lambda: size_up("module", 51),
    ],
)
def test_a_look_up_outside_its_table_is_refused(look_up):
    with pytest.raises(OutsideTable, match="the tables hold no"):
        look_up()


def test_every_table_names_its_source():
    for table in resources.files("mechdraft.standards").joinpath("tables").iterdir():
        assert table.read_text(encoding="utf-8").startswith("# "), table.name
