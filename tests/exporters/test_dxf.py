import ezdxf
import pytest

import mechdraft

SPUR = {"kind": "gear", "module": 4, "teeth": 17, "width": 30, "bore": 25}


def test_exploded_sheets_hold_the_same_text_and_no_dimension_or_hatch(tmp_path):
    spaces = []
    for exploded in (False, True):
        mechdraft.build(SPUR | {"output": {"exploded": exploded}}, tmp_path, only=["dxf"])
        spaces.append(ezdxf.readfile(tmp_path / "drawings/gear.dxf").modelspace())
    whole, plain = spaces
    assert whole.query("HATCH") and not plain.query("DIMENSION HATCH INSERT")
    inner = [entity for dimension in whole.query("DIMENSION") for entity in dimension.virtual_entities()]
    texts = [entity.dxf.text for entity in (*whole, *inner) if entity.dxftype() == "TEXT"]
    assert sorted(entity.dxf.text for entity in plain.query("TEXT")) == sorted(texts)
    lines = [line.dxf.end - line.dxf.start for line in plain.query('LINE[layer=="hatch"]')]
    assert len(lines) > 10 and all(abs(step.x) == pytest.approx(abs(step.y), abs=1e-4) for step in lines)


def test_every_file_states_its_extents(tmp_path):
    mechdraft.build(SPUR, tmp_path, only=["dxf", "cam"])
    sheet, contour = (ezdxf.readfile(tmp_path / name).header for name in ("drawings/gear.dxf", "cam/gear.dxf"))
    assert (sheet["$EXTMIN"], sheet["$EXTMAX"]) == ((0, 0, 0), (420, 297, 0))
    tip_radius = 4 * (17 + 2) / 2
    assert (*contour["$EXTMIN"][:2], *contour["$EXTMAX"][:2]) == pytest.approx(
        [-tip_radius] * 2 + [tip_radius] * 2, abs=1
    )


@pytest.mark.parametrize(("output", "font"), [({}, "arial.ttf"), ({"dxf_font": "GOST_BU.ttf"}, "GOST_BU.ttf")])
def test_a_sheet_names_one_font(tmp_path, output, font):
    mechdraft.build(SPUR | {"output": output}, tmp_path, only=["dxf"])
    assert {style.dxf.font for style in ezdxf.readfile(tmp_path / "drawings/gear.dxf").styles} == {font}


def test_a_font_is_a_file_name():
    with pytest.raises(mechdraft.DesignError, match=r"output\.dxf_font: must be the name of a font file"):
        mechdraft.calculate(SPUR | {"output": {"dxf_font": "GOST type A"}})
