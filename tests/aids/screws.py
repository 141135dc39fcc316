"""An ordinary extruder screw, sized with some of its duty changed."""

from mechdraft.calc.elements.extruder_screw import ScrewDuty, size_screw
from mechdraft.record.record import Record


def sized(**fields):
    record = Record()
    return record, size_screw(record, ScrewDuty(**{"diameter": 75, "pressure": 10, "speed": 60} | fields))
