"""Turned parts as plain data: rows of lands along +Z from the origin, and what is cut into them."""
