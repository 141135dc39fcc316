"""The whole point machine, put together at any position of its gate."""

from collections.abc import Iterator
from functools import cached_property

import cadquery as cq

from mechdraft.assemblies.point_machine import case as casing
from mechdraft.assemblies.point_machine import gate as gates
from mechdraft.assemblies.point_machine.case import Case, CasePad
from mechdraft.assemblies.point_machine.diagram import diagram
from mechdraft.assemblies.point_machine.layout import PointMachineLayout
from mechdraft.assemblies.point_machine.main_shaft import main_shaft, pedestal_bolts
from mechdraft.assemblies.point_machine.reducer import reducer
from mechdraft.assemblies.point_machine.sheets import machine_drawing, reducer_drawing
from mechdraft.assemblies.product import Assembly, PartStock, Placed, Product, TurningAxis
from mechdraft.calc.machines.point_machine.gate import GUIDE_LENGTH
from mechdraft.calc.machines.point_machine.sizes import PointMachineSizes
from mechdraft.drafting.graphics import Box
from mechdraft.language import phrase
from mechdraft.parts.bought import motor
from mechdraft.parts.bought.fasteners import Screwed, parallel_key
from mechdraft.parts.housings import pedestal
from mechdraft.parts.shafts.couplings import coupling_half, coupling_slider
from mechdraft.record.formula import round_up
from mechdraft.standards.fasteners import bolt

CLEARANCE = 14.0
"""From anything inside to the case."""
PAD_MARGIN = 14.0
OVERRUN = 2.0
"""How far the gate's tail stays out of its guide when it is thrown."""


def model(sizes: PointMachineSizes) -> Product:
    """Return the machine. Its sheets show the gate at mid-stroke, wherever the user poses it."""
    machine = PointMachineAssembler(sizes)
    drawn = machine.at(0.5)
    posed = drawn if sizes.design.position == 0.5 else machine.at(sizes.design.position)
    return Product(drawn, posed, diagram(sizes), leading=("pinion-shaft-3", "wheel-2"), at=machine.at)


