"""The extruder screw as a design of its own."""

from dataclasses import fields

from mechdraft.calc.elements.extruder_screw import ExtruderScrew, ScrewDuty, size_screw
from mechdraft.params.screw import ScrewDesign
from mechdraft.record.record import Record


def calculate(design: ScrewDesign) -> tuple[Record, ExtruderScrew]:
    """Size a screw alone, without its barrel or drive."""
    record = Record(design.pin)
    record.heading("screw")
    return record, size_screw(record, ScrewDuty(**{f.name: getattr(design, f.name) for f in fields(ScrewDuty)}))
