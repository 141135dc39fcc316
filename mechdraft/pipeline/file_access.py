"""Files as Windows treats them: another program may hold one, and a new folder's access list goes with its files."""

import secrets
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8, 1.5)
"""Seconds between tries. A virus scanner or an indexer lets go of a new file within them; a viewer does not."""

T = TypeVar("T")


def patiently(action: Callable[[], T]) -> T:
    """Do something to a file, and try again for a few seconds while it is refused."""
    for pause in PAUSES:
        with suppress(PermissionError):
            return action()
        time.sleep(pause)
    return action()


def move_new(source: Path, target: Path) -> None:
    """Move a file or a folder that has just been made. If something holds it for long, it is copied."""
    try:
        patiently(lambda: source.rename(target))
    except PermissionError:
        if source.is_dir():
            shutil.copytree(source, target)
        else:
            shutil.copyfile(source, target)


@contextmanager
def work_folder_in(folder: Path) -> Iterator[Path]:
    """Make a hidden folder for files that will be moved into `folder`, and remove it afterwards.

    It inherits the access rights of `folder`. One from `tempfile` is its owner's alone, and on Windows so are the
    files that are moved out of it.
    """
    path = folder.resolve() / f".building-{secrets.token_hex(4)}"
    path.mkdir()
    try:
        yield path
    finally:
        shutil.rmtree(path, ignore_errors=True)
        if path.exists():
            with suppress(OSError):
                patiently(lambda: shutil.rmtree(path))
