"""Housings, pedestals and what closes them."""
