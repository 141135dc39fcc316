"""The pieces of a press, from its calculated sizes.

The calculation weighs them, so nothing here may load a CAD library.

X runs from the front to the back, Y along the shafts and Z up from the floor; the slide's axis is Z.
"""
