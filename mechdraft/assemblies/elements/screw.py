"""The screw as a product of its own."""

from mechdraft.assemblies.product import Product
from mechdraft.calc.elements.extruder_screw import Screw
from mechdraft.parts.shafts.screws import screw_part


def model(screw: Screw) -> Product:
    return Product.single(screw_part(screw))
