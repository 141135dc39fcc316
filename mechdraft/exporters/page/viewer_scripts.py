"""The scripts of the 3D viewer, for `index.html` and the served page: our module, and NiceGUI's three.js."""

import re
from importlib import resources
from importlib.util import find_spec
from pathlib import Path

from mechdraft.errors import BuildError
from mechdraft.language.messages import message

THREE_JS_IN_NICEGUI = "elements/scene/dist/index.js"
"""One module that imports nothing, and exports `THREE` and `OrbitControls`."""
REMEDY = message("install a version that has it: pip install --force-reinstall 'nicegui==4.2.*'")


def viewer_source() -> bytes:
    """Return the module that exports `createViewer`."""
    folder = resources.files(__package__) / "static"
    return "\n".join((folder / name).read_text(encoding="utf-8") for name in ("viewer.js", "exploded.js")).encode()


def three_js_source() -> bytes:
    """Return NiceGUI's bundle of three.js. NiceGUI is not imported, as that would slow every build."""
    spec = find_spec("nicegui")
    if spec is None or spec.origin is None:
        raise BuildError(
            message("the 3D view needs three.js from NiceGUI, which is not installed; {remedy}", remedy=REMEDY)
        )
    path = Path(spec.origin).parent / THREE_JS_IN_NICEGUI
    if not path.is_file():
        raise BuildError(
            message(
                "the 3D view needs three.js from NiceGUI, which has no {file}; {remedy}",
                file=THREE_JS_IN_NICEGUI,
                remedy=REMEDY,
            )
        )
    return path.read_bytes().partition(b"//# sourceMappingURL=")[0]  # the map is not shipped


def licence_notice(source: bytes) -> str:
    """Return the distinct licence comments of a script, to be shown in plain text beside its compressed copy."""
    comments = re.findall(rb"/\*\*\s+\* @license.*?\*/", source, re.DOTALL)
    return b"\n".join(dict.fromkeys(comments)).decode()
