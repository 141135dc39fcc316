"""Projections and sections of solids."""
