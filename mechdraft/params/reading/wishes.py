"""Fields that users fairly expect and that a kind lacks, each with what is made in its place."""

from mechdraft.language.messages import message

_GEARS = "gear gear-pair rack reducer"
_ALL = ""
_WISHES = (
    (
        _GEARS,
        "pressure_angle alpha profile_angle addendum dedendum clearance basic_rack root_radius",
        message("teeth are cut with the standard basic rack: 20 degrees, 1 module of addendum and 1.25 of dedendum"),
    ),
    (_GEARS, "internal ring ring_gear", message("only external teeth are made")),
    (_GEARS, "diametral_pitch dp circular_pitch", message("give module in mm, which is 25.4 over the diametral pitch")),
    (_GEARS, "backlash", message("the backlash follows from the tolerances in the gear table")),
    (
        "gear-pair",
        "centre_distance center_distance",
        message("pin it as pin.{name}", name="mesh.nominal_centre_distance"),
    ),
    (
        "reducer",
        "centre_distance center_distance",
        message("the centre distance is a result; `mechdraft calc --all` marks the sizes that can be pinned"),
    ),
    ("belt-drive", "belts count", message("pin it as pin.{name}", name="belt.count")),
    (
        "gear-pair reducer shaft",
        "power",
        message("give the torque: in N*m it is 9549 times the power in kW over the speed in rpm"),
    ),
    (
        _GEARS,
        "bevel worm planetary planets starts cone_angle shaft_angle scheme",
        message("only cylindrical gears are made: spur, helical and herringbone"),
    ),
    ("gear-pair shaft reducer", "method", message("the methods are those of the textbooks that the report cites")),
    (
        "shaft",
        "bore inner_diameter hollow spline splines thread groove taper",
        message("a step is a solid cylinder: plain, with a keyway, or under a bearing"),
    ),
    (
        "belt-drive",
        "chain chain_pitch teeth timing flat narrow belt_type",
        message("only drives with classical V-belts are made, of sections Z to E"),
    ),
    (
        "crank-press",
        "points cranks action double_action inclinable",
        message("presses have one point and one slide, and stand upright"),
    ),
    (
        _ALL,
        "material materials",
        message("materials are chosen with the sizes; `mechdraft calc --all` marks the choices that can be pinned"),
    ),
    (_ALL, "units unit", message("a bare number is in mm, N, N*m, kW or rpm; a text such as '2 kN' has its own unit")),
    (_ALL, "scale paper sheet_size", message("each sheet's paper and scale are chosen to suit what it shows")),
)
"""Kinds, fields and the answer. No kinds stand for every kind."""


def what_is_made(kind: str, field: str) -> str:
    """Return the end of the message for an unknown field that is a fair wish, or "" for any other."""
    for kinds, fields, answer in _WISHES:
        if field in fields.split() and (not kinds or kind in kinds.split()):
            return message("; {answer}", answer=answer)
    return ""
