import pytest

from mechdraft.drafting.sheets.checker import sheet_faults
from mechdraft.drafting.sheets.forms import blank_sheet
from mechdraft.drafting.sheets.sheet import Stamp
from mechdraft.language import Locale
from mechdraft.params.design import Title


@pytest.mark.parametrize("standard", ["eskd", "iso"])
@pytest.mark.parametrize("form", ["drawing", "first", "later"])
@pytest.mark.parametrize("long", ["Ш" * 120, "Харківський національний університет " * 3])
def test_long_text_keeps_to_its_cell(standard, form, long):
    title = Title(designation=long, author=long, checker=long, organisation=long)
    assert (
        sheet_faults(blank_sheet("A3", Stamp(title, long, long, material=long), Locale("uk", standard), 1, form)) == []
    )