class PointMachineAssembler:
    """Puts the machine together in any position. Its parts are made once, and shared between positions."""

    def __init__(self, sizes: PointMachineSizes) -> None:
        self.sizes = sizes
        self.layout = PointMachineLayout(sizes)
        self.stock = PartStock()

    def at(self, position: float) -> Assembly:
        """Return the assembly with the gate at `position`, from 0 to 1 along its stroke."""
        layout, axes = self.layout, self.layout.spindles(position)
        gearbox = Assembly(
            "reducer", phrase("part.reducer"), list(reducer(layout, axes, self.stock)), reducer_drawing(layout)
        )
        children: list[Placed | Assembly] = [
            gearbox,
            *self._case(),
            *main_shaft(layout, axes[-1], self.stock, casing.THREAD_DEPTH),
            *self._gate(position),
            *self._motor(axes[0]),
        ]
        return Assembly(
            "assembly", phrase("kind.point-machine"), children, machine_drawing(layout, self.case, self.bar)
        )

    @cached_property
    def bar(self) -> gates.GateBar:
        """The gate, which is long enough to stay in both guides and to keep its eye outside the case."""
        s = self.sizes
        tail = round_up(s.gate.guide_offset + GUIDE_LENGTH + s.design.stroke / 2 + OVERRUN)
        outside = GUIDE_LENGTH / 2 + PAD_MARGIN + CLEARANCE + casing.WALL + casing.RIM_WIDTH + s.gate.height
        return gates.GateBar(s.rack, s.gate.height, tail, round_up(tail + outside - GUIDE_LENGTH / 2, 5))

    @cached_property
    def _motor_bolts(self) -> list[complex]:
        return [at + self.sizes.motor_shoulder * 1j for at in self.sizes.motor.mounting.holes]

    @cached_property
    def _guide_bolts(self) -> list[complex]:
        return [complex(x, self.layout.gate_y) + at for x in self.layout.guide_xs for at in self.bar.guide_bolts]

    @cached_property
    def case(self) -> Case:
        """The smallest case that clears all the units, with a pad under each."""
        s, layout = self.sizes, self.layout
        housing, frame = layout.housing, s.motor.mounting
        seats = (
            (housing.foot_bolts, -housing.height, housing.foot_bolt),
            (self._motor_bolts, -frame.height, bolt(frame.bolt)),
            ([*pedestal_bolts(layout), *self._guide_bolts], -layout.pedestal.height, pedestal.BOLT),
        )
        pads = tuple(
            CasePad(Box.around(holes).grown(PAD_MARGIN), top, size, tuple(holes)) for holes, top, size in seats
        )
        wheel = s.gearing.slow.pair.wheel.tooth.tip_diameter / 2
        rear = s.motor_shoulder - frame.overall_length + frame.shaft_length
        housing_start, _ = housing.ends
        reaches = [
            *(corner for pad in pads for corner in pad.plan.corners),
            complex(-frame.diameter / 2, min(rear, s.third.start)),
            complex(housing_start, s.main.end),
            complex(layout.main_x - self.bar.tail - s.design.stroke / 2),
            complex(layout.main_x + wheel),
        ]
        box = Box.around(reaches).grown(CLEARANCE)
        corner = complex(-round_up(-box.left), -round_up(-box.bottom))
        inside = Box(0, 0, round_up(box.right - corner.real, 2), round_up(box.top - corner.imag, 2)).moved(corner)
        half, tips = s.rack.rack_width / 2, -s.rack.axis_to_tips
        window = Box(
            layout.gate_y - half - 2, -round_up(s.gate.height - tips + 2), layout.gate_y + half + 2, round_up(tips + 2)
        )
        tallest = max(
            wheel, frame.overall_height - frame.height, housing.depth + housing.wall, s.third.drum_diameter / 2
        )
        return Case(inside, pads, window, round_up(tallest + 10))

    def _case(self) -> Iterator[Placed]:
        stock, housing = self.stock, self.layout.housing
        yield Placed(stock(self.case.part()))
        yield Placed(stock(self.case.lid()))
        on_lid = Screwed.through(casing.LID_BOLT, casing.SHEET, casing.RIM_THICKNESS)
        yield from stock.screws(on_lid, self.case.lid_bolts, casing.RIM_TOP + casing.SHEET, enclosure=True)
        on_feet = Screwed.through(housing.foot_bolt, housing.foot, casing.THREAD_DEPTH)
        yield from stock.screws(on_feet, housing.foot_bolts, housing.foot - housing.height)

    def _gate(self, position: float) -> Iterator[Placed]:
        layout, stock, tips = self.layout, self.stock, -self.sizes.rack.axis_to_tips
        sole = -layout.pedestal.height
        yield Placed(
            stock(self.bar.part()), cq.Location((layout.main_x + layout.travel(position), layout.gate_y, tips))
        )
        for x in layout.guide_xs:
            yield Placed(stock(self.bar.guide(sole - tips)), cq.Location((x, layout.gate_y, tips)))
        screwed = Screwed.through(gates.GUIDE_BOLT, gates.GUIDE_FOOT, casing.THREAD_DEPTH)
        yield from stock.screws(screwed, self._guide_bolts, sole + gates.GUIDE_FOOT)

    def _motor(self, axis: TurningAxis) -> Iterator[Placed]:
        first, stock = self.sizes.first, self.stock
        frame, y = self.sizes.motor.mounting, self.sizes.motor_shoulder
        key, coupling, end = first.motor_key, first.coupling, first.steps.coupling_seat
        yield Placed(stock(motor.motor_body(self.sizes.motor)), cq.Location((0, y, 0)))
        yield Placed(stock(motor.motor_shaft(self.sizes.motor, key)), axis.at(y))
        yield Placed(
            stock(parallel_key(key)),
            axis.at(y, offset=(frame.shaft / 2 - key.section.shaft_depth, 0, frame.shaft_length / 2)),
        )
        driving = coupling_half("coupling-half-motor", coupling, frame.shaft, frame.shaft_length, along_x=False)
        driven = coupling_half("coupling-half-reducer", coupling, end.diameter, end.length, along_x=True)
        yield Placed(stock(driving), axis.at(y + frame.shaft_length + coupling.jaw_depth, -1))
        yield Placed(stock(driven), axis.at(first.start - coupling.jaw_depth))
        yield Placed(
            stock(coupling_slider("coupling-slider", coupling, coupling.gap)),
            axis.at(y + frame.shaft_length),
        )
        screwed = Screwed.through(bolt(frame.bolt), frame.foot, casing.THREAD_DEPTH)
        yield from stock.screws(screwed, self._motor_bolts, frame.foot - frame.height)
