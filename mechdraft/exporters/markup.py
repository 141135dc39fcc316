"""HTML in which every string is text, unless it is marked as markup."""

from html import escape

_VOID = frozenset({"img", "input", "meta"})


class Markup(str):
    """HTML that is ready, and is not escaped again."""


def joined(*children: str) -> Markup:
    """Join text and markup, escaping the text."""
    return Markup("".join(child if isinstance(child, Markup) else escape(child) for child in children))


def tag(name: str, /, *children: str, **attributes: str | int | bool) -> Markup:
    """Return an element. `class_` is written `class`, `aria_label` is `aria-label`, and what is False is left out."""
    written = "".join(
        f" {key.rstrip('_').replace('_', '-')}" + ("" if value is True else f'="{escape(str(value))}"')
        for key, value in attributes.items()
        if value is not False
    )
    return Markup(f"<{name}{written}>" + ("" if name in _VOID else f"{joined(*children)}</{name}>"))
