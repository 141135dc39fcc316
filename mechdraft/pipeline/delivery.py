"""Moving a finished build into the user's folder, all of it or none.

The folder's manifest holds a checksum of each file that mechdraft wrote. Only such a file, unchanged since, is ever
replaced or removed: any other that is in the way is kept under a new name.
"""

import hashlib
import json
import tempfile
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from mechdraft.errors import BuildError, DesignError

MANIFEST = ".mechdraft-files.json"


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def files_in(folder: Path) -> list[str]:
    """Return the relative paths of all files under a folder, sorted."""
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def _own_files(folder: Path) -> tuple[dict[str, str], dict[str, str]]:
    """Return the checksums of the files that are still as they were written, and the design that each came from."""
    try:
        listed = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))
        inside = {
            name: entry for name, entry in listed.items() if (folder / name).resolve().is_relative_to(folder.resolve())
        }
        own = {
            name: entry
            for name, entry in inside.items()
            if (folder / name).is_file() and _checksum(folder / name) == entry["sha256"]
        }
        checksums = {name: entry["sha256"] for name, entry in own.items()}
        designs = {name: entry["design"] for name, entry in own.items()}
        return checksums, designs
    except (OSError, ValueError, TypeError, KeyError, AttributeError):
        return {}, {}


def is_whole(folder: Path) -> bool:
    """Tell whether every file that mechdraft wrote there is still there."""
    return all(
        (folder / name).is_file()
        for name in json.loads((folder / MANIFEST).read_text(encoding="utf-8"))
        if name[0] != "."
    )


@contextmanager
def writing(folder: Path) -> Iterator[None]:
    """Give a full disk, a read-only folder and their like a plain message."""
    try:
        if folder.exists() and not folder.is_dir():
            raise DesignError(f"--output: {folder} is a file, not a folder")
        yield
    except OSError as error:
        raise BuildError(f"cannot write {error.filename or folder}: {error.strerror or error}") from error


def deliver_bytes(folder: Path, files: Mapping[str, bytes | None]) -> list[str]:
    """Write files that belong to no one design. One that is None is removed, if mechdraft wrote it."""
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".building-", dir=folder, ignore_cleanup_errors=True) as name:
        (staging := Path(name) / "files").mkdir()
        for file, content in files.items():
            if content is not None:
                (staging / file).write_bytes(content)
        return deliver(staging, folder, Path(name), design="", whole=False, gone=list(files))


def deliver(
    staging: Path, folder: Path, discard_folder: Path, design: str, whole: bool, gone: Collection[str] = ()
) -> list[str]:
    """Move the staged files into the folder, and return what the user should be told.

    A `whole` build also removes the files of earlier builds that it has not made; any other, those that are `gone`.
    """
    checksums, designs = _own_files(folder)
    fresh = files_in(staging)
    notices = []
    earlier = [name for name in checksums if name not in fresh]
    manifest = {
        name: {"sha256": checksums[name], "design": designs[name]} for name in earlier if not (whole or name in gone)
    }
    if stale := sum(entry["design"] not in (design, "") for entry in manifest.values() if design):
        notices.append(f"{stale} files in {folder} are from another design; a whole build replaces them")
    manifest |= {name: {"sha256": _checksum(staging / name), "design": design} for name in fresh}
    (staging / MANIFEST).write_text(json.dumps(manifest, indent=1), encoding="utf-8")

    moves = [
        (folder / name, discard_folder / f"old-{index}") for index, name in enumerate(earlier) if name not in manifest
    ]
    for index, name in enumerate([*fresh, MANIFEST]):
        target = folder / name
        if name in checksums or (name.startswith(".mechdraft-") and target.is_file()):
            moves.append((target, discard_folder / str(index)))
        elif target.exists() or target.is_symlink():
            kept = next(path for n in count(1) if not (path := target.with_stem(f"{target.stem}.kept-{n}")).exists())
            moves.append((target, kept))
            notices.append(f"{name} was not as mechdraft wrote it, and is kept as {kept.name}")
        moves.append((staging / name, target))
    _move_all(moves)
    return notices


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    done = []
    try:
        for source, target in moves:
            target.parent.mkdir(exist_ok=True)
            source.rename(target)
            done.append((source, target))
    except BaseException:  # a file that is open on Windows, a full disk, Ctrl-C
        for source, target in reversed(done):
            with suppress(OSError):
                target.rename(source)
        raise
