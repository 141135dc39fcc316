"""An extruder's pressing screw: throughput, power, thrust, and the strength of its core, flight and drive end."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.key import Key, size_key
from mechdraft.errors import DesignError
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.params.reading.fields import validate
from mechdraft.params.screw import ScrewDesign
from mechdraft.record.formula import PI, Expr, arctan, ln, round_half_up, round_up, sqrt, tan, total, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.covers import LipSeal, lip_seals
from mechdraft.standards.materials import material
from mechdraft.standards.retainers import set_screw
from mechdraft.standards.table import series, size_up

CLEARANCE = 0.2
"""Between the crests and the bore, on the radius."""
MOST_CORE = 0.85
CORE_RANGE = (0.25, MOST_CORE)
PITCH_RANGE = (0.2, 1.5)
"""Both as shares of the diameter."""
DEFAULT_PITCH = {1: 0.55, 2: 0.45, 3: 0.4}
MOST_THICKNESS = 0.75
"""Of the flight's root, as a share of the pitch."""
LEAST_SHOULDER = 5.0
KEY_MARGIN = 5.0
SEAL_STEP = 2.0
"""The least from the diameter of a seal's seat to that of the land."""
SEAL_RUN = 9.0
"""A seal's seat is so much longer than the seal is wide."""
SEAL_LEAD = 1.6
"""The chamfer that leads a seal's lip onto its seat."""
DOUGH_DENSITY = 1400
ALLOWABLE_STRESS = variable("[σ]", 100, "MPa")
ALLOWABLE_SHEAR = variable("[τ]", 40, "MPa")
ALLOWABLE_BEARING = variable("[p]", 60, "MPa")


@dataclass(frozen=True)
class ScrewDuty:
    """The fields of `ScrewDesign`, with the same limits. What is None is chosen."""

    diameter: float
    pressure: float
    speed: float
    throughput: float | None = None
    fill: float | None = None
    starts: int = 1
    turns: int = 6
    pitch: float | None = None
    core_diameter: float | None = None
    flight_thickness: float | None = None


@dataclass(frozen=True)
class ScrewDrive:
    """A drive can give the screw's torque times its `reserve`, and for a moment `overload` times as much again.

    A screw in a drive also gets a seat for a lip seal, and a dimple for a set screw.
    """

    reserve: Expr
    overload: Expr


@dataclass(frozen=True)
class ExtruderScrew:
    """Along +Z: the shank up to z = 0, the sealing land, the right-hand flights, a neck and the nose.

    `diameter` is the bore's and the land's. The flight's thicknesses are along the axis. The keyway is on +X.
    With a `seal`, the land begins with that one's seat. `least_land` draws the land out to a barrel's feed opening.
    """

    diameter: float
    core_diameter: float
    pitch: float
    starts: int
    turns: int
    root_thickness: float
    crest_thickness: float
    shank_diameter: float
    key: Key
    speed: Expr
    throughput: Expr
    power: Expr
    torque: Expr
    thrust: Expr
    seal: LipSeal | None = None
    least_land: float = 0.0

    @property
    def crest_diameter(self) -> float:
        """The diameter over the flights, which clear the bore."""
        return self.diameter - 2 * CLEARANCE

    @property
    def lead(self) -> float:
        """How far one flight advances in a turn."""
        return self.pitch * self.starts

    @property
    def shank_length(self) -> float:
        """The shank is as long as its key, with a margin at each end."""
        return self.key.length + 2 * KEY_MARGIN

    @property
    def key_middle(self) -> float:
        """The z of the key's middle, which is below zero."""
        return -self.shank_length / 2

    @property
    def seal_length(self) -> float:
        """The length of the seal's seat, or 0 if it has none."""
        return self.seal.width + SEAL_RUN if self.seal else 0.0

    @property
    def land_length(self) -> float:
        """The length of the sealing land, which is also the z at which the flights begin."""
        return max(self.seal_length + round_up(0.4 * self.diameter, 5), self.least_land)

    @property
    def flights_end(self) -> float:
        """The z at which the flights give way to the neck."""
        return self.land_length + self.turns * self.lead

    @property
    def nose_start(self) -> float:
        """The z at which the neck gives way to the cone."""
        return self.flights_end + round_up(0.12 * self.diameter, 5)

    @property
    def tip(self) -> float:
        """The z of the nose's blunt end."""
        return self.nose_start + round_half_up(0.4 * self.core_diameter)

    @property
    def tip_diameter(self) -> float:
        """The nose is a cone of 90 degrees."""
        return self.core_diameter - 2 * (self.tip - self.nose_start)

    @property
    def overhang(self) -> tuple[float, float]:
        """Its mass in kg, and the z of its centre of mass."""
        mean_thickness = (self.root_thickness + self.crest_thickness) / 2
        flights = (self.crest_diameter**2 - self.core_diameter**2) * mean_thickness / self.pitch
        squares = (
            (self.shank_diameter**2, -self.shank_length, 0),
            ((self.seal.shaft if self.seal else 0) ** 2, 0, self.seal_length),
            (self.diameter**2, self.seal_length, self.land_length),
            (flights, self.land_length, self.flights_end),
            (self.core_diameter**2, self.land_length, (self.nose_start + self.tip) / 2),
        )
        volume = sum(square * (end - start) for square, start, end in squares)
        centre = sum(square * (end**2 - start**2) / 2 for square, start, end in squares) / volume
        return math.pi / 4 * volume * material("bronze").density * 1e-9, centre


