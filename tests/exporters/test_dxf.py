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
