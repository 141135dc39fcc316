"""Technical requirements that several of a press's parts have."""

from mechdraft.language import phrase

PAINT = phrase("requirement.paint")
WELDED_NOTES = (phrase("requirement.frame.welds"), phrase("requirement.machine_after_welding"), PAINT)
SHEET_NOTES = (phrase("requirement.grind_welds"), PAINT)
TOUGHENED = phrase("requirement.improved", low=240, high=280)
HARDENED = phrase("requirement.hardened_through", low=40, high=45)
AIR_PORT = phrase("requirement.air_port")
