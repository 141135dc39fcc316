"""Bought items, simplified but true in their mounting sizes."""
