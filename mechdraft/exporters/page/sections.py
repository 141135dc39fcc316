"""The page's heading, notices, model, sheets, order of assembly and files, as HTML."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from itertools import groupby
from operator import itemgetter
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

from mechdraft.drafting.sheets.sheet import Sheet
from mechdraft.exporters.markup import Markup, joined, tag
from mechdraft.exporters.page.scene import Scene, ScenePart
from mechdraft.language import Locale
from mechdraft.language.messages import said
from mechdraft.record.results import Calculation

MAIN_FILES = {"report.pdf": "document.report", "drawings.pdf": "page.all_sheets"}


def header(name: str, calculation: Calculation, results: Mapping[str, Any], has_sheets: bool) -> Markup:
    locale, title = calculation.design.locale.on_screen, calculation.design.title
    count, failed = len(calculation.record.checks), len(calculation.record.failures())
    mass = (results["assembly"] or {}).get("mass") or sum(part["mass"] * part["quantity"] for part in results["parts"])
    facts = title.code, locale("page.mass", mass=locale.figures(mass, 3)), title.author, title.organisation
    words = locale("page.fails" if failed else "page.passes", failed=failed, count=count)
    verdict = tag("a", words, href="#checks", class_=f"verdict {'failed' if failed else 'passed'}") if count else ""
    present = {"model": True, "sheets": has_sheets, "order": _order_in(results), "checks": count, "files": True}
    links = [tag("a", locale(f"page.{key}"), href=f"#{key}") for key, there in present.items() if there]
    links += [_link(file, f"{locale(key)} (PDF)") for file, key in MAIN_FILES.items() if file in results["files"]]
    names = tag("div", tag("h1", name), tag("p", " · ".join(filter(None, facts)), class_="quiet"))
    return tag("header", names, verdict, tag("nav", *links))


def notices(calculation: Calculation, sheets: Mapping[str, Sheet]) -> Markup:
    """All that the user must know before anything is made."""
    locale, record = calculation.design.locale.on_screen, calculation.record
    faults = [f"{_title(sheet)}: {said(fault, locale.language)}" for sheet in sheets.values() for fault in sheet.faults]
    groups = (
        ("failures", "failed", [locale.say(check.label) for check in record.failures()]),
        ("advice", "warned", [said(line, locale.language) for line in calculation.advice]),
        ("warnings", "warned", [locale.say(warning) for warning in record.warnings]),
        ("faults", "warned", faults),
    )
    return joined(
        *(
            tag(
                "details",
                tag("summary", f"{locale(f'page.{key}')} ({len(lines)})"),
                tag("ul", *(tag("li", line) for line in lines)),
                class_=f"notice {style}",
                open=len(lines) <= 5 or key == "failures",
            )
            for key, style, lines in groups
            if lines
        )
    )


def model(scene: Scene, locale: Locale) -> Markup:
    def button(key: str) -> Markup:
        return tag("button", locale(f"page.viewer.{key}"), id=key)

    axes = (tag("option", name, value=index, selected=name == "Z") for index, name in enumerate("XYZ"))
    tools = tag(
        "div",
        *map(button, ("fit", "front", "top")),
        tag("label", locale("page.viewer.cut"), tag("input", id="cut", type="range", min=0, max=1000, value=0)),
        tag("select", *axes, id="axis", aria_label=locale("page.viewer.axis"), title=locale("page.viewer.axis")),
        button("flip"),
        class_="tools",
    )
    stage = tag(
        "div",
        tag("canvas", tabindex=0, role="img", aria_label=locale("page.model")),
        tag("p", locale("page.viewer.hint"), class_="hint quiet"),
        tag("p", locale("page.viewer.missing"), " ", locale("page.viewer.use_step"), id="no-viewer"),
        tools,
        _order_tools(len(scene.stages), locale),
        class_="stage",
    )
    parts = tag(
        "aside",
        tag("div", *map(button, ("show_all", "hide_all")), class_="tools"),
        tag("div", *map(_part, scene.bodies), id="parts"),
        aria_label=locale("page.viewer.parts"),
        hidden=len(scene.bodies) < 2,
    )
    return tag("section", stage, parts, id="model", class_="card")


def _order_tools(count: int, locale: Locale) -> Markup:
    """The slider's right end is the finished product, and its left end the exploded view."""
    if not count:
        return Markup()
    slider = tag("input", id="assembled", type="range", min=0, max=count, step="any", value=count, autocomplete="off")
    return tag(
        "div",
        tag("button", locale("page.viewer.play"), id="play"),
        tag("label", locale("page.order"), slider),
        tag("p", id="stage-text", aria_live="polite"),
        class_="tools",
    )


