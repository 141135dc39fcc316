"""Solids, contours, meshes and holes, from which parts are made."""
