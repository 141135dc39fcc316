"""The JSON Schema of design files, for editors."""

from collections.abc import Iterable
from typing import Any

from mechdraft.params.design import Design

_LIMITS = {"ge": "minimum", "le": "maximum", "gt": "exclusiveMinimum", "lt": "exclusiveMaximum"}


def json_schema(models: Iterable[type[Design]]) -> dict[str, Any]:
    """It describes the tidy spelling, which is less than what mechdraft reads."""
    shared: dict[str, Any] = {}
    cases = {}
    for model in models:
        own = _eased(model.model_json_schema())
        shared |= own.pop("$defs", {})
        own["properties"]["$schema"] = {"type": "string"}
        if needed := own.get("required"):
            for name, supplied in model.SUPPLIES.items():
                own["required"] = [each for each in needed if each not in supplied]
                own["anyOf"] = [{"required": [name]}, {"required": needed}]
        cases[model.model_fields["kind"].default] = own
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "mechdraft design",
        "type": "object",
        "required": ["kind"],
        "properties": {"kind": {"enum": list(cases)}},
        "allOf": [
            {"if": {"properties": {"kind": {"const": kind}}, "required": ["kind"]}, "then": own}
            for kind, own in cases.items()
        ],
        "$defs": shared,
    }


def _eased(node: Any) -> Any:
    """A number may also be text with a unit, and a variant a number."""
    if isinstance(node, list):
        return [_eased(each) for each in node]
    if not isinstance(node, dict):
        return node
    eased = {
        _LIMITS.get(key, key): _eased(each)
        for key, each in node.items()
        if not (key == "title" and isinstance(each, str))
    }
    if eased.get("type") in ("number", "integer"):
        eased["type"] = [eased["type"], "string"]
    if isinstance(unit := eased.pop("unit", None), str) and unit:
        eased["description"] = f"{unit}, {eased.get('description', '')}".strip(", ")
    if "variant" in eased:
        eased["variant"]["anyOf"].append({"type": "integer", "minimum": 0, "maximum": 99})
    return eased
