"""Housings, pedestals, and the rings and covers that sit in their bores."""
