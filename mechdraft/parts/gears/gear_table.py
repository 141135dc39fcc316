"""The table of a gear's data on its drawing (GOST 2.403)."""

from mechdraft.drafting.features import DataTable
from mechdraft.language import Words, phrase
from mechdraft.shapes.tooth import Gear


def helix_rows(helix: float, herringbone: bool) -> list[tuple[Words, str, Words, None]]:
    """Return the rows for the helix angle and the hand; straight teeth have none."""
    if not helix:
        return []
    minutes, seconds = divmod(round(abs(helix) * 3600), 60)
    angle = f"{minutes // 60}°" + (f"{minutes % 60:02}'{seconds:02}''" if minutes % 60 or seconds else "")
    hand = "herringbone" if herringbone else "right" if helix > 0 else "left"
    return [(phrase("table.helix_angle"), "β", angle, None), (phrase("table.hand"), "–", phrase(f"table.{hand}"), None)]


def gear_table(gear: Gear, mate: str) -> DataTable:
    """Return a gear's table. `mate` is the id of the gear that it meets."""
    tooth = gear.tooth
    span = gear.span
    return DataTable(
        (
            (
                (phrase("table.module"), "m", tooth.module, None),
                (phrase("table.teeth"), "z", tooth.teeth, None),
                *helix_rows(tooth.helix, tooth.herringbone),
                (phrase("table.basic_rack"), "–", phrase("table.basic_rack_standard"), None),
                (phrase("table.shift"), "x", tooth.shift, None),
                (phrase("table.accuracy"), "–", phrase("table.accuracy_grade", grade=gear.grade), None),
            ),
            (
                (phrase("table.span"), "W", span.length, (span.upper, span.lower)),
                (phrase("table.span_teeth"), "k", span.teeth, None),
            ),
            ((phrase("table.pitch_diameter"), "d", tooth.pitch_diameter, None),),
        ),
        mate,
    )
