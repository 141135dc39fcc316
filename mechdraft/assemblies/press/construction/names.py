"""The names of the links that every press has, and the ids of its sub-assemblies."""

SLIDE_LINK = "slide"
MAIN_LINK = "shaft0"
ROD_LINK = "rod"
"""The last link of a mechanism that has an adjusting screw."""

SLIDE_UNIT = "slide-unit"
DRIVE_UNIT = "drive"
CLUTCH_UNIT = "clutch"
BRAKE_UNIT = "brake"
MOTOR_UNIT = "motor-unit"
CUSHION_UNIT = "cushion-unit"
BELT_GUARD_UNIT = "belt-guard-unit"
GEAR_CASE_UNIT = "gear-case-unit"
UNITS_IN_DRIVE = (CLUTCH_UNIT, BRAKE_UNIT)


def shaft_link(number: int) -> str:
    """Return the link of a shaft, counted from 0 for the main one."""
    return f"shaft{number}"
