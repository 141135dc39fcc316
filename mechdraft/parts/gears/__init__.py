"""Teeth, racks and pulleys."""
