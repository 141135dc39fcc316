"""The parts' cache between two builds: one hidden archive in the output folder."""

import hashlib
import re
import zipfile
import zlib
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from mechdraft.params.design import Design

ARCHIVE = ".mechdraft-solids.zip"
_ENTRY = re.compile(r"[0-9a-f]{24}")


def _fingerprint(design: Design) -> bytes:
    """Hash all that the geometry depends on: the design without its wording, and the code as it is installed."""
    package = Path(__file__).parent.parent
    cad = find_spec("cadquery")
    files = [
        *sorted(package.rglob("*.py")),
        *sorted(package.rglob("*.csv")),
        *([Path(cad.origin)] if cad and cad.origin else []),
    ]
    code = [(state.st_size, state.st_mtime_ns) for state in map(Path.stat, files)]
    geometry = design.model_dump_json(exclude={"title", "output", "language", "standard"})
    return hashlib.sha256(f"{geometry}{code}".encode()).hexdigest().encode()


def unpack(design: Design, folder: Path, cache_folder: Path) -> None:
    """Fill the cache from the output folder's archive.

    An archive of another geometry, or a damaged one, is passed over.
    """
    contents = {}
    damage = (OSError, ValueError, RuntimeError, EOFError, zipfile.BadZipFile, zlib.error)
    with suppress(*damage), zipfile.ZipFile(folder / ARCHIVE) as archive:
        if archive.comment == _fingerprint(design):
            contents = {name: archive.read(name) for name in filter(_ENTRY.fullmatch, archive.namelist())}
    cache_folder.mkdir()
    for name, content in contents.items():
        (cache_folder / name).write_bytes(content)


def pack(design: Design, cache_folder: Path, folder: Path) -> None:
    """Store the cache as an archive, marked with the geometry's fingerprint."""
    if entries := sorted(path for path in cache_folder.iterdir() if _ENTRY.fullmatch(path.name)):
        with zipfile.ZipFile(folder / ARCHIVE, "w") as archive:
            archive.comment = _fingerprint(design)
            for path in entries:
                archive.writestr(zipfile.ZipInfo(path.name), path.read_bytes(), zipfile.ZIP_DEFLATED, compresslevel=1)
