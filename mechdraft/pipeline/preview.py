"""The page's work that needs the CAD libraries: meshes of the conventional bodies, their poses, and the whole set."""

import json
import struct
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mechdraft import kinds
from mechdraft.errors import BuildError, MechdraftError
from mechdraft.language.messages import message
from mechdraft.params.design import Design
from mechdraft.pipeline.cad import load_cad
from mechdraft.pipeline.delivery import writing
from mechdraft.pipeline.run import run_build
from mechdraft.pipeline.workers import tell

if TYPE_CHECKING:
    from mechdraft.assemblies.product import Assembly, Product

ZIP = "set.zip"
FINENESS = 4000
"""A mesh may stray from its solid by the machine's size over this."""


@dataclass(frozen=True)
class MeshRequest:
    """Asks for one share of the parts, so that several workers can make a model together."""

    design: Design
    share: int
    shares: int


@dataclass(frozen=True)
class PoseRequest:
    """Asks where the parts stand at one position of the mechanism."""

    design: Design
    position: float


@lru_cache(maxsize=4)
def _product(text: str) -> "Product":
    load_cad()
    design = kinds.read_design(json.loads(text))
    return kinds.KINDS[design.kind].model(kinds.calculate(design, advising=False).sizes)


def preview(request: MeshRequest | PoseRequest | None) -> Iterator[Any]:
    """Answer a request for meshes or for a pose, or yield the error. With no request it only loads the libraries."""
    try:
        if request is None:
            load_cad()
            yield [import_module(f"mechdraft.{name}").__name__ for name in ("exporters.page", "assemblies.pieces")]
            return
        product = _product(request.design.model_dump_json())
        if isinstance(request, MeshRequest):
            yield _meshes(product.shown, request)
        else:
            assert product.at
            yield _matrices(product.at(request.position))
    except MechdraftError as error:
        yield error
    except Exception as error:  # OCCT's own errors derive from nothing narrower
        yield BuildError(
            message("the model could not be made ({kind}: {error})", kind=type(error).__name__, error=error)
        )


def _matrices(assembly: "Assembly") -> list[list[float]]:
    from mechdraft.exporters.page.viewer_model import matrices_of

    return matrices_of(assembly)


def _meshes(assembly: "Assembly", request: MeshRequest) -> tuple[bytes, list[tuple[str, str, bool]]]:
    """Return a length, that much JSON, and then each body's vertices, normals, triangles and edges.

    The JSON describes the "bodies", and in the first share the "stages". With it come the bodies' ids and names, and
    whether each is a cover.
    """
    import numpy as np

    from mechdraft.exporters.page.viewer_model import bodies_of, stages_of
    from mechdraft.parts.surface import surface_of

    locale = request.design.locale.on_screen
    bodies = bodies_of(assembly)
    origins = np.array([place[12:15] for body in bodies for place in body.places.values()])  # the last columns
    tolerance = max(float(np.ptp(origins, axis=0).max()) / FINENESS, 0.1)
    descriptions = []
    arrays = []
    listing = []
    for body in bodies[request.share :: request.shares]:
        surface = surface_of(body.part, tolerance, true=len(origins) < 3)
        own = [
            surface.vertices.astype("<f4"),
            surface.normals.astype("<f4"),
            surface.triangles.astype("<u4"),
            surface.edges.astype("<u4"),
        ]
        sizes = [each.size for each in own]
        descriptions.append({"id": body.id, "colour": body.part.colour, "places": body.places, "sizes": sizes})
        arrays += own
        listing.append((body.id, body.name(locale.say(body.part.name), locale), body.is_cover))
    stages = [] if request.share else stages_of(assembly, locale)
    head = json.dumps({"bodies": descriptions, "stages": stages}).encode()
    head = head.ljust(len(head) + -len(head) % 4)  # typed arrays begin on a multiple of four bytes
    return struct.pack("<I", len(head)) + head + b"".join(each.tobytes() for each in arrays), listing


def build_archive(request: tuple[Design, Path]) -> Iterator[Any]:
    """Build into a folder and zip it. It tells the share that is done as it goes, and gives the list of the files."""
    design, folder = request
    try:
        results = run_build(kinds.calculate(design), folder, None, None, lambda _, done, total: tell(done / total))
        with writing(folder), zipfile.ZipFile(folder / ZIP, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for name in results["files"]:
                archive.write(folder / name, name)
        yield [*results["files"], ZIP]
    except MechdraftError as error:
        yield error
