"""The point machine's calculation: motor, gears, shafts, clutch, dog and gate."""
