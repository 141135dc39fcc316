"""How sizes are written."""

from dataclasses import dataclass

from mechdraft.drafting.features import Angle, Diameter, Length, Radius, Size
from mechdraft.drafting.graphics import SMALL_TEXT, TEXT, Text
from mechdraft.drafting.lettering import text_width
from mechdraft.language import Locale
from mechdraft.shapes.vectors import turn

LIFT = 1.0
"""From a line to the text that stands on it."""
_STACK = 2 * SMALL_TEXT + 0.7


@dataclass(frozen=True)
class DimensionLabel:
    """Holds a size with its stacked deviations, what follows them, and a second line that goes under the dimension
    line.
    """

    main: str
    upper: str = ""
    lower: str = ""
    tail: str = ""
    under: str = ""
    caption: str = ""
    """The same for a CAD program that draws the dimension anew: <> is the value, and deviations are an MTEXT stack."""

    @property
    def _stack_width(self) -> float:
        widest = max(text_width(self.upper, SMALL_TEXT), text_width(self.lower, SMALL_TEXT))
        return widest + 0.8 if widest else 0.0

    @property
    def _line_width(self) -> float:
        return text_width(self.main, TEXT) + self._stack_width + text_width(self.tail, TEXT)

    @property
    def width(self) -> float:
        """Return the width of the wider of its two lines."""
        return max(self._line_width, text_width(self.under, TEXT))

    def texts(self, middle: complex, angle: float = 0) -> list[Text]:
        """Return its texts standing on a line, centred on a point of it."""
        along = turn(angle)
        stacked = bool(self._stack_width)
        base = LIFT + ((_STACK - TEXT) / 2 if stacked and self.lower else 0)
        joint = text_width(self.main, TEXT) - self._line_width / 2
        if stacked:
            pieces = [
                (self.main, complex(joint, base), TEXT, 1.0),
                (self.upper, complex(joint + 0.5, base + TEXT / 2 + 0.35), SMALL_TEXT, 0.0),
                (self.lower, complex(joint + 0.5, LIFT), SMALL_TEXT, 0.0),
                (self.tail, complex(joint + self._stack_width, base), TEXT, 0.0),
            ]
        else:
            pieces = [(self.main + self.tail, complex(0, base), TEXT, 0.5)]
        pieces.append((self.under, complex(0, -LIFT - TEXT - 0.3), TEXT, 0.5))
        return [Text(text, middle + along * at, height, align, angle) for text, at, height, align in pieces if text]


def deviation_texts(limits: tuple[float, float], locale: Locale) -> tuple[str, str]:
    """Write the upper and the lower deviation with the same number of decimals. ESKD leaves a zero out."""
    decimals = max(len(f"{abs(limit):.4f}".rstrip("0").split(".")[-1]) for limit in limits)
    if max(map(abs, limits)) < 0.1:  # micrometres, as the tables give them
        decimals = max(decimals, 3)
    zero = " 0" if locale.iso else ""
    upper, lower = (locale.decimal(f"{limit:+.{decimals}f}") if abs(limit) > 1e-9 else zero for limit in limits)
    return upper, lower


def toleranced(
    main: str, limits: tuple[float, float] | None, locale: Locale, bracketed: bool = False
) -> DimensionLabel:
    """Return a text with its deviations: stacked, or after ± if they are equal."""
    opening, closing = ("(", ")") if bracketed else ("", "")
    if limits is None:
        return DimensionLabel(main)
    if abs(limits[0] + limits[1]) < 1e-9:
        return DimensionLabel(f"{main}{opening}±{locale.number(limits[0], 4)}{closing}")
    return DimensionLabel(main + opening, *deviation_texts(limits, locale), closing)


def label_of(size: Size, locale: Locale) -> DimensionLabel:
    """Word a size with its sign, count, fit and deviations, as the standard asks."""
    before = ""
    after = size.fit
    under = ""
    if locale.iso:  # only GOST 3325 names the tolerance fields of a bearing's rings
        after = after.removeprefix("L0/").removesuffix("/l0")
    if isinstance(size, Diameter):
        before = "Ø" if size.pitch is None else "M"
        if size.pitch is not None:
            fine_pitch = f"×{locale.number(size.pitch)}" if size.pitch else ""
            after = fine_pitch + ("-7H" if size.surface.internal else "-6g")
    elif isinstance(size, Radius):
        before = "R"
    elif isinstance(size, Angle):
        after = "°"
    if size.count > 1:
        if locale.iso:
            before = f"{size.count}× {before}"
        elif isinstance(size, Diameter) and size.surface.internal:
            before = f"{locale('size.holes', n=size.count)} {before}"
        else:
            counted = size.counted if isinstance(size, Length) else "places"
            under = locale(f"size.{counted}" + ("" if size.count < 5 else "_many"), n=size.count)
    number = locale.number(size.value, 2)
    written = toleranced(after, size.deviations, locale, bracketed=bool(size.fit))
    tail = written.tail + locale.say(size.suffix)
    if size.reference:
        before, tail = (f"({before}", f"{tail})") if locale.iso else (before, f"{tail}*")
    stack = f"{{\\H0.7x;\\S{written.upper}^ {written.lower};}}" if written.upper or written.lower else ""
    caption = f"{before}<>{written.main}{stack}{tail}" + (f"\\P{under}" if under else "")
    return DimensionLabel(
        before + number + written.main,
        upper=written.upper,
        lower=written.lower,
        tail=tail,
        under=under,
        caption=caption,
    )
