"""The speed and the torque of each shaft, from the ratios and efficiencies of a drive's stages."""

from collections.abc import Mapping, Sequence

from mechdraft.calc.drive.layout import Drive
from mechdraft.calc.stages.stage import ONE, Stage, StagePlan
from mechdraft.language import roman
from mechdraft.record.formula import Expr, total
from mechdraft.record.record import Record, Scope

AnyDrive = Drive[Stage | StagePlan]


def shaft_scopes(record: Record, count: int) -> list[Scope]:
    """Return the scopes of shafts I, II and so on."""
    return [record.scope(f"shaft{number}", roman(number)) for number in range(1, count + 1)]


def driving_torque(stage: Stage | StagePlan, driven_torque: Expr) -> Expr:
    """Return the torque that a stage takes from its driving shaft to give this one."""
    return driven_torque / (stage.ratio * stage.efficiency)


def driving_speed(stage: Stage | StagePlan, driven_speed: Expr) -> Expr:
    """Return the speed at which a stage must be driven to give this one."""
    return driven_speed * stage.ratio


def even_share(drive: AnyDrive, shaft: int, torque: Expr) -> Expr:
    """Return what each of the links that leave a shaft takes of its torque, if they share it evenly."""
    branches = sum(end == "driving" for _, end in drive.members(shaft))
    return torque / branches if branches > 1 else torque


def state_speeds(drive: AnyDrive, shafts: Sequence[Scope], first: Expr) -> list[Expr]:
    """Record and return each shaft's speed, from that of the first."""
    speeds = [_speed(shafts[0], first)]
    for link, driving, driven in drive.joints():
        ratio = link.stage.ratio
        speeds.append(_speed(shafts[driven], speeds[driving] if ratio is ONE else speeds[driving] / ratio))
    return speeds


def state_torques_from_motor(drive: AnyDrive, shafts: Sequence[Scope], first: Expr) -> list[Expr]:
    """Record and return each shaft's torque, from that of the first. The links of a fork share it evenly."""
    torques = [_torque(shafts[0], first)]
    for link, driving, driven in drive.joints():
        taken = even_share(drive, driving, torques[driving])
        torques.append(_torque(shafts[driven], taken * link.stage.ratio * link.stage.efficiency))
    return torques


def state_torques_from_loads(drive: AnyDrive, shafts: Sequence[Scope], loads: Mapping[int, Expr]) -> list[Expr]:
    """Record and return each shaft's torque, from the last one back. `loads` are what is taken off, by shaft."""
    torques: dict[int, Expr] = {}
    for shaft in reversed(range(len(shafts))):
        taken = [loads[shaft]] if shaft in loads else []
        taken += [
            driving_torque(link.stage, torques[driven]) for link, driving, driven in drive.joints() if driving == shaft
        ]
        torques[shaft] = _torque(shafts[shaft], total(taken))
    return [torques[shaft] for shaft in range(len(shafts))]


def _speed(s: Scope, formula: Expr) -> Expr:
    return s.let("speed", f"n_{s.tag}", formula, "rpm")


def _torque(s: Scope, formula: Expr) -> Expr:
    return s.let("torque", f"T_{s.tag}", formula, "N*m")
