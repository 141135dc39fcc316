"""Mechanisms whose die turns.

The inner slide's link has its origin on the die's face, and the outer one's on its own face. The inner slide runs
between the outer one's two cheeks and two guide walls.
"""
