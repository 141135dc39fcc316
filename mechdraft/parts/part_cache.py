"""Where a part keeps what is slow to make: its solids, their meshes, their views and their contours.

A build's processes share one cache, and the next build of the same geometry starts with it full. What is made is always
written and read back, so that it is the same whoever made it.
"""

import hashlib
import io
import json
import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import cadquery as cq
import numpy as np
import shapely

from mechdraft.drafting.graphics import Arc, Stroke
from mechdraft.drafting.views.projection import Curve, CutFace, Projection
from mechdraft.parts.geometry.mesh import Mesh

T = TypeVar("T")


@dataclass(frozen=True)
class PartCache:
    """Keeps one part's results as files, each made by `make` when it is first asked for.

    With no folder it keeps nothing.
    """

    folder: Path | None = None
    part_id: str = ""

    def _kept(self, key: object, make: Callable[[], T], write: Callable[[T], bytes], read: Callable[[bytes], T]) -> T:
        if self.folder is None:
            return make()
        path = self.folder / hashlib.sha256(f"{self.part_id} {key!r}".encode()).hexdigest()[:24]
        with suppress(OSError):
            return read(path.read_bytes())
        content = write(make())
        temporary = path.with_suffix(f".{os.getpid()}")
        temporary.write_bytes(content)
        with suppress(PermissionError):  # on Windows, if the other process is reading its own
            temporary.replace(path)
        return read(content)

    def shape(self, key: str, make: Callable[[], cq.Shape]) -> cq.Shape:
        """Return a solid, which is kept as binary BREP."""

        def write(shape: cq.Shape) -> bytes:
            shape.exportBin(content := io.BytesIO())
            return content.getvalue()

        return self._kept(key, make, write, lambda content: cq.Shape.importBin(io.BytesIO(content)))

    def mesh(self, key: object, make: Callable[[], Mesh]) -> Mesh:
        """Return a mesh, which is kept as its count of vertices and its two arrays."""

        def write(mesh: Mesh) -> bytes:
            vertices, triangles = mesh
            return np.int64(len(vertices)).tobytes() + vertices.tobytes() + triangles.astype(np.int32).tobytes()

        def read(content: bytes) -> Mesh:
            (count,) = header = np.frombuffer(content, np.int64, count=1)
            vertices = np.frombuffer(content, float, count=3 * count, offset=header.nbytes).reshape(-1, 3)
            triangles = np.frombuffer(content, np.int32, offset=header.nbytes + vertices.nbytes).reshape(-1, 3)
            return vertices, triangles.astype(np.int64)

        return self._kept(key, make, write, read)

    def data(self, key: object, make: Callable[[], Any]) -> Any:
        """Return lists of numbers and text, which are kept as JSON."""
        return self._kept(key, make, lambda data: json.dumps(data).encode(), json.loads)

    def region(self, key: object, make: Callable[[], shapely.Geometry]) -> shapely.Geometry:
        """Return a plane region, which is kept as WKB."""
        return self._kept(key, make, shapely.to_wkb, shapely.from_wkb)

    def curves(self, key: object, make: Callable[[], list[Curve]]) -> list[Curve]:
        """Return lines and arcs, which are kept as JSON."""
        return _curves(self.data(key, lambda: _rows(make())))

    def projection(self, key: object, make: Callable[[], Projection]) -> Projection:
        """Return a view's curves and cut faces."""

        def rows() -> Any:
            made = make()
            return _rows(made.curves), [(cut.region.wkb_hex, cut.metal, cut.pattern) for cut in made.cuts]

        curves, cuts = self.data(key, rows)
        return Projection(_curves(curves), [CutFace(shapely.from_wkb(region), *rest) for region, *rest in cuts])


def _rows(curves: Iterable[Curve]) -> list[Any]:
    return [
        (each.pen, [(at.real, at.imag) for at in each.points])
        if isinstance(each, Stroke)
        else (each.pen, (each.centre.real, each.centre.imag), each.radius, each.start, each.sweep)
        for each in curves
    ]


def _curves(rows: Iterable[Any]) -> list[Curve]:
    curves: list[Curve] = []
    for pen, points, *arc in rows:
        if arc:
            radius, start, sweep = arc
            curves.append(Arc(complex(*points), radius, start, sweep, pen))
        else:
            curves.append(Stroke(tuple(complex(*at) for at in points), pen))
    return curves
