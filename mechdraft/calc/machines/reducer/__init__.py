"""A cylindrical reducer's calculation: gears, shafts, housing and oil.

Y runs along the shafts from the inner wall on the input's side. The slow pair stands next to that wall, so that each
pair is far from the end that drives it or that it drives.
"""
