import cadquery as cq
import pytest

from mechdraft.parts.frames.members import channel_contour
from mechdraft.parts.geometry.solids import upright
from mechdraft.standards.sections import channels


@pytest.mark.parametrize("section", channels(), ids=lambda section: f"{section.height:g}")
def test_a_modelled_channel_has_the_mass_and_inertia_of_the_table(section):
    slab = upright(channel_contour(section), 0, 1)
    assert slab.Volume() * 7.85e-3 == pytest.approx(section.mass, rel=0.02)
    assert cq.Shape.matrixOfInertia(slab)[0][0] == pytest.approx(section.inertia * 1e4, rel=0.02)
    assert section.modulus == pytest.approx(20 * section.inertia / section.height, rel=0.005)
