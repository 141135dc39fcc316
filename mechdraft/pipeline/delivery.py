"""Moving a finished build into the user's folder.

The folder's manifest holds a checksum of each file that mechdraft wrote. Only such a file, unchanged since, is ever
replaced or removed: any other that is in the way is kept under a new name. A file that another program holds stays as
it is, and its successor is put beside it. Any other failure undoes the whole delivery.
"""

import hashlib
import json
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, count
from pathlib import Path

from mechdraft.errors import BuildError, DesignError
from mechdraft.language.messages import message, system_cause
from mechdraft.pipeline.file_access import move_new, patiently, work_folder_in

MANIFEST = ".mechdraft-files.json"

Manifest = dict[str, dict[str, str]]
"""For each file, its "sha256" and the "design" that it came from."""


@dataclass
class Delivery:
    """What the user should be told, and the files that are still the old ones because they were held."""

    notices: list[str] = field(default_factory=list)
    locked: list[str] = field(default_factory=list)


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def files_in(folder: Path) -> list[str]:
    """Return the relative paths of all files under a folder, sorted."""
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def _own_files(folder: Path) -> tuple[Manifest, set[str]]:
    """Return the entries of the files that are still as they were written, and the names of those that are held.

    One that is held so that it cannot be read keeps its entry, to be judged by a later delivery.
    """
    own: Manifest = {}
    unreadable = set()
    try:
        listed = json.loads(patiently((folder / MANIFEST).read_bytes))
        entries = {name: {"sha256": entry["sha256"], "design": entry["design"]} for name, entry in listed.items()}
    except (OSError, ValueError, TypeError, KeyError, AttributeError):
        return {}, set()
    for name, entry in entries.items():
        path = folder / name
        with suppress(OSError, ValueError):
            if path.resolve().is_relative_to(folder.resolve()) and path.is_file():
                try:
                    if patiently(partial(_checksum, path)) == entry["sha256"]:
                        own[name] = entry
                except PermissionError:
                    own[name] = entry
                    unreadable.add(name)
    return own, unreadable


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
            raise DesignError(message("--output: {folder} is a file, not a folder", folder=folder))
        yield
    except OSError as error:
        path, cause = error.filename or folder, system_cause(error)
        raise BuildError(message("cannot write {path}: {cause}", path=path, cause=cause)) from error


def deliver_bytes(folder: Path, files: Mapping[str, bytes | None]) -> list[str]:
    """Write files that belong to no one design, and return the notices. One that is None is removed, if it is ours."""
    folder.mkdir(parents=True, exist_ok=True)
    with work_folder_in(folder) as work_folder:
        (staging := work_folder / "files").mkdir()
        for file, content in files.items():
            if content is not None:
                (staging / file).write_bytes(content)
        return deliver(staging, folder, work_folder, design="", whole=False, gone=list(files)).notices


def deliver(
    staging: Path, folder: Path, discard_folder: Path, design: str, whole: bool, gone: Collection[str] = ()
) -> Delivery:
    """Move the staged files into the folder.

    A `whole` build also removes the files of earlier builds that it has not made; any other, those that are `gone`.
    """
    fresh = files_in(staging)
    mover = _Mover(folder, discard_folder)
    manifest = mover.manifest
    try:
        for name in list(manifest):
            if name not in fresh and (whole or name in gone or _stands_in_for(name) in fresh):
                mover.remove(name)
        others = [entry for name, entry in manifest.items() if name not in fresh and not whole]
        if stale := sum(entry["design"] not in (design, "") for entry in others if design):
            mover.delivery.notices.append(
                message(
                    "{count} files in {folder} are from another design; a whole build replaces them",
                    count=stale,
                    folder=folder,
                )
            )
        for name in fresh:
            mover.put(staging / name, name, {"sha256": patiently(partial(_checksum, staging / name)), "design": design})
        (staging / MANIFEST).write_text(json.dumps(manifest, indent=1), encoding="utf-8")
        mover.put(staging / MANIFEST, MANIFEST, {})
    except BaseException:  # a full disk, Ctrl-C
        mover.undo()
        raise
    return mover.delivery


def _stands_in_for(name: str) -> str:
    """Return the name of the held file that this one was put beside, or else its own."""
    return re.sub(r"\.new(-\d+)?(?=\.\w+$)", "", name)


class _Mover:
    """Changes a folder file by file. It keeps `manifest` in step, and remembers each move so as to undo it."""

    def __init__(self, folder: Path, discard_folder: Path) -> None:
        self._folder = folder
        self._discard_folder = discard_folder
        self._moves: list[tuple[Path, Path]] = []
        self.manifest, self._unreadable = _own_files(folder)
        self.delivery = Delivery()

    def remove(self, name: str) -> None:
        """Take away one of our own files."""
        if self._cleared(name):
            del self.manifest[name]
        else:
            self.delivery.notices.append(
                message("{name} is out of date, but is open in another program and was not removed", name=name)
            )

    def put(self, source: Path, name: str, entry: dict[str, str]) -> None:
        """Put a new file in its place; or beside that, if the file there is held and differs from it."""
        target = self._folder / name
        unchanged = self.manifest.get(name, {}).get("sha256") == entry.get("sha256", "")
        if unchanged and name not in self._unreadable:
            self.manifest[name] = entry
            return
        if not self._cleared(name):
            if name.startswith("."):  # a cache, or a list, that the next build does without
                return
            marks = chain(["new"], (f"new-{number}" for number in count(2)))
            target = _free_name(target, marks)
            self.delivery.locked.append(name)
            self.delivery.notices.append(
                message(
                    "{name} is open in another program or is protected, so it is still the old one; the new one is "
                    "{new}",
                    name=name,
                    new=target.name,
                )
            )
        target.parent.mkdir(exist_ok=True)
        self._moves.append((source, target))
        move_new(source, target)
        self.manifest[target.relative_to(self._folder).as_posix()] = entry

    def undo(self) -> None:
        """Move everything back."""
        for source, target in reversed(self._moves):
            with suppress(OSError):
                patiently(partial(target.replace, source))

    def _cleared(self, name: str) -> bool:
        """Move away what is at a name: our own file to be discarded, any other to a new name. False if it is held."""
        path = self._folder / name
        if not (path.exists() or path.is_symlink()):
            return True
        if name in self._unreadable:
            return False
        own = name in self.manifest or (name.startswith(".mechdraft-") and path.is_file())
        if own:
            aside = self._discard_folder / str(len(self._moves))
        else:
            aside = _free_name(path, (f"kept-{number}" for number in count(1)))
        self._moves.append((path, aside))
        try:
            patiently(partial(path.rename, aside))
        except PermissionError:
            self._moves.pop()
            return False
        if not own:
            self.delivery.notices.append(
                message("{name} was not as mechdraft wrote it, and is kept as {kept}", name=name, kept=aside.name)
            )
        return True


def _free_name(path: Path, marks: Iterable[str]) -> Path:
    """Return the path with the first mark before its ending with which it names nothing yet."""
    return next(marked for mark in marks if not (marked := path.with_stem(f"{path.stem}.{mark}")).exists())
