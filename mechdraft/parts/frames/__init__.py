"""Welded frames and their anchors."""
