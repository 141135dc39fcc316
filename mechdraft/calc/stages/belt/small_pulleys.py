"""Choosing a V-belt drive: the section, the pulleys and the length."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from mechdraft.calc.stages.belt.rating import (
    FASTEST,
    LEAST_SPREAD,
    MOST_BELTS,
    SLIP,
    BeltChoice,
    BeltDuty,
    BeltTrial,
    pitch_length,
    rate,
    try_choice,
)
from mechdraft.calc.stages.belt.stage import BeltStage
from mechdraft.calc.stages.stage import StageDuty, StagePlan
from mechdraft.errors import DesignError
from mechdraft.language.messages import joined, message
from mechdraft.record.formula import PI, Expr, lift
from mechdraft.record.record import Scope
from mechdraft.standards.belts import BeltSection, belt_sections, pulley_diameters

FEW_BELTS = 4
"""A larger pulley or section is taken rather than more belts than this."""
PULLEY_RANGE = 3.2
"""The largest driving pulley that is tried, over the section's least."""
NEAR_ENOUGH = 0.03
"""A driven pulley of a preferred size may miss the ratio by so much."""
_FIELDS = {"driving_diameter": "diameters", "driven_diameter": "diameters", "length": "length", "section": "section"}
_CURED_BY_LENGTH = ("wrap_angle", "passes", "pulleys_clear", "machines_clear")


@dataclass(frozen=True)
class _Fixed:
    """The sizes that the user has given or pinned, and the names under which they were."""

    sections: Sequence[BeltSection]
    small: float | None
    large: float | None
    length: float | None
    names: dict[str, str]


@dataclass(frozen=True, kw_only=True)
class BeltsOnSmallPulleys(StagePlan):
    """The plan of `size_belt_drive`, with the fields of a `BeltDuty`. Its duty must give the power."""

    scope: Scope
    ratio: Expr
    efficiency: Expr
    service_factor: Expr
    least_centre_distance: float = 0.0
    bores: tuple[float, float] | None = None

    def size(self, duty: StageDuty) -> BeltStage:
        assert duty.power
        belts = BeltDuty(
            duty.power,
            duty.speed,
            self.ratio,
            self.service_factor,
            least_centre_distance=self.least_centre_distance,
            bores=self.bores,
            efficiency=self.efficiency,
        )
        return size_belt_drive(self.scope, belts)


def size_belt_drive(scope: Scope, duty: BeltDuty) -> BeltStage:
    """Return the drive with the smallest pulleys that passes with few belts; failing that, with the fewest belts.

    `section`, `driving_diameter`, `driven_diameter`, `length` and `count` can be pinned. The steps come under headings
    of the second level.
    """
    s = replace(scope.about("belt"), largest=20_000)
    fixed = _fixed(s, duty)
    trials: list[BeltTrial] = []
    for section, diameters in _pulleys(duty, fixed):
        if trial := _with_length(s, duty, fixed, section, diameters):
            trials.append(trial)
            if not trial.failures and trial.count <= FEW_BELTS:
                break
    best = min(trials, key=lambda trial: (len(trial.failures), trial.count), default=None)
    if best is None or (best.failures and not fixed.names):
        raise _refusal(duty, fixed, trials)
    return rate(s, duty, best.choice)


def _fixed(s: Scope, duty: BeltDuty) -> _Fixed:
    names = {leaf: _FIELDS[leaf] for leaf in duty.given}
    for leaf in (*_FIELDS, "count"):
        if s.name(leaf) in s.record.pins:
            if leaf in names:
                raise s.refusal(leaf, message("the field {names} gives it already", names=names[leaf]))
            names[leaf] = f"pin.{s.name(leaf)}"
    name = s.pinned_option("section", [section.name for section in belt_sections()]) or duty.given.get("section")
    small, large, length = (
        s.pinned_size(leaf) or float(duty.given.get(leaf, 0)) or None
        for leaf in ("driving_diameter", "driven_diameter", "length")
    )
    s.pinned_size("count", "")
    sections = [section for section in belt_sections() if name in (None, section.name)]
    least, *_, most = pulley_diameters()
    for leaf, size in (("driving_diameter", small), ("driven_diameter", large)):
        if size and not least <= size <= most:
            raise DesignError(
                message(
                    "{names}: pulleys are from {least:g} to {most:g} mm, not {size:g}",
                    names=names[leaf],
                    least=least,
                    most=most,
                    size=size,
                )
            )
    if small and large and large < small:
        raise DesignError(
            message(
                "{names}: the driven pulley must be no smaller than the driving one", names=names["driven_diameter"]
            )
        )
    lengths = sorted({size for section in sections for size in section.lengths})
    if length and length not in lengths:
        nearest = min(lengths, key=lambda size: abs(size - length))
        of = message(" of section {name}", name=name) if name else ""
        raise DesignError(
            message(
                "{names}: {length:g} mm is no standard length{of}; the nearest is {nearest:g}",
                names=names["length"],
                length=length,
                of=of,
                nearest=nearest,
            )
        )
    return _Fixed(
        [section for section in sections if not length or length in section.lengths], small, large, length, names
    )


