"""The motor, belts, reducer and coupling that drive a machine."""
