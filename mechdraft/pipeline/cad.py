"""Loading CadQuery, which takes seconds."""

import sys
from importlib import import_module
from types import ModuleType
from typing import Any

from mechdraft.errors import BuildError
from mechdraft.language.messages import message


class _Deferred(ModuleType):
    """Stands for a module, which loads when something of it is first asked for."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]
        return getattr(import_module(self.__name__), name)


def _remedy() -> str:
    """Return the usual cure on this system."""
    if sys.platform == "win32":
        return message(
            "On Windows it needs the Microsoft Visual C++ runtime: winget install Microsoft.VCRedist.2015+.x64"
        )
    if sys.platform == "linux":
        return message("On Debian or Ubuntu it needs: apt-get install libgl1 libx11-6")
    return message("Install it again: python -m pip install --force-reinstall cadquery")


def load_cad() -> None:
    """Import CadQuery, or say what it lacks.

    OCP imports the whole of `vtk` and uses none of it, which is a fifth of the time; so that is put off.
    """
    stand_in = sys.modules.setdefault("vtk", _Deferred("vtk"))
    try:
        import_module("cadquery")
    except (ImportError, OSError) as error:
        raise BuildError(message("CadQuery does not load: {error}. {remedy}", error=error, remedy=_remedy())) from None
    finally:
        if isinstance(stand_in, _Deferred):
            sys.modules.pop("vtk", None)
