"""The files that the workers have built, which are the only ones that the server gives out."""

import secrets
import shutil
from collections.abc import Iterable
from pathlib import Path


class BuiltFiles:
    """Groups of files, each in a folder that is named by a token which cannot be guessed."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._names: dict[str, set[str]] = {}

    def new_folder(self) -> Path:
        """Return the path of a folder for a new group. It is not yet made, and its name is the group's token."""
        return self._root / secrets.token_hex(12)

    def publish(self, folder: Path, names: Iterable[str]) -> str:
        """Allow these files of a `new_folder` to be served, and return their token."""
        self._names[folder.name] = set(names)
        return folder.name

    def path(self, token: str, name: str) -> Path | None:
        """Return the path of a published file, or None for any other name."""
        if name not in self._names.get(token, ()):
            return None
        return self._root / token / name

    def urls(self, token: str) -> list[str]:
        """Return the addresses of a group's files."""
        return [url_of(token, name) for name in sorted(self._names.get(token, ()))]

    def delete(self, token: str) -> None:
        """Delete a group's files, if there still are any."""
        if self._names.pop(token, None) is not None:
            shutil.rmtree(self._root / token, ignore_errors=True)


def url_of(token: str, name: str) -> str:
    """Return the address at which the server gives out a published file."""
    return f"/built/{token}/{name}"
