"""The whole point machine, put together at any position of its gate."""

from collections.abc import Iterator
from functools import cached_property

import cadquery as cq

from mechdraft.assemblies.order import Step, press_key, put, screw_in, unit
from mechdraft.assemblies.point_machine import case as casing
from mechdraft.assemblies.point_machine import gate as gates
from mechdraft.assemblies.point_machine.case import Case
from mechdraft.assemblies.point_machine.diagram import diagram
from mechdraft.assemblies.point_machine.layout import PointMachineLayout
from mechdraft.assemblies.point_machine.main_shaft import main_shaft
from mechdraft.assemblies.point_machine.reducer import reducer
from mechdraft.assemblies.point_machine.sheets import machine_drawing, reducer_drawing
from mechdraft.assemblies.product import Assembly, PartStock, Placed, Product, TurningAxis
from mechdraft.calc.elements.housing import spot_face
from mechdraft.calc.elements.pedestal import DOWEL, FOOT
from mechdraft.calc.machines.point_machine.case import CLEARANCE, PAD_MARGIN, WALL, plan_case
from mechdraft.calc.machines.point_machine.gate import GUIDE_LENGTH
from mechdraft.calc.machines.point_machine.sizes import PointMachineSizes
from mechdraft.language import phrase
from mechdraft.parts.bought import motor
from mechdraft.parts.bought.fasteners import Screwed, dowel, parallel_key
from mechdraft.parts.shafts.couplings import coupling_half, coupling_slider
from mechdraft.record.formula import round_up
from mechdraft.shapes.vectors import DOWN, X, Y, minus
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.table import size_down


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
        gearbox = Assembly.in_order(
            "reducer", phrase("part.reducer"), reducer(layout, axes, self.stock), reducer_drawing(layout)
        )
        order = (
            put(Placed(self.stock(self.case.part()))),
            *self._reducer(gearbox),
            *self._gate(position),
            *self._main_shaft(axes[-1]),
            *self._motor(axes[0]),
            *self._lid(),
        )
        drawing = machine_drawing(layout, self.case, self.bar)
        return Assembly.in_order("assembly", phrase("kind.point-machine"), order, drawing)

    @cached_property
    def bar(self) -> gates.GateBar:
        """The gate, which is long enough to stay in both guides and to keep its eye outside the case."""
        s, tail = self.sizes, self.layout.gate_tail
        outside = GUIDE_LENGTH / 2 + PAD_MARGIN + CLEARANCE + WALL + casing.RIM_WIDTH + s.gate.height
        return gates.GateBar(s.rack, s.gate.height, tail, round_up(tail + outside - GUIDE_LENGTH / 2, 5))

    @cached_property
    def case(self) -> Case:
        """The case and its lid."""
        return Case(**vars(plan_case(self.layout)))

    def _reducer(self, gearbox: Assembly) -> Iterator[Step]:
        housing = self.layout.housing
        yield put(gearbox, DOWN)
        screwed = Screwed.through(housing.foot_bolt, housing.foot, casing.THREAD_DEPTH)
        # The clutch's drum is in the way at the side, so the bolts are lowered beyond the ends of the flanges.
        start, _ = housing.ends
        beyond = housing.foot_bolts[0].real - start + spot_face(screwed.size) / 2
        yield from self.stock.bolt_feet(
            screwed, housing.foot_bolts, housing.foot - housing.height, across=1, beside=beyond
        )

    def _gate(self, position: float) -> Iterator[Step]:
        """The gate's tail has no teeth and would not pass under pinion 7, so it goes in before the main shaft."""
        layout, stock, tips = self.layout, self.stock, -self.sizes.rack.axis_to_tips
        sole = -layout.pedestal.height
        guide = stock(self.bar.guide(sole - tips))
        yield put((Placed(guide, cq.Location((x, layout.gate_y, tips))) for x in layout.guide_xs), DOWN)
        screwed = Screwed.through(self.sizes.guide_bolt, gates.GUIDE_FOOT, casing.THREAD_DEPTH)
        yield screw_in(stock.screws(screwed, layout.on_guides(layout.guide.bolts), sole + gates.GUIDE_FOOT))
        place = cq.Location((layout.main_x + layout.travel(position), layout.gate_y, tips))
        yield put(Placed(stock(self.bar.part()), place), minus(X), hold="mesh")

    def _main_shaft(self, axis: TurningAxis) -> Iterator[Step]:
        layout, stock = self.layout, self.stock
        top = FOOT - layout.pedestal.height
        yield put(unit(*main_shaft(layout, axis, stock)), DOWN)
        screwed = Screwed.through(layout.pedestal.bolt, FOOT, casing.THREAD_DEPTH)
        bolts = stock.screws(screwed, layout.on_pedestals(layout.pedestal.bolts), top)
        yield screw_in(bolts, note=phrase("order.set_and_ream"))
        length = size_down("bolt_length", gates.GUIDE_FOOT + casing.THREAD_DEPTH - 1)
        pin = stock(dowel(DOWEL, length))
        yield put(
            (Placed(pin, cq.Location((at.real, at.imag, top - length))) for at in layout.dowels), DOWN, hold="press"
        )

    def _motor(self, axis: TurningAxis) -> Iterator[Step]:
        """The motor is set down short of its place, and pushed on until its half of the coupling takes the slider."""
        first, stock = self.sizes.first, self.stock
        frame, y = self.sizes.motor.mounting, self.sizes.motor_shoulder
        key, coupling = first.motor_key, first.coupling
        slider = coupling_slider("coupling-slider", coupling, coupling.gap)
        end = first.steps.coupling_seat
        half = coupling_half("coupling-half-reducer", coupling, end.diameter, end.length, along_x=True)
        driven = Placed(stock(half), axis.at(first.start - coupling.jaw_depth))
        yield put([driven, Placed(stock(slider), axis.at(y + frame.shaft_length))], DOWN, (0, end.length + 1, 0))
        in_keyway = (frame.shaft / 2 - key.section.shaft_depth, 0, frame.shaft_length / 2)
        half = coupling_half("coupling-half-motor", coupling, frame.shaft, frame.shaft_length, along_x=False)
        with_half = unit(
            put(Placed(stock(motor.motor_body(self.sizes.motor)), cq.Location((0, y, 0)))),
            put(Placed(stock(motor.motor_shaft(self.sizes.motor, key)), axis.at(y)), hold="supplied"),
            press_key(Placed(stock(parallel_key(key)), axis.at(y, offset=in_keyway))),
            put(Placed(stock(half), axis.at(y + frame.shaft_length + coupling.jaw_depth, -1)), minus(Y)),
        )
        yield put(with_half, DOWN, (0, self.layout.motor_engagement, 0))
        # These bolts are as short as will hold, since they must be stood under the motor's ribs.
        screwed = Screwed.through(bolt(frame.bolt), frame.foot, min(casing.THREAD_DEPTH, 1.75 * frame.bolt))
        clear_of_ribs = (frame.diameter - frame.holes_across) / 2 + spot_face(screwed.size) / 2
        yield from stock.bolt_feet(
            screwed, self.layout.motor_bolts, frame.foot - frame.height, across=1, beside=clear_of_ribs
        )

    def _lid(self) -> Iterator[Step]:
        yield put(Placed(self.stock(self.case.lid())), DOWN)
        screwed = Screwed.through(casing.LID_BOLT, casing.SHEET, casing.RIM_THICKNESS)
        yield screw_in(self.stock.screws(screwed, self.case.lid_bolts, casing.RIM_TOP + casing.SHEET, enclosure=True))
