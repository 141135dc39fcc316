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
            yield [import_module(f"mechdraft.{name}").__name__ for name in ("parts.surface", "assemblies.pieces")]
            return
        product = _product(request.design.model_dump_json())
        if isinstance(request, MeshRequest):
            yield _meshes(product.posed, request)
        else:
            assert product.at
            yield _matrices(product.at(request.position))
    except MechdraftError as error:
        yield error
    except Exception as error:  # OCCT's own errors derive from nothing narrower
        yield BuildError(f"the model could not be made ({type(error).__name__}: {error})")


def _matrices(assembly: "Assembly") -> list[list[float]]:
    """Return the matrix of each placed part in turn, column after column."""
    from mechdraft.parts.geometry.mesh import matrix

    return [matrix(item.location).T.ravel().round(5).tolist() for item in assembly.placed()]


def _meshes(assembly: "Assembly", request: MeshRequest) -> tuple[bytes, list[tuple[str, str, bool]]]:
    """Return a length, that much JSON about the bodies, and then each one's vertices, normals, triangles and edges.

    With it come the parts' ids and names, and whether each is a cover.
    """
    import numpy as np

    from mechdraft.parts.surface import surface_of

    items = list(assembly.placed())
    matrices = _matrices(assembly)
    say = request.design.locale.say
    origins = np.array(matrices)[:, 12:15]  # the last column of each matrix
    tolerance = max(float(np.ptp(origins, axis=0).max()) / FINENESS, 0.1)
    bodies = []
    arrays = []
    listing = []
    for part in assembly.parts[request.share :: request.shares]:
        surface = surface_of(part, tolerance, true=len(items) < 3)
        places = {index: matrices[index] for index, item in enumerate(items) if item.part is part}
        own = [
            surface.vertices.astype("<f4"),
            surface.normals.astype("<f4"),
            surface.triangles.astype("<u4"),
            surface.edges.astype("<u4"),
        ]
        bodies.append({"id": part.id, "colour": part.colour, "places": places, "sizes": [each.size for each in own]})
        arrays += own
        listing.append((part.id, say(part.name), all(items[index].encloses for index in places)))
    head = json.dumps(bodies).encode()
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
