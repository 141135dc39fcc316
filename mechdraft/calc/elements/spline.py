"""Involute splines that are fixed in their hub."""

from mechdraft.record.formula import PI, Expr, variable
from mechdraft.record.record import Scope
from mechdraft.standards.splines import Spline

ALLOWED_CRUSHING = variable("[σ]_cr", 100, "MPa")
"""For improved steel under shocks."""
ALLOWED_SHEAR = variable("[τ]", 120, "MPa")
SHARING = variable("ψ", 0.75)
"""The share of the teeth that bear."""
WORKING_HEIGHT = 0.9
"""Of a tooth, in modules."""


def check_splines(scope: Scope, spline: Spline, torque: Expr, length: float) -> None:
    """Check the teeth for crushing, and the shaft at their roots for shear."""
    s = scope.about("spline")
    major = s.take("spline_diameter", "D", spline.diameter, "mm", "GOST 6033" if spline.is_standard else "")
    module, teeth = s.take("spline_module", "m", spline.module, "mm"), s.take("spline_teeth", "z", spline.teeth)
    area = SHARING * teeth * WORKING_HEIGHT * module * s.take("spline_length", "l", length, "mm")
    crushing = s.let("spline_crushing", "σ_cr", 2000 * torque / ((major - 1.1 * module) * area), "MPa")
    s.check("spline_crushing", crushing, "<=", ALLOWED_CRUSHING)
    shear = s.let("spline_shear", "τ", 16_000 * torque / (PI * (major - 2.2 * module) ** 3), "MPa")
    s.check("spline_shear", shear, "<=", ALLOWED_SHEAR)
