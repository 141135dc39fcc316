"""Lighten a wheel of the point machine, and save it beside its pinion: `python examples/go_on_modelling.py
[FOLDER]`.
"""

import sys
from pathlib import Path

import cadquery as cq

import mechdraft

folder = Path(sys.argv[1] if len(sys.argv) > 1 else "out")
folder.mkdir(exist_ok=True)

machine = mechdraft.model({"kind": "point-machine", "variant": "03"})
wheel = machine.part("wheel-2")  # a cq.Workplane, with its axis on Z
pitch = machine.results["gear2.pitch_diameter"]
holes = cq.Workplane().polarArray(0.28 * pitch, 0, 360, 6).circle(0.06 * pitch).extrude(100, both=True)
lightened = wheel.cut(holes)
lightened.export(str(folder / "lightened-wheel.step"))

reducer = machine.assembly("reducer")  # a cq.Assembly, whose children are named by their ids
pair = cq.Assembly(name="pair")
pair.add(lightened, loc=reducer.objects["wheel-2"].loc, name="wheel", color=cq.Color("orange"))
pair.add(reducer.objects["pinion-shaft-1"])
pair.export(str(folder / "pair.step"))
print(f"{1 - lightened.val().Volume() / wheel.val().Volume():.0%} lighter")
