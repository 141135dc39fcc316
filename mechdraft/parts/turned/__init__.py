"""Turned parts: one description gives the solid, the views and every dimension."""