def size_screw(record: Record, duty: ScrewDuty, drive: ScrewDrive | None = None) -> ExtruderScrew:
    """Size the core, the flight and the drive end, and find the throughput, under the caller's own heading."""
    validate(ScrewDesign, vars(duty))
    s = record.scope("screw", phrase("tag.screw_shank"))
    mark = record.mark()
    record.heading("screw_duty", 2)
    bore = s.given("diameter", "D", duty.diameter, "mm")
    p = s.given("pressure", "p", duty.pressure, "MPa")
    n = s.given("speed", "n", duty.speed, "rpm")
    starts = s.given("starts", "m", duty.starts)
    turns = s.given("turns", "i", duty.turns)
    record.heading("screw_strength", 2)
    pitch = _sized(s, "pitch", "S", duty.pitch, size_up("ra40", DEFAULT_PITCH[duty.starts] * duty.diameter))
    _within(s, "pitch", pitch, *(share * duty.diameter for share in PITCH_RANGE))
    s.let("flighted_length", "L", turns * starts * pitch, "mm")
    thrust = s.let("thrust", "F", p * PI * bore**2 / 4, "N")

    def attempt(size: float) -> tuple[Expr, ...]:
        core = _sized(s, "core_diameter", "d", duty.core_diameter, size)
        _within(s, "core_diameter", core, *(share * duty.diameter for share in CORE_RANGE))
        angle = s.let("helix_angle", "α", arctan(2 * starts * pitch / (PI * (bore + core))), "deg")
        outer, inner = s.let("outer_radius", "R_2", bore / 2000, "m"), s.let("inner_radius", "R_1", core / 2000, "m")
        power = s.let("power", "N", 215 * p * n * tan(angle) * (outer**3 - inner**3), "kW")
        torque = s.let("torque", "T", 9550 * power / n, "N*m")
        checked = s.let("design_torque", "T_d", drive.reserve * torque, "N*m") if drive else torque
        _check_core(s, core, thrust, checked)
        return core, power, torque, checked, *_size_flight(s, duty, bore=bore, core=core, p=p, pitch=pitch)

    cores = [size for size in series("ra40") if 0.4 <= size / duty.diameter <= MOST_CORE]
    fixed = duty.core_diameter
    core, power, torque, checked, root, crest = attempt(fixed) if fixed else s.search("core_diameter", cores, attempt)
    seal = [row for row in lip_seals() if row.shaft <= duty.diameter - SEAL_STEP][-1] if drive else None
    shank, key = _size_drive_end(s, seal, thrust, checked, drive)
    free = not (duty.core_diameter or duty.flight_thickness or any(pin.startswith("screw.") for pin in record.pins))
    if free and (failures := record.failures(mark)):
        failure = failures[0]
        raise DesignError(
            message(
                "pressure: no bronze screw of {diameter:g} mm with a pitch of {pitch:g} mm holds {pressure:g} MPa: "
                "{name} stays above {limit:.4g} {unit}",
                diameter=duty.diameter,
                pitch=pitch.value,
                pressure=duty.pressure,
                name=failure.name,
                limit=failure.limit.value,
                unit=failure.value.unit,
            )
        )
    if root.value > pitch.value - 1:
        raise DesignError(
            message(
                "pitch: must be at least {least:g} mm for this flight, not {pitch:g}",
                least=root.value + 1,
                pitch=pitch.value,
            )
        )
    record.heading("screw_throughput", 2)
    width = s.let("channel_width", "b_c", pitch - (root + crest) / 2, "mm")
    channel = starts * PI * (bore**2 - core**2) * width / 4e9
    throughput = _throughput(s, duty, channel, n)
    return ExtruderScrew(
        diameter=duty.diameter,
        core_diameter=core.value,
        pitch=pitch.value,
        starts=duty.starts,
        turns=duty.turns,
        root_thickness=root.value,
        crest_thickness=crest.value,
        shank_diameter=shank,
        key=key,
        speed=n,
        throughput=throughput,
        power=power,
        torque=torque,
        thrust=thrust,
        seal=seal,
    )


def _sized(s: Scope, leaf: str, symbol: str, given: float | None, chosen: float) -> Expr:
    return s.choose(leaf, symbol, chosen) if given is None else s.given(leaf, symbol, given, "mm")


