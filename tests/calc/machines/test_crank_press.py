import math
import random

import numpy as np
import pytest

from mechdraft.assemblies.press.construction.press import construct
from mechdraft.calc.machines.press.frame.rules import MODULUS, SHEAR_MODULUS
from mechdraft.calc.machines.press.mechanisms.linkage import SineCrank, SliderCrank, Toggle
from mechdraft.errors import DesignError
from mechdraft.record.entries import Plot
from tests.aids.designs import calculated, example
from tests.aids.probing import clashes

OPEN, CLOSED, KNUCKLE = (example(f"crank-press{name}") for name in ("", "-closed", "-knuckle"))
LINKAGES = {
    "axial": SliderCrank.of_stroke(140, 500),
    "offset": SliderCrank.of_stroke(140, 500, 40),
    "bottom": SliderCrank.of_stroke(140, 500, 0, -1),
    "bottom offset": SliderCrank.of_stroke(140, 500, -30, -1),
    "yoke": SineCrank(70),
    "knuckle": Toggle.of_stroke(140, 900, 1000),
}


def values(fields):
    record = calculated(fields).record
    return {name: record[name].value for name in record.steps}


def failures(fields):
    return [check.name for check in calculated(fields).record.failures()]


def panels(record, name):
    return next(e for e in record.entries if isinstance(e, Plot) and e.caption.key == f"plot.{name}").panels


@pytest.mark.parametrize("name", LINKAGES)
def test_speed_and_acceleration_are_the_derivatives_of_travel(name):
    linkage, angles = LINKAGES[name], np.linspace(0, 360, 3601)
    travel, step = np.array([linkage.travel(angle) for angle in angles]), math.radians(0.1)
    assert (travel.min(), travel.max()) == pytest.approx((0, 140), abs=1e-3)
    assert [linkage.arm(angle) for angle in angles[1:-1]] == pytest.approx(
        (travel[2:] - travel[:-2]) / 2 / step, abs=1e-3
    )
    assert [linkage.curvature(angle) for angle in angles[1:-1]] == pytest.approx(np.diff(travel, 2) / step**2, abs=1e-2)


@pytest.mark.parametrize("job", ["blanking", "drawing", "upsetting", "hot-forging"])
def test_the_work_at_the_shaft_is_that_at_the_slide_with_the_losses(job):
    """The losses are found joint by joint, from how far each one turns in the posed mechanism."""
    calculation = calculated(OPEN | {"job": job})
    record, poses = calculation.record, construct(calculation.sizes).poses
    torque = np.array(panels(record, "torque")[0].curves[0].points)
    force = 1000 * np.array(panels(record, "allowable_force")[0].curves[-1].points).imag
    at_shaft = -1000 * np.trapezoid(torque.imag, np.radians(torque.real))
    posed = [poses(angle) for angle in torque.real]
    crank, rod = (np.radians([pose[link].turn for pose in posed]) for link in ("shaft0", "rod"))
    at_slide = -np.trapezoid(force, [pose["slide"].at.imag for pose in posed]) / 1000
    joints = {"main_shaft.journal_diameter": crank, "main_shaft.pin_diameter": crank - rod, "rod.wrist_diameter": rod}
    lost = sum(0.05 * record[name].value / 2000 * abs(np.trapezoid(force, turn)) for name, turn in joints.items())
    assert at_shaft == pytest.approx(at_slide + lost, rel=0.01)
    assert record["energy.working"].value == pytest.approx(at_slide + lost, rel=0.01)
    assert record["energy.friction"].value == pytest.approx(lost, rel=0.03)


