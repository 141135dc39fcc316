"""A shaft in its bearings."""
