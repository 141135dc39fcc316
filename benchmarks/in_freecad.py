"""Run by FreeCAD's own Python: notes the name and the solids' volumes of each body in the STEP files of a list."""

import json
import os
from pathlib import Path

import FreeCAD
import Import

job = Path(os.environ["MECHDRAFT_STEP_LIST"])
FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document").SetBool("DuplicateLabels", True)
found = {}
for path in json.loads(job.read_text()):
    document = FreeCAD.newDocument()
    Import.insert(path, document.Name, merge=False, useLinkGroup=False)  # without these, 0.20 crashes on any assembly
    bodies = [body for body in document.Objects if body.TypeId == "Part::Feature"]
    found[path] = [[body.Label, [solid.Volume for solid in body.Shape.Solids], body.Shape.isValid()] for body in bodies]
    FreeCAD.closeDocument(document.Name)
job.write_text(json.dumps({"version": ".".join(FreeCAD.Version()[:3]), "files": found}))
