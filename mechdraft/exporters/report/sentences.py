"""How one step, check or selection of the record reads."""

import re
from collections.abc import Iterator

from mechdraft.exporters.report.document import (
    INDENT,
    POINT,
    TEXT_WIDTH,
    TYPE_SIZE,
    Alert,
    Block,
    Equation,
    Inline,
    Paragraph,
)
from mechdraft.exporters.report.lettering import text_width
from mechdraft.exporters.report.linebreak import break_lines, width
from mechdraft.exporters.report.notation import HARD_SPACE, Notation, Prose, Row, Sign, is_tall, symbol
from mechdraft.language import Locale, Phrase, catalogue
from mechdraft.record.entries import Check, Selection, Step
from mechdraft.record.formula import Expr

_RELATIONS = {("<=", True): "≤", ("<=", False): ">", (">=", True): "≥", (">=", False): "<"}
_DISTANCE = re.compile(r"l_([A-Z])([A-Z])")


def check_digits(check: Check, notation: Notation) -> int:
    """Return enough figures to show that a failing value differs from its limit."""
    if check.passed:
        return 4
    value = check.value.value
    limit = check.limit.value
    return next((n for n in range(4, 10) if notation.number(value, n) != notation.number(limit, n)), 10)


class Narrator:
    """Words the entries in their order, and remembers which symbols the reader has met."""

    def __init__(self, locale: Locale) -> None:
        self.locale = locale
        self.notation = Notation(locale)
        self._known: set[Expr] = set()
        self._explained: set[str] = set()

    def introduce(self, step: Step) -> None:
        """Remember that the reader has met a step's symbol."""
        self._known.add(step.result)

    def label(self, step: Step) -> str:
        """Return a step's label with its source."""
        label = self.locale.say(step.label)
        source = step.source.replace("GOST", self.locale("report.gost")).replace(" ", HARD_SPACE)
        return f"{label} ({source})" if source else label

    def step(self, step: Step) -> Iterator[Block]:
        """Word a step: in one line if it fits, and else with its formula set apart."""
        self.introduce(step)
        chain = self.notation.chain(step.result, step.formula)
        if step.formula is None:
            yield Paragraph((self.locale(f"report.origin.{step.origin}", label=self.label(step)) + " ", chain, "."))
            return
        label = self.label(step) + ":"
        legend = self._legend(step.label, step.formula)
        room = TEXT_WIDTH - INDENT - 2 - text_width(label, TYPE_SIZE)
        if not is_tall(chain) and width(chain) * TYPE_SIZE * POINT <= room:
            yield Paragraph((label + " ", chain, *((", ", *legend) if legend else ()), "."))
            return
        yield Paragraph((label,), leads=True)
        yield Equation(break_lines((*chain, Prose("," if legend else "."))), leads=bool(legend))
        if legend:
            yield Paragraph((*legend, "."), indented=False)

    def comparison(self, check: Check) -> Row:
        """Set a check with the relation that holds, which for a failing check is not the one asked for."""
        digits = check_digits(check, self.notation)
        value, limit = (self.notation.chain(side, digits=digits) for side in (check.value, check.limit))
        return (*value, Sign(_RELATIONS[check.relation, check.passed]), *limit)

    def check(self, check: Check) -> Iterator[Block]:
        """Word a check with its verdict."""
        comparison = self.comparison(check)
        legend = self._legend(check.label, check.value, check.limit)
        words = self.locale("report.check.met" if check.passed else "report.check.failed").replace(" ", HARD_SPACE)
        verdict = words if check.passed else Alert(words)
        label = self.locale.say(check.label) + ":"
        if is_tall(comparison) or len(break_lines(comparison)) > 1:
            yield Paragraph((label,), leads=True)
            yield Equation(break_lines((*comparison, Prose("," if legend else "."))), leads=bool(legend))
            yield Paragraph((*legend, ". ", verdict) if legend else (verdict,), indented=not legend)
        else:
            yield Paragraph((label + " ", comparison, *((", ", *legend) if legend else ()), ". ", verdict))

    def selection(self, selection: Selection) -> Block:
        """Word the choice of a standard item. An item that names itself, as "Bearing 203" does, needs no label."""
        label, item = self.locale.say(selection.label), self.locale.say(selection.item)
        named = label.partition(" ")[0].casefold() in item.casefold().split()
        return Paragraph((self.locale(f"report.selection.{'named' if named else 'labelled'}", label=label, item=item),))

    def _legend(self, label: Phrase, *formulas: Expr) -> list[Inline]:
        """The "where" clause for the symbols that no step defines, with their values unless those stand beside it."""
        inlines: list[Inline] = []
        for term in (term for formula in formulas for term in formula.variables()):
            if term not in self._known and (meaning := self._meaning(label, term)):
                self._known.add(term)
                shown = symbol(term.symbol) if term in formulas else self.notation.chain(term)
                inlines += ["; " if inlines else self.locale("report.where") + " ", shown]
                inlines.append(self.locale("report.meaning", meaning=meaning))
        return inlines

    def _meaning(self, label: Phrase, term: Expr) -> str:
        """From `symbol.TOPIC.SYMBOL` for a step labelled `step.TOPIC.…`, or else from `symbol.SYMBOL`; given once."""
        if ends := _DISTANCE.fullmatch(term.symbol):
            start, end = ends.groups()
            return self.locale("report.distance", start=start, end=end)
        _, _, name = label.key.partition(".")
        topic, _, _ = name.partition(".")
        key = next((k for k in (f"symbol.{topic}.{term.symbol}", f"symbol.{term.symbol}") if k in catalogue()), None)
        if key is None or key in self._explained:
            return ""
        self._explained.add(key)
        return self.locale(key)
