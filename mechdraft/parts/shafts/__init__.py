"""Shafts, couplings and screws."""
