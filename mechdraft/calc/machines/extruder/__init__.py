"""The extruder drive's calculation. Places are in the reducer's coordinates, and the screw points along +Y."""
