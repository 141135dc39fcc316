"""The screw as a product of its own."""

from mechdraft.assemblies.product import Product
from mechdraft.calc.elements.extruder_screw import ExtruderScrew
from mechdraft.parts.shafts.screws import screw_part


def model(screw: ExtruderScrew) -> Product:
    """Return the screw as a single part, with no assembly drawing."""
    return Product.single(screw_part(screw), is_shaft=True)
