"""`index.html`: one file that shows a build's verdict, model, sheets and checks, and needs no network.

`scene` packs the solids, `sections` words the HTML, and the scripts in `static` run in the browser. The 3D viewer
among them is also that of the served page; `viewer_scripts` gives it and three.js to both.
"""

from mechdraft.exporters.page.document import write_page
from mechdraft.exporters.page.scene import Scene, scene_of

__all__ = ["Scene", "scene_of", "write_page"]
