"""A frame welded from channels."""
