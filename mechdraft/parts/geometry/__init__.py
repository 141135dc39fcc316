"""Solids, loops, meshes and holes, from which parts are made."""
