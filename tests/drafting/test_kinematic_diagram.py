"""Diagrams that follow from a list of stages."""

import pytest

from mechdraft.calc.drive.layout import Drive, DriveShaft, Link
from mechdraft.drafting.diagrams.drive import kinematic_diagram
from mechdraft.drafting.diagrams.sheet import scheme_sheet
from mechdraft.drafting.diagrams.stages import StageSymbols, stage_symbols
from mechdraft.drafting.diagrams.symbols import MotorSymbol, ShaftSymbol, WheelSymbol
from mechdraft.drafting.graphics import Dimension
from mechdraft.drafting.sheets.sheet import Stamp
from mechdraft.language import Locale, roman
from mechdraft.params.design import Title
from tests.aids.stages import SquareBevel, bevel, pair


@stage_symbols.register
def _bevel(stage: SquareBevel, setting: object) -> StageSymbols:
    return StageSymbols([WheelSymbol(0, stage.pinion, 10)], [WheelSymbol(0, stage.wheel, 10)])


def shafts(*spans):
    return tuple(
        DriveShaft(roman(number), (span,), ((span[0] + 15, "rolling"), (span[1] - 15, "rolling")))
        for number, span in enumerate(spans, 1)
    )


def shaft_lines(scheme):
    lines = [each for each in scheme.symbols if isinstance(each.symbol, ShaftSymbol)]
    return [next(each.draw(1)).points for each in lines]


def bevel_then_pair():
    links = Link(bevel(50, 150), at=0, driven_at=0), Link(pair(20, 80, module=3), at=70, turn=60)
    return Drive(links, shafts((-150, 0), (-90, 130), (-90, 200)))


def test_stages_out_of_one_plane_are_developed_at_their_true_distances():
    links = Link(pair(20, 60), at=30), Link(pair(20, 80), at=70, turn=-90)
    scheme = kinematic_diagram(Drive(links, shafts((0, 100), (0, 100), (0, 100))), {})
    assert shaft_lines(scheme) == [(x, x + 100j) for x in (0, 80, 180)]


@pytest.mark.parametrize(("first", "second"), [(0, 180), (90, -90), (30, 60)])
def test_a_fork_is_laid_to_both_sides(first, second):
    links = Link(pair(20, 60), at=30, turn=first), Link(pair(20, 80), at=70, turn=second, driving=0)
    scheme = kinematic_diagram(Drive(links, shafts((0, 100), (0, 100), (0, 100))), {})
    assert [start for start, _ in shaft_lines(scheme)] == [0, 80, -100]


def test_a_bevel_stage_turns_all_that_follows_it():
    _, second, third = shaft_lines(kinematic_diagram(bevel_then_pair(), {}))
    assert second == pytest.approx((25 - 90 + 75j, 25 + 130 + 75j))
    assert third == pytest.approx((25 - 90 + 225j, 25 + 200 + 225j))


def test_the_sheet_measures_a_centre_distance_between_turned_shafts():
    stamp = Stamp(Title(), "D.000", "Drive", "", "", None)
    sheet = scheme_sheet(kinematic_diagram(bevel_then_pair(), {}), stamp, Locale("en", "eskd"))
    assert sheet.faults == []
    assert [each.value for each in sheet.content if isinstance(each, Dimension)] == [pytest.approx(150)]


def test_a_centre_distance_between_shafts_that_are_not_parallel_is_refused():
    class MeasuredBevel(SquareBevel):
        pass

    stage_symbols.register(MeasuredBevel, lambda stage, setting: StageSymbols([], dimensioned=True))
    drive = Drive((Link(MeasuredBevel(**vars(bevel()))),), shafts((-150, 0), (-90, 130)))
    with pytest.raises(ValueError, match="only between parallel shafts"):
        kinematic_diagram(drive, {})


def test_a_small_motor_s_circle_goes_round_its_letter():
    drive = Drive((Link(pair(20, 300, module=8), at=30),), shafts((0, 100), (0, 100)))
    scheme = kinematic_diagram(drive, {0: [MotorSymbol(0, -1, 40, "1 kW")]})
    assert scheme_sheet(scheme, Stamp(Title(), "D.000", "Drive", "", "", None), Locale("en", "eskd")).faults == []
