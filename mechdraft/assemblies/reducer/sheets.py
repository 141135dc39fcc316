"""What the reducer's assembly drawing shows."""

from itertools import pairwise

from mechdraft.assemblies.fits import bearing_fits, centre_distance, fit
from mechdraft.calc.machines.reducer.shafts import BEARING_INSET
from mechdraft.calc.machines.reducer.sizing import ReducerSizes
from mechdraft.drafting.features import Drawing, Feature, Guide, Length, View
from mechdraft.drafting.graphics import Arc
from mechdraft.language import phrase
from mechdraft.parts.housings.oil_bath import OilHousing
from mechdraft.parts.shafts.stepped import BORE_FIT, END_FIT
from mechdraft.shapes.vectors import X, Y, Z, minus


def drawing(sizes: ReducerSizes, housing: OilHousing) -> Drawing:
    """Return the reducer's sheet: its views, mounting sizes, fits and pitch circles."""
    xs, sole = sizes.xs, -housing.height
    start, end = housing.ends
    left_front, left_back, _, right_back = housing.foot_bolts
    first, tip = sizes.shafts[0], sizes.shafts[-1].end
    input_end, output_end = sizes.input_end, sizes.output_end
    features: list[Feature] = [
        *(centre_distance("main", a, b, 0, Z) for a, b in pairwise(xs)),
        Length((start, 0, 0), (end, 0, 0), X, minus(Z), view="main", reference=True),
        Length((left_front.real, 0, sole), (right_back.real, 0, sole), X, minus(Z), view="main", reference=True),
        Length((left_front.real, 0, sole), (0, 0, 0), X, minus(Z), view="main", reference=True),
        Length((housing.left - housing.wall, 0, sole), (start, 0, 0), Z, minus(X), view="main", reference=True),
        Length(
            (housing.left - housing.wall, 0, sole),
            (housing.hatch.left, 0, housing.hatch_top),
            Z,
            minus(X),
            view="main",
            reference=True,
        ),
        Length((0, first.start, 0), (xs[-1], tip, 0), Y, minus(Z), view="side", reference=True),
        Length(
            (0, left_front.imag, sole),
            (0, left_back.imag, sole),
            Y,
            minus(Z),
            view="side",
            reference=True,
            suffix=phrase("size.for_bolts", d=housing.foot_bolt.diameter),
        ),
        Length((0, first.start, 0), (0, first.start + input_end.length, 0), Y, minus(X), view="plan", reference=True),
        Length((xs[-1], tip - output_end.length, 0), (xs[-1], tip, 0), Y, X, view="plan", reference=True),
        fit(0, first.start, input_end.length, input_end.diameter, END_FIT),
        fit(xs[-1], tip - output_end.length, output_end.length, output_end.diameter, END_FIT),
    ]
    for each, x in zip(sizes.shafts, xs, strict=True):
        features += bearing_fits(x, each.bearing, housing.width + BEARING_INSET, -BEARING_INSET - each.bearing.width)
        if (seated := each.wheel) and each.wheel_seat:
            features.append(
                fit(
                    x,
                    seated.near_face,
                    seated.gear.width,
                    each.wheel_seat.diameter,
                    f"{BORE_FIT}/{each.wheel_seat.press_fit}",
                )
            )
    wheels = [
        Guide("main", tuple((x + at.real, 0, at.imag) for at in Arc(0, gear.tooth.pitch_diameter / 2).points), "centre")
        for pair, (a, b) in zip(sizes.pairs, pairwise(xs), strict=True)
        for gear, x in ((pair.pinion, a), (pair.wheel, b))
    ]
    duty, oil = sizes.duty, sizes.oil
    data = (
        phrase("data.output_torque", torque=round(duty.output_torque.value, 1)),
        phrase("data.input_speed", n=round(duty.input_speed.value)),
        phrase("data.ratio", u=round(sizes.ratio.value, 2)),
        phrase("data.oil", oil=oil.grade, volume=round(oil.volume, 1)),
    )
    notes = (
        "seal_split",
        "shim_bearings",
        "contact_pattern",
        "run_in",
        *(() if oil.splashes else ("grease_bearings",)),
    )
    views = (
        View("main", X, Z),
        View("plan", X, Y, place="below", cut=(0, 0, 0), parent="main"),
        View("side", Y, Z, "free", parent="main"),
    )
    return Drawing(
        views,
        tuple(features),
        tuple(wheels),
        tuple(phrase(f"requirement.{note}") for note in notes),
        data=data,
        paper="A1",
        least_scale=0.5 if sizes.plan.right - sizes.plan.left < 400 else 0,
    )