def solve_frame(nodes, bars, held, loads):
    """Plane Timoshenko beams, each as (node, node, area, inertia, shear area). Returns each node's x, y and turn."""
    whole = np.zeros((3 * len(nodes),) * 2)
    for a, b, area, inertia, web in bars:
        length, way = abs(nodes[b] - nodes[a]), (nodes[b] - nodes[a]) / abs(nodes[b] - nodes[a])
        shear = 12 * MODULUS.value * inertia / (SHEAR_MODULUS.value * web * length**2)
        near, far, side = (4 + shear) * length**2, (2 - shear) * length**2, 6 * length
        own = np.zeros((6, 6))
        own[np.ix_([0, 3], [0, 3])] = area / length * np.array([[1, -1], [-1, 1]])
        bending = [[12, side, -12, side], [side, near, -side, far], [-12, -side, 12, -side], [side, far, -side, near]]
        own[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = inertia / (length**3 * (1 + shear)) * np.array(bending)
        turn = np.kron(np.eye(2), [[way.real, way.imag, 0], [-way.imag, way.real, 0], [0, 0, 1]])
        places = [3 * node + index for node in (a, b) for index in range(3)]
        whole[np.ix_(places, places)] += MODULUS.value * turn.T @ own @ turn
    forces, moved = np.zeros(len(whole)), np.zeros(len(whole))
    forces[[3 * node + 1 for node in loads]] = list(loads.values())
    free = [index for index in range(len(whole)) if index not in held]
    moved[free] = np.linalg.solve(whole[np.ix_(free, free)], forces[free])
    return moved.reshape(-1, 3)


def test_the_open_frames_formulas_agree_with_beam_elements():
    found = values(OPEN)
    arm, reach, height = (found[f"frame.{name}"] for name in ("arm", "column_front", "column_length"))
    bed, head = ((found[f"frame.end_area_{n}"], found[f"frame.end_inertia_{n}"]) for n in (1, 3))
    column, corner = (found["frame.area"], found["frame.inertia"]), (1e10, 1e16)  # the corners are rigid
    members = bed, corner, column, corner, head
    bars = [(n, n + 1, area, inertia, area / 1.2) for n, (area, inertia) in enumerate(members)]
    nodes = [0, reach, arm, *(x + height * 1j for x in (arm, reach, 0))]
    moved = solve_frame(nodes, bars, [6, 7, 8], {0: -1e6, 5: 1e6})
    assert found["frame.deflection"] == pytest.approx(moved[5, 1] - moved[0, 1], rel=1e-4)
    assert found["frame.gape"] == pytest.approx(1000 * abs(moved[5, 2] - moved[0, 2]), rel=1e-4)


def test_a_doubler_s_section_is_that_summed_over_strips():
    found = values(OPEN | {"force": 2e6})
    wall, doubler, band, depth = (found[f"frame.{name}"] for name in ("wall", "doubler", "flange_width", "depth"))
    at = np.arange(depth) + 0.5
    width = 2 * (wall + doubler * (at < band))
    centre = np.average(at, weights=width)
    moment = 2e6 * (found["frame.column_front"] + centre)
    assert doubler > 0
    assert found["frame.tension"] == pytest.approx(
        2e6 / width.sum() + moment * centre / (width * (at - centre) ** 2).sum(), rel=1e-4
    )


def test_the_closed_frames_formulas_agree_with_beam_elements():
    found = values(CLOSED)
    span, height, near, low = (found[f"frame.{name}"] for name in ("span", "height", "crown_lever", "bed_lever"))
    nodes = [0, low, span - low, span, *(x + height * 1j for x in (span, span - near, near, 0))]
    bed, crown = ((1e6, found[f"frame.{name}_inertia"], found[f"frame.{name}_web"]) for name in ("bed", "crown"))
    upright = found["frame.upright_area"], found["frame.upright_inertia"], found["frame.upright_area"] / 2
    bars = [(n, (n + 1) % 8, *each) for n, each in enumerate([*[bed] * 3, upright, *[crown] * 3, upright])]
    moved = solve_frame(nodes, bars, [0, 1, 10], {1: -2e6, 2: -2e6, 5: 2e6, 6: 2e6})[:, 1]
    assert found["frame.bed_sag"] == pytest.approx(-moved[1], rel=0.005)
    assert found["frame.crown_sag"] == pytest.approx(moved[6] - moved[7], rel=0.005)


def test_the_tie_rods_turn_stretches_them_to_their_preload():
    found = values(CLOSED)
    advance = found["tie_rod.nut_angle"] / 360 * found["tie_rod.pitch"] - found["tie_rod.squeeze"]
    stress = 2.1e5 * advance / found["tie_rod.length"]
    assert 4 * stress * found["tie_rod.area"] == pytest.approx(found["tie_rod.preload"], rel=0.05)
    assert found["tie_rod.preload"] >= 1.3 * 4e6


def test_the_flywheel_lends_the_cycles_excess_within_its_slow_down():
    found = values(OPEN)
    fast = found["flywheel.angular_speed"]
    slow = fast * (1 - found["flywheel.slow_down"] / 100)
    assert found["flywheel.inertia"] * (fast**2 - slow**2) / 2 == pytest.approx(found["energy.excess"])
    assert found["drive.strokes_per_minute"] == pytest.approx(50, rel=0.06)


def test_a_job_that_crosses_the_allowable_force_fails():
    assert failures(OPEN | {"load_curve": [[4, 0], [3, 9e5], [0, 9e5]]}) == []
    assert failures(OPEN | {"load_curve": [[40, 0], [35, 9e5], [0, 9e5]]}) == ["job.allowed_force"]


@pytest.mark.parametrize(
    ("fields", "failing"),
    [
        ({"main_journal": 100}, "main_shaft."),
        ({"pin": {"motor.power": 3}}, "motor.power"),
        ({"pin": {"frame.wall": 20}}, "frame."),
        ({"force": 2e6, "brake": "disc", "pin": {"motor.power": 18.5, "flywheel.width": 190}}, "flywheel.slow_down"),
        ({"rod_ratio": 0.3}, "rod.length"),
        ({"cushion": True, "pin": {"cushion.force_required": 2e6}}, "cushion.force"),
    ],
)
def test_a_size_pinned_too_small_fails_its_check(fields, failing):
    assert any(name.startswith(failing) for name in failures(OPEN | fields))


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"force": "50 kN"}, "force: open frames are for 63 kN to 4 MN"),
        ({"force": "5 MN", "frame": "open"}, "63 kN to 4 MN"),
        ({"force": "30 MN"}, "closed frames are for 1 MN to 25 MN"),
        ({"frame": "closed", "throat": 300}, "throat: a closed frame has none"),
        ({"stages": 1, "strokes_per_minute": 20}, "stages"),
        ({"load_curve": [[1, 0], [5, 1e5]]}, "load_curve"),
        ({"mechanism": "knuckle", "offset": 10}, "offset"),
    ],
)
def test_refusals_name_the_limit(fields, words):
    with pytest.raises(DesignError, match=words):
        calculated(OPEN | fields)


