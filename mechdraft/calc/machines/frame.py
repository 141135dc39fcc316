"""The welded frame as a design of its own."""

from mechdraft.calc.elements.frame.layout import FrameSeat
from mechdraft.calc.elements.frame.sizing import Frame, size_frame
from mechdraft.params.frame import FrameDesign
from mechdraft.record.record import Record
from mechdraft.standards.fasteners import bolt


def calculate(design: FrameDesign) -> tuple[Record, Frame]:
    """Size a frame under the seats that the user gives."""
    seats = [
        FrameSeat(
            holes=tuple(complex(*hole) for hole in s.holes),
            bolt=bolt(s.bolt),
            height=s.height,
            force=s.force,
            moment_x=s.moment_x,
            moment_y=s.moment_y,
            thrust=complex(s.force_x, s.force_y),
        )
        for s in design.seats
    ]
    record = Record(design.pin)
    record.heading("frame")
    return record, size_frame(
        record,
        "seats",
        seats,
        allowable_stress=design.allowable_stress,
        span_ratio=design.span_ratio,
        cast_in=design.cast_in,
    )
