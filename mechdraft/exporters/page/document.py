"""The page put together: its sections, its data, its style and its scripts."""

import base64
import json
import zlib
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from importlib import resources
from pathlib import Path
from typing import Any

from mechdraft.drafting.sheets.sheet import Sheet
from mechdraft.exporters.checks import checks_section
from mechdraft.exporters.markup import Markup, tag
from mechdraft.exporters.page import sections
from mechdraft.exporters.page.scene import Scene
from mechdraft.exporters.page.viewer_scripts import licence_notice, three_js_source, viewer_source
from mechdraft.exporters.svg import svg_of
from mechdraft.record.results import Calculation

SCRIPTS = ("data.js", "model.js", "sheets.js")
POLICY = "default-src 'none'; img-src blob:; style-src 'unsafe-inline'; script-src 'unsafe-inline' data:"
"""The browser itself then refuses to load anything from outside the file."""


def write_page(
    path: Path, calculation: Calculation, results: Mapping[str, Any], sheets: Mapping[str, Sheet], scene: Scene
) -> None:
    """Write `index.html`. `results` is what `results.json` holds, and `sheets` are by their ids in it."""
    three_js = three_js_source()
    with ThreadPoolExecutor(1) as pool:  # zlib leaves the interpreter free
        packed_three_js = pool.submit(zlib.compress, three_js, 1)
        packed_drawings = _deflated([svg_of(sheet) for sheet in sheets.values()])
    design = calculation.design
    files = results["files"]
    locale = design.locale.on_screen
    name = locale(f"kind.{design.kind}")
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("meta", http_equiv="Content-Security-Policy", content=POLICY),
        tag("title", f"{design.title.code} {name}"),
        tag("style", _static("page.css")),
    )
    main = tag(
        "main",
        sections.notices(calculation, sheets),
        sections.model(scene, locale),
        sections.drawings(sheets, files, locale),
        sections.order_of_assembly(results, locale),
        checks_section(calculation.record.checks, locale),
        sections.downloads([file for file in files if file != path.name], locale),
    )
    body = tag(
        "body",
        sections.header(name, calculation, results, bool(sheets)),
        main,
        _data("bodies", _deflated([vars(body) for body in scene.bodies])),
        _data("stages", _deflated(scene.stages)),
        _data("meshes", scene.meshes),
        _data("drawings", packed_drawings),
        _data("viewer", zlib.compress(viewer_source())),
        tag("script", Markup(licence_notice(three_js)), type="text/plain", id="three-licence"),
        _data("three", packed_three_js.result()),
        *(tag("script", _static(script)) for script in SCRIPTS),
    )
    path.write_text(f"<!doctype html>\n{tag('html', head, body, lang=locale.language)}\n", "utf-8", newline="\n")


def _static(name: str) -> Markup:
    return Markup((resources.files(__package__) / "static" / name).read_text(encoding="utf-8"))


def _deflated(value: object) -> bytes:
    return zlib.compress(json.dumps(value, separators=(",", ":")).encode(), 3)


def _data(name: str, stream: bytes) -> Markup:
    """In base 64, where no text of a user's can end the element."""
    return tag("script", Markup(base64.b64encode(stream).decode()), type="application/octet-stream", id=f"data-{name}")
