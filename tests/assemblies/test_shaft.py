import pytest

from tests.aids.designs import example, modelled
from tests.aids.measuring import measured, part_sheets


@pytest.mark.parametrize("bearings", ["ball", "tapered", "spherical"])
def test_its_sheet_is_clean_and_true(bearings):
    calculation, product = modelled(example("shaft", bearings=bearings))
    sheets = part_sheets(calculation, product)
    count, wrong = measured(sheets, calculation.design.locale)
    assert count > 20 and wrong == [] and [sheet.faults for sheet in sheets.values()] == [[]]