def _within(s: Scope, leaf: str, size: Expr, least: float, most: float) -> None:
    if not least - 1e-9 <= size.value <= most + 1e-9:
        cause = message(
            "must be from {least:.4g} to {most:.4g} mm for this screw, not {size:g}",
            least=least,
            most=most,
            size=size.value,
        )
        raise (
            s.refusal(leaf, cause)
            if s.name(leaf) in s.record.pins
            else DesignError(message("{leaf}: {cause}", leaf=leaf, cause=cause))
        )


def _check_core(s: Scope, core: Expr, thrust: Expr, torque: Expr) -> None:
    normal = s.let("core_compression", "σ_c", 4 * thrust / (PI * core**2), "MPa")
    shear = s.let("core_shear", "τ_c", 16000 * torque / (PI * core**3), "MPa")
    stress = s.let("core_stress", "σ_e", sqrt(normal**2 + 4 * shear**2), "MPa")
    s.check("core_stress", stress, "<=", ALLOWABLE_STRESS)


def _size_flight(s: Scope, duty: ScrewDuty, *, bore: Expr, core: Expr, p: Expr, pitch: Expr) -> tuple[Expr, Expr]:
    """Its thickness at the root and at the crest. One turn is a ring plate under the whole pressure."""
    s.record.note("screw.flight")
    a = s.let("diameter_ratio", "a", bore / core)
    shape = (5.2 * ln(a) + 0.7 / a**4 + 1.2 / a**2 - 1.9) / (1.3 + 0.7 / a**2)
    moment = s.let("flight_moment", "M", p * bore**2 / 32 * s.let("plate_factor", "k", shape), "N")
    needed = max(math.sqrt(6 * moment.value / ALLOWABLE_STRESS.value), 0.1 * bore.value)
    root = _sized(s, "flight_thickness", "b_1", duty.flight_thickness, round_up(needed))
    if duty.flight_thickness or s.name("flight_thickness") in s.record.pins:
        _within(s, "flight_thickness", root, 4, pitch.value - 1)
    crest = s.take("crest_thickness", "b_2", max(2, round_half_up(0.4 * root.value)), "mm")
    s.check("flight_stress", s.let("flight_stress", "σ_f", 6 * moment / root**2, "MPa"), "<=", ALLOWABLE_STRESS)
    s.check("flight_thickness", root, "<=", s.let("most_thickness", "b_max", MOST_THICKNESS * pitch, "mm"))
    return root, crest


def _size_drive_end(
    s: Scope, seal: LipSeal | None, thrust: Expr, torque: Expr, drive: ScrewDrive | None
) -> tuple[float, Key]:
    s.record.heading("screw_drive_end", 2)
    s.record.note("screw.drive_end")
    bore = s["diameter"]
    shoulder = s.take("shoulder_diameter", "d_u", seal.shaft - 2 * SEAL_LEAD, "mm") if seal else bore
    least, most = 0.3 * bore.value, shoulder.value - 2 * LEAST_SHOULDER

    def attempt(size: float) -> tuple[float, Key]:
        d = s.choose("shank_diameter", "d_s", size)
        _within(s, "shank_diameter", d, least, most)
        key = size_key(s, torque, d, overload=drive.overload if drive else None)
        b, t = s["key_width"], s["keyway_depth"]
        slots = [(b, t)]
        if drive:
            dimple = set_screw(d.value)
            slots.append((variable("b_0", dimple.dimple, "mm"), variable("t_0", dimple.dimple_depth, "mm")))
        lost = total([width * depth * (d - depth) ** 2 / (2 * d) for width, depth in slots])
        modulus = s.let("shank_modulus", "W_p", PI * d**3 / 16 - lost, "mm3")
        s.check("shank_shear", s.let("shank_shear", "τ_s", 1000 * torque / modulus, "MPa"), "<=", ALLOWABLE_SHEAR)
        bearing = s.let("shoulder_pressure", "p_s", 4 * thrust / (PI * (shoulder**2 - d**2)), "MPa")
        s.check("shoulder_pressure", bearing, "<=", ALLOWABLE_BEARING)
        return d.value, key

    start = min(max(least, (16000 * torque.value / math.pi / ALLOWABLE_SHEAR.value) ** (1 / 3)), 0.75 * shoulder.value)
    return s.search("shank_diameter", [size for size in series("ra40") if start <= size <= most], attempt)


def _throughput(s: Scope, duty: ScrewDuty, channel: Expr, n: Expr) -> Expr:
    volume = s.let("displacement", "V", channel, "m3")
    density = s.assume("density", "ρ", DOUGH_DENSITY, "kg/m3")
    pressing, slip = s.assume("pressing_factor", "K_p", 0.52), s.assume("delivery_factor", "K_d", 0.95)
    full = s.let("capacity", "Q_max", 60 * n * volume * density * pressing * slip, "kg/h")
    if duty.throughput is None:
        fill = s.given("fill", "K_f", duty.fill) if duty.fill else s.assume("fill", "K_f", 1)
        return s.let("throughput", "Q", fill * full, "kg/h")
    wanted = s.given("throughput", "Q", duty.throughput, "kg/h")
    s.check("fill", s.let("fill", "K_f", wanted / full), "<=", 1)
    return wanted
