"""What was typed, kept in the browser: a reload finds its own tab's design, and a new tab the latest one."""

import json
from typing import Any

from nicegui import ui

from mechdraft import kinds
from mechdraft.params.reading.files import MOST_BYTES

KEY = "mechdraft-designs"

Fields = dict[str, Any]


def remember(designs: list[Fields]) -> None:
    """Store a design for each kind that was opened, the present one last. A browser may forbid it."""
    text = json.dumps(json.dumps(designs))
    ui.run_javascript(
        f"try {{ for (const s of [sessionStorage, localStorage]) s.setItem('{KEY}', {text}) }} catch {{}}"
    )


async def recalled() -> list[Fields]:
    """Return what `remember` has stored. Anything else that is found there is passed over."""
    script = (
        f"(() => {{ try {{ return (sessionStorage.getItem('{KEY}') ?? localStorage.getItem('{KEY}'))"
        f".slice(0, {MOST_BYTES}) }} catch {{ return '[]' }} }})()"
    )
    try:
        designs = json.loads(await ui.run_javascript(script, timeout=30))
    except (TimeoutError, TypeError, ValueError, RecursionError):
        return []
    return [fields for fields in designs if _is_design(fields)] if isinstance(designs, list) else []


def _is_design(fields: Any) -> bool:
    is_flat = isinstance(fields, dict) and all(isinstance(value, str | bool) for value in fields.values())
    return is_flat and fields.get("kind") in kinds.KINDS