def _pulleys(duty: BeltDuty, fixed: _Fixed) -> Iterator[tuple[BeltSection, tuple[float, float]]]:
    """From the smallest driving pulley up."""
    step = duty.ratio.value * (1 - SLIP) if duty.ratio else 1
    smalls = [fixed.small] if fixed.small else pulley_diameters(preferred=not fixed.large)
    for small in smalls:
        large = fixed.large or max(small, _nearest_diameter(small * step))
        for section in fixed.sections:
            usual = section.least_diameter <= small <= PULLEY_RANGE * section.least_diameter
            if small <= large and (usual or fixed.small or (fixed.large and small >= section.least_diameter)):
                yield section, (small, large)


def _nearest_diameter(wanted: float) -> float:
    """A preferred size, unless that misses the ratio."""
    first, second = (min(pulley_diameters(only), key=lambda size: abs(size - wanted)) for only in (True, False))
    return first if abs(first / wanted - 1) <= NEAR_ENOUGH else second


def _with_length(
    s: Scope, duty: BeltDuty, fixed: _Fixed, section: BeltSection, diameters: tuple[float, float]
) -> BeltTrial | None:
    """With the shortest belt that leaves nothing for a longer one to cure."""
    distance = max(LEAST_SPREAD * sum(diameters), duty.least_centre_distance)
    shortest = min(pitch_length(*map(lift, (*diameters, distance))).value, max(section.lengths))
    trial = None
    for length in [fixed.length] if fixed.length else [size for size in section.lengths if size >= shortest]:
        if not (tried := try_choice(s, duty, BeltChoice(section, diameters, length))):
            continue
        if trial is None or len(tried.failures) < len(trial.failures):
            trial = tried
        if not set(tried.failures) & set(_CURED_BY_LENGTH):
            break
    return trial


def _refusal(duty: BeltDuty, fixed: _Fixed, trials: Iterable[BeltTrial]) -> DesignError:
    speed, power = duty.speed.value, duty.power.value
    mate = round(fixed.large / duty.ratio.value) if fixed.large and duty.ratio else 0
    smallest = fixed.small or max(mate, fixed.sections[0].least_diameter)
    if (PI * smallest * speed / 60_000).value > FASTEST.value:
        causes = (name for leaf, name in fixed.names.items() if leaf not in ("length", "count"))
        names = ", ".join(["speed", *dict.fromkeys(causes)])
        return DesignError(
            message(
                "{names}: at {speed:g} rpm a {smallest:g} mm pulley runs the belt above {fastest:g} m/s",
                names=names,
                speed=speed,
                smallest=smallest,
                fastest=FASTEST.value,
            )
        )
    if fixed.names:
        return DesignError(
            message("{names}: {misfit}", names=", ".join(dict.fromkeys(fixed.names.values())), misfit=_misfit(fixed))
        )
    failures = [set(trial.failures) for trial in trials]
    if (
        duty.bores
        and any(failed <= {"hub_room_1", "hub_room_2"} for failed in failures)
        and all("power" in failed or failed & {"hub_room_1", "hub_room_2", "speed"} for failed in failures)
    ):
        bores = joined(message(" and "), (f"{bore:g}" for bore in duty.bores))
        return DesignError(
            message(
                "bores: no pulleys that keep the belt below {fastest:g} m/s take bores of {bores} mm",
                fastest=FASTEST.value,
                bores=bores,
            )
        )
    if duty.least_centre_distance and any(failed <= {"machines_clear", "centre_distance"} for failed in failures):
        return DesignError(
            message(
                "least_centre_distance: no standard belt for this duty spans {least_centre_distance:g} mm",
                least_centre_distance=duty.least_centre_distance,
            )
        )
    return DesignError(
        message(
            "power: no drive of up to {most_belts} classical belts, with pulleys up to {largest:g} mm and a belt "
            "speed up to {fastest:g} m/s, carries {power:g} kW at {speed:g} rpm with this ratio",
            most_belts=MOST_BELTS,
            largest=pulley_diameters()[-1],
            fastest=FASTEST.value,
            power=power,
            speed=speed,
        )
    )


def _misfit(fixed: _Fixed) -> str:
    """Why the fixed sizes give no drive that can be calculated at all."""
    section = fixed.sections[0]
    if min(fixed.small or section.least_diameter, fixed.large or section.least_diameter) < section.least_diameter:
        return message(
            "section {name} needs pulleys of {least_diameter:g} mm or more",
            name=section.name,
            least_diameter=section.least_diameter,
        )
    longest = fixed.length or max(fixed.sections[-1].lengths)
    cause = message(
        "a belt of {longest:g} mm{detail} does not go round the pulleys",
        longest=longest,
        detail="" if fixed.length else message(", the longest,"),
    )
    if fixed.small and fixed.large:
        sizes = fixed.small, fixed.large, LEAST_SPREAD * (fixed.small + fixed.large)
        return message(
            "{cause}; they need about {length:.0f} mm",
            cause=cause,
            length=pitch_length(*map(lift, sizes)).value,
        )
    return message("{cause} that the ratio needs", cause=cause)
