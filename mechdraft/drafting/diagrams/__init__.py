"""Kinematic diagrams."""
