"""Teeth, their table of data, and racks."""
