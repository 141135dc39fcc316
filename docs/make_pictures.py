"""Make the pictures in docs/pictures from real output: `python docs/make_pictures.py`. Needs pdftoppm (poppler)."""

import subprocess
import tempfile
from pathlib import Path

from PIL import Image

from mechdraft import kinds
from mechdraft.assemblies.documents import Documents
from mechdraft.exporters.pdf import write_pdf
from mechdraft.exporters.picture import write_picture
from mechdraft.params.files import read_file

DOCS = Path(__file__).parent
WIDTH = 1400
MODELS = {"point-machine": (1.0, -0.75, 1.25), "extruder-drive": (0.8, 1.0, 0.7), "rack-pusher": (0.8, -1.0, 0.75)}
SHEETS = {"point-machine": ("pinion-shaft-3", "reducer"), "extruder-drive": ("reducer",)}


def shrink(source: Path, name: str) -> None:
    with Image.open(source) as image:
        image.thumbnail((WIDTH, WIDTH), Image.Resampling.LANCZOS)
        image.convert("RGB").quantize(128).save(DOCS / "pictures" / f"{name}.png", optimize=True)


with tempfile.TemporaryDirectory() as name:
    scratch = Path(name)
    (DOCS / "pictures").mkdir(exist_ok=True)
    for example, direction in MODELS.items():
        calculation = kinds.calculate(kinds.read_design(read_file(DOCS.parent / "examples" / f"{example}.toml")))
        product = kinds.KINDS[calculation.design.kind].model(calculation.sizes)
        write_picture([item for item in product.drawn.placed() if not item.encloses], scratch / "a.png", direction)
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
