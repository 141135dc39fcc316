"""Dimensions, symbols and balloons, and the search for their places."""
