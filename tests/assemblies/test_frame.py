from functools import cache, partial
from itertools import combinations

import pytest

from mechdraft.assemblies.documents.sheets import Documents
from mechdraft.assemblies.elements.frame import anchored
from mechdraft.assemblies.order import members
from mechdraft.assemblies.product import PartStock, Placed
from mechdraft.drafting.features import Length, Size
from mechdraft.shapes.vectors import inner
from tests.aids.designs import example, modelled
from tests.aids.measuring import is_on_solid, overlaps, stations


@pytest.fixture(scope="module", params=["along x", "along y"])
def built(request):
    seats = example("frame")["seats"]
    if request.param == "along y":
        seats = [seat | {"holes": [[y + 7.5, x - 300] for x, y in seat["holes"]]} for seat in seats[1:]]
    return modelled(example("frame", seats=seats, standard="iso" if request.param == "along y" else "eskd"))


@pytest.mark.slow
def test_the_sheet_is_clean_and_agrees_with_the_solid(built):
    calculation, product = built
    (part,) = product.drawn.parts
    assert Documents(product, calculation.design).part_sheet(part).faults == []
    found = cache(partial(stations, part.solid))
    for size in part.drawing.features:
        if isinstance(size, Length):
            assert all(abs(found(size.along) - inner(end, size.along)).min() < 0.003 for end in (size.a, size.b)), size
        elif isinstance(size, Size):
            assert is_on_solid(size, size.value, part.solid), size
    assert sum(member.quantity for member in part.drawing.members) == len(part.solid.Solids())
    assert sum(member.quantity * member.mass for member in part.drawing.members) == pytest.approx(part.mass, rel=0.02)


@pytest.mark.slow
def test_members_and_anchors_fit_together(built):
    frame, (part,) = built[0].sizes, built[1].drawn.parts
    solids, box = part.solid.Solids(), part.solid.BoundingBox()
    assert part.solid.isValid()
    assert (complex(box.xmin, box.ymin), complex(box.xmax, box.ymax)) == pytest.approx(frame.extents)
    assert (box.zmin, box.zmax) == pytest.approx((frame.floor, max(frame.levels)))
    for a, b in combinations([solid.BoundingBox() for solid in solids], 2):
        assert (
            min(
                min(a.xmax, b.xmax) - max(a.xmin, b.xmin),
                min(a.ymax, b.ymax) - max(a.ymin, b.ymin),
                min(a.zmax, b.zmax) - max(a.zmin, b.zmin),
            )
            < 1e-4
        )
    assert len(solids[0].fuse(*solids[1:]).Solids()) == 1
    _, *anchors = members(anchored(frame, PartStock()))
    first, last = ([item for item in anchors if item.location is end.location] for end in (anchors[0], anchors[-1]))
    assert overlaps([Placed(part), *first, *last]) == []
    assert first[1].solid.distance(solids[0]) < 1e-4 and last[1].solid.distance(solids[1]) < 1e-4