@pytest.mark.parametrize(("fields", "model"), [(OPEN, "2130"), (CLOSED, "2536"), (KNUCKLE, "8338")])
def test_the_designation_gives_the_type_and_the_force(fields, model):
    assert "".join(str(value) for _, value in sorted(calculated(fields).sizes.model.arguments, reverse=True)) == model


def usual_press(chance):
    force, mechanism = 10 ** chance.uniform(4.9, 7.2), chance.choice(["crank", "crank", "knuckle", "yoke"])
    size = force / 1e6
    return OPEN | {
        "force": round(force, -3),
        "stroke": round(size**0.3 * chance.uniform(60, 110 if mechanism == "knuckle" else 180)),
        "strokes_per_minute": round(50 * size**-0.45 * chance.uniform(0.7, 1.2)),
        "mechanism": mechanism,
        "cushion": chance.random() < 0.3,
        "ejector": chance.random() < 0.3,
    }


@pytest.mark.slow
def test_usual_duties_close():
    chance = random.Random(6)
    assert [fields for fields in (usual_press(chance) for _ in range(40)) if failures(fields)] == []


@pytest.mark.slow
@pytest.mark.parametrize(
    "fields",
    [
        OPEN | {"offset": 25, "brake": "band", "clutch": "inserts"},
        OPEN | {"force": 25e4, "stroke": 80, "strokes_per_minute": 100},
        OPEN | {"mechanism": "yoke", "cushion": True, "ejector": True},
        CLOSED,
        KNUCKLE,
    ],
)
def test_nothing_overlaps_through_a_turn(fields):
    press = construct(calculated(fields).sizes)
    assert clashes(press.pieces, press.poses, range(0, 360, 30)) == []


def test_the_probe_finds_a_slide_that_comes_down_too_far():
    press = construct(calculated(OPEN).sizes)

    def sunk(angle):
        poses = press.poses(angle)
        return poses | {"slide": type(poses["slide"])(poses["slide"].at - 400j)}

    assert ("bolster", "slide") in [clash[:2] for clash in clashes(press.pieces, sunk, [0])]


def test_each_of_two_bad_pins_is_blamed_for_its_own_failures():
    plate, wall = calculated(example("crank-press", pin={"overload.thickness": 5, "frame.wall": 20})).advice
    assert plate.startswith("pin.overload.thickness = 5 fails overload.holds;")
    assert "frame.peak_stress" in wall and "overload" not in wall


@pytest.mark.parametrize(("frame", "job"), [("open", "blanking"), ("closed", "drawing")])
def test_the_job_that_was_assumed_is_named(frame, job):
    assert job in calculated(example("crank-press", frame=frame)).as_json()["values"]["job.travel"]["label"]
