"""A finished calculation, as the user and `results.json` see it."""

from dataclasses import dataclass
from typing import Any

from mechdraft.language.messages import worded
from mechdraft.params.design import Design
from mechdraft.record.entries import Check
from mechdraft.record.record import Record

SCHEMA = 1


@dataclass(frozen=True)
class Calculation:
    """A design with the record and the sizes that were found for it."""

    design: Design
    record: Record
    sizes: Any
    """What the machine's own models need."""
    advice: tuple[str, ...] = ()
    """For checks that fail because of the user's pins: the sizes that pass."""

    def as_json(self) -> dict[str, Any]:
        """Return the values and checks as `results.json` holds them. Labels and remarks are messages."""
        values = {}
        for name, step in self.record.steps.items():
            result = step.result
            values[name] = {"value": _tidy(result.value), "unit": result.unit, "symbol": result.symbol}
            values[name] |= {"label": worded(step.label), "origin": step.origin}
            if step.formula:
                inputs = {term.symbol: _tidy(term.value) for term in step.formula.variables()}
                values[name] |= {"formula": str(step.formula), "inputs": inputs}
            if step.source:
                values[name]["source"] = step.source
        return {
            "schema": SCHEMA,
            "kind": self.design.kind,
            "values": values,
            "checks": [_check(check) for check in self.record.checks],
            "passed": not self.record.failures(),
            "selected": {
                entry.name: {"item": self.design.locale.say(entry.item), "option": entry.option or None}
                for entry in self.record.selections
            },
            "advice": list(self.advice),
            "warnings": [worded(warning) for warning in self.record.warnings],
            "design": self.design.model_dump(mode="json"),
        }


def _check(check: Check) -> dict[str, Any]:
    return {
        "name": check.name,
        "value": _tidy(check.value.value),
        "limit": _tidy(check.limit.value),
        "unit": check.value.unit,
        "passed": check.passed,
        "relation": check.relation,
        "label": worded(check.label),
    }


def _tidy(value: float) -> float:
    """Without the noise in the last digits, which differs between platforms."""
    return float(f"{value:.12g}")
