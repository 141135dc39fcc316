import math

import cadquery as cq
import numpy as np
import pytest

from mechdraft.assemblies.pieces import PiecePlacer
from mechdraft.assemblies.press.construction.press import construct
from mechdraft.assemblies.press.machine import at_angle
from mechdraft.errors import DesignError
from mechdraft.parts.geometry.mesh import matrix, tessellate, transformed
from tests.aids.designs import example, modelled
from tests.aids.measuring import measured, overlaps, part_sheets


@pytest.fixture(scope="module", params=["crank-press", "crank-press-knuckle"])
def press(request):
    return modelled(example(request.param))


def named(assembly, id):
    return next(item for item in assembly.placed() if item.part.id == id)


def points(item):
    return transformed(tessellate(item.part.outline)[0], item.location)


@pytest.mark.slow
def test_the_modelled_slide_travels_the_stroke(press):
    calculation, placer = press[0], PiecePlacer()
    top = calculation.sizes.sizes.head.train.loads.linkage.top
    posed = [at_angle(construct(calculation.sizes), angle, placer) for angle in (0, top, *range(20, 360, 40))]
    faces = [points(named(each, "slide"))[:, 2].min() for each in posed]
    assert (faces[0], faces[1]) == (min(faces), max(faces))
    assert faces[1] - faces[0] == pytest.approx(calculation.design.stroke, abs=1e-6)
    table = points(named(posed[0], "bolster"))[:, 2].max()
    assert faces[0] - table == pytest.approx(calculation.record["space.die_height"].value)


@pytest.mark.slow
def test_the_calculated_mass_and_size_are_those_of_the_model(press):
    record, assembly = press[0].record, press[1].drawn
    assert record["overall.mass"].value == pytest.approx(assembly.mass, rel=0.01)
    box = np.ptp(np.vstack([points(item) for item in assembly.placed()]), axis=0)
    assert [record[f"overall.{name}"].value for name in ("depth", "width", "height")] == pytest.approx(box, rel=0.05)


@pytest.mark.slow
def test_the_reckoned_mass_of_splined_parts_is_that_of_their_solids(press):
    parts = [part for part in press[1].drawn.parts if part.id in ("clutch-hub", "clutch-disc")]
    assert [part.mass for part in parts] == pytest.approx([part.solid.Volume() * 7850e-9 for part in parts], rel=5e-3)
    assert len(parts) == 2 and all(abs(part.solid.Volume() / part.outline.Volume() - 1) > 0.005 for part in parts)


@pytest.mark.slow
def test_the_lid_is_a_valid_solid_when_read_back_from_step(tmp_path):
    """A round pad that just touches a plate's edge makes a solid which only that shows to be invalid."""
    _, product = modelled(example("crank-press"))
    named(product.drawn, "head-lid").part.solid.exportStep(str(tmp_path / "lid.step"))
    assert cq.importers.importStep(str(tmp_path / "lid.step")).val().isValid()


@pytest.mark.slow
@pytest.mark.thorough
def test_every_dimension_is_the_size_on_the_solid():
    calculation, product = modelled(example("crank-press"))
    sheets = part_sheets(calculation, product)
    grooved = ("flywheel", "driving-pulley")  # the belt drive's tests measure grooves
    count, wrong = measured(
        {part: sheets[part] for part in sheets if part.id not in grooved}, calculation.design.locale
    )
    assert count > 400
    assert wrong == []
    assert [(part.id, sheet.faults) for part, sheet in sheets.items() if sheet.faults] == []


@pytest.mark.slow
def test_the_mechanisms_solids_are_clear_in_mid_stroke():
    _, product = modelled(example("crank-press", crank_angle=100))
    ids = {"frame", "slide", "rod", "rod-cap", "main-shaft", "gib"}
    items = [item for item in product.posed.placed() if item.part.id in ids]
    assert {item.part.id for item in items} == ids
    assert overlaps(items) == []


@pytest.mark.slow
@pytest.mark.parametrize("scheme", ["three-eccentric", "yoke", "trunk"])
def test_posing_the_assembly_gives_the_twist_parameter(scheme):
    calculation, _ = modelled(example("torsion-press", scheme=scheme))
    placer = PiecePlacer()
    first, second = (
        matrix(named(at_angle(construct(calculation.sizes), angle, placer), "die-holder").location)
        for angle in (20.05, 19.95)
    )
    turn = (first[:3, :3].T @ second[:3, :3])[1, 0]
    found = math.asin(turn) / (first[2, 3] - second[2, 3])
    assert found == pytest.approx(calculation.record["twist.parameter"].value, rel=1e-3)


@pytest.mark.slow
def test_the_screws_true_thread_runs_in_its_nut():
    """Points on a circle at the thread's mean diameter are each in the one or the other, and never in both."""
    calculation, _ = modelled(example("torsion-press"))
    radius, placer = calculation.record["screw.mean_diameter"].value / 2, PiecePlacer()
    for angle in (0, 70, 250):
        posed = at_angle(construct(calculation.sizes), angle, placer)
        items = [named(posed, id) for id in ("screw", "screw-nut")]
        solids = [item.part.solid.Solids()[0].moved(item.location) for item in items]
        level = points(items[1])[:, 2].mean()
        circle = [
            cq.Vector(radius * math.cos(at), radius * math.sin(at), level) for at in np.radians(np.arange(1, 46, 4))
        ]
        inside = np.array([[solid.isInside(point) for point in circle] for solid in solids])
        assert not inside.all(axis=0).any()
        assert inside.sum(axis=1).min() >= 5


@pytest.mark.parametrize("fields", [{"shaft": "overhung"}, {"drive": "bottom"}, {"rod_ratio": 0.3}])
def test_what_has_no_model_is_refused_by_its_field(fields):
    with pytest.raises(DesignError, match=f"^{next(iter(fields))}: "):
        modelled(example("crank-press", **fields))
