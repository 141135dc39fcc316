"""Make docs/pictures from real output: `python docs/make_pictures.py`. Needs pdftoppm and chromium."""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

from mechdraft import kinds
from mechdraft.assemblies.documents.sheets import Documents
from mechdraft.exporters.pdf import write_pdf
from mechdraft.exporters.picture import write_picture
from mechdraft.params.reading.files import read_file

DOCS = Path(__file__).parent
WIDTH = 1400
MODELS = {
    "point-machine": (1.0, -0.75, 1.25),
    "extruder-drive": (0.8, 1.0, 0.7),
    "rack-pusher": (0.8, -1.0, 0.75),
    "crank-press": (-1.0, -0.8, 0.45),
    "torsion-press": (-1.0, 0.3, 0.2),
}
CUTS = {"torsion-press": ((0, 0, 0), (-1, 0, 0))}
SHEETS = {"point-machine": ("pinion-shaft-3", "reducer"), "extruder-drive": ("reducer",)}


def shrink(source: Path, name: str) -> None:
    with Image.open(source) as image:
        image.thumbnail((WIDTH, WIDTH), Image.Resampling.LANCZOS)
        image.convert("RGB").quantize(128).save(DOCS / "pictures" / f"{name}.png", optimize=True)


def photograph_the_page() -> None:
    """A press beside a smaller one that was kept."""
    command = [sys.executable, "-m", "mechdraft", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, sync_playwright() as playwright:
        try:
            flags = ["--disable-background-networking", "--enable-unsafe-swiftshader"]
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.goto(re.search(r"http\S+", server.stdout.readline())[0])
            steps = (
                page.locator("[data-field=kind]").click,
                page.get_by_role("option", name="Crank press", exact=True).click,
                page.locator("[data-action=keep]").click,
                lambda: page.locator("[data-field=force]").fill("1600 kN"),
            )
            for step in steps:
                step()
                page.wait_for_timeout(12_000)
            page.screenshot(path=DOCS / "pictures" / "page.png")
        finally:
            server.terminate()


photograph_the_page()
with tempfile.TemporaryDirectory() as name:
    scratch = Path(name)
    (DOCS / "pictures").mkdir(exist_ok=True)
    for example, direction in MODELS.items():
        calculation = kinds.calculate(kinds.read_design(read_file(DOCS.parent / "examples" / f"{example}.toml")))
        product = kinds.KINDS[calculation.design.kind].model(calculation.sizes)
        items = [item for item in product.drawn.placed() if not item.encloses]
        write_picture(items, scratch / "a.png", direction, cut=CUTS.get(example))
        shrink(scratch / "a.png", example)
        documents = Documents(product, calculation.design)
        parts, assemblies = (
            {item.id: item for item in items} for items in (product.drawn.parts, product.drawn.assemblies())
        )
        for id in SHEETS.get(example, ()):
            sheet = documents.part_sheet(parts[id]) if id in parts else documents.assembly_sheet(assemblies[id])
            write_pdf([sheet], scratch / "a.pdf", id)
            subprocess.run(
                ["pdftoppm", "-png", "-singlefile", "-scale-to", "4200", scratch / "a.pdf", scratch / "a"], check=True
            )
            shrink(scratch / "a.png", f"{example}-{id}")