def _part(body: ScenePart) -> Markup:
    colour = "".join(f"{round(share * 255):02x}" for share in body.colour)
    return tag(
        "label",
        tag("input", type="checkbox", checked=not body.hidden, autocomplete="off"),
        tag("i", style=f"background:#{colour}"),
        tag("span", body.name),
        tag("small", f"×{len(body.matrices)}") if len(body.matrices) > 1 else "",
    )


def drawings(sheets: Mapping[str, Sheet], files: Collection[str], locale: Locale) -> Markup:
    if not sheets:
        return Markup()
    buttons = {"previous": "←", "next": "→", "zoom_out": "−", "zoom_in": "+", "close": "×"}
    tools = (
        tag("button", sign, id=key, title=locale(f"page.sheet.{key}"), aria_label=locale(f"page.sheet.{key}"))
        for key, sign in buttons.items()
    )
    dialog = tag(
        "dialog",
        tag("div", tag("div", id="caption"), *tools, class_="tools"),
        tag("div", tag("img", alt="", draggable="false"), id="paper"),
    )
    grid = tag("div", *(_thumbnail(id, sheet, files, locale) for id, sheet in sheets.items()), class_="grid")
    return tag("section", tag("h2", locale("page.sheets")), grid, dialog, id="sheets")


def _title(sheet: Sheet) -> str:
    return f"{sheet.stamp.designation} {sheet.stamp.name}"


def _thumbnail(id: str, sheet: Sheet, files: Collection[str], locale: Locale) -> Markup:
    """A document has one PDF and one model, and a DXF for each of its sheets."""
    stamp = sheet.stamp
    document = id if stamp.number == 1 else id.removesuffix(f"-{stamp.number}")
    paths = {"PDF": f"drawings/{document}.pdf", "DXF": f"drawings/{id}.dxf", "STEP": f"step/{document}.step"}
    number = locale("page.sheet.number", number=stamp.number, count=stamp.count) if stamp.count > 1 else ""
    kind = locale("document.specification") if document.endswith("-specification") else stamp.document
    caption = tag(
        "figcaption",
        tag("b", stamp.name),
        tag("span", " · ".join(filter(None, (stamp.designation, kind, number, sheet.paper))), class_="quiet"),
        tag("span", f"{locale('page.faults')} ({len(sheet.faults)})", class_="warned") if sheet.faults else "",
        tag("span", *(_link(path, name) for name, path in paths.items() if path in files), class_="links"),
    )
    picture = tag("button", tag("img", alt=_title(sheet), loading="lazy"), title=locale("page.sheet.enlarge"))
    return tag("figure", picture, caption, class_="card")


def _order_in(results: Mapping[str, Any]) -> list[Mapping[str, Any]]:
    return (results["assembly"] or {}).get("order", [])


def order_of_assembly(results: Mapping[str, Any], locale: Locale) -> Markup:
    """Return a numbered list for each assembly, in which a unit that is made up on the bench stands apart."""
    steps = _order_in(results)
    if not steps:
        return Markup()

    def line(step: Mapping[str, Any]) -> Markup:
        return tag(
            "li", locale.prose(step["text"]) if locale.points else step["text"], class_=not step["way"] and "begins"
        )

    lists = (
        tag("details", tag("summary", title), tag("ol", *map(line, own)), class_="card", open=True)
        for title, own in groupby(steps, key=itemgetter("title"))
    )
    remark = tag("p", locale("order.sides"), class_="quiet")
    return tag("section", tag("h2", locale("page.order")), remark, *lists, id="order")


def downloads(files: Iterable[str], locale: Locale) -> Markup:
    """By folder. Those beside the page are in plain sight."""
    folders = defaultdict(list)
    for path in map(PurePosixPath, files):
        folders[str(path.parent)].append(tag("li", _link(str(path), path.name)))
    loose = tag("ul", *folders.pop(".", []))
    groups = (
        tag("details", tag("summary", f"{folder}/ ({len(items)})"), tag("ul", *items))
        for folder, items in folders.items()
    )
    return tag("section", tag("h2", locale("page.files")), tag("div", loose, *groups, class_="card"), id="files")


def _link(path: str, words: str) -> Markup:
    return tag("a", words, href=quote(path))
