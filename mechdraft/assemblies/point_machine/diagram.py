"""The point machine's kinematic diagram."""

from mechdraft.assemblies.diagram_symbols import casing_symbol, motor_symbol
from mechdraft.calc.machines.point_machine.main_shaft import WHEEL_PLAY
from mechdraft.calc.machines.point_machine.sizes import PointMachineSizes
from mechdraft.drafting.diagrams.drive import kinematic_diagram
from mechdraft.drafting.diagrams.stages import Slideway
from mechdraft.drafting.diagrams.symbols import DogSymbol, Scheme, SlippingClutchSymbol, Symbol
from mechdraft.language import phrase

GUIDE_BEYOND_PINION = 36
"""The guides are drawn nearer than they stand, so that the diagram keeps its scale."""


def diagram(sizes: PointMachineSizes) -> Scheme:
    """Return its drive with the motor, the reducer's casing, the clutch and the dog."""
    drive, third, main = sizes.drive, sizes.third, sizes.main
    clutch = SlippingClutchSymbol(
        y=third.middle_of(third.steps.clutch_seat),
        sleeve_end=third.wheel_start,
        diameter=third.clutch.outer_diameter * 0.85,
        text=phrase("scheme.clutch"),
    )
    extras: dict[int, list[Symbol]] = {
        0: [motor_symbol(drive, sizes.motor, way=-1, share=0.36)],
        1: [casing_symbol(sizes.housing)],
        3: [clutch],
        4: [DogSymbol(main.start_of(main.steps.dog_seat) - WHEEL_PLAY, main.dog.stop_circle, phrase("scheme.dog"))],
    }
    reach = sizes.rack.pinion.tooth.pitch_diameter / 2 + GUIDE_BEYOND_PINION
    return kinematic_diagram(drive, extras, slideway=Slideway(phrase("scheme.gate", stroke=sizes.design.stroke), reach))
