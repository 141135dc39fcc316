"""A motor on a slide, V-belts, a reducer and a coupling, in the reducer's coordinates. The output points along +Y."""
