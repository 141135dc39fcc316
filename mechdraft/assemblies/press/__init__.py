"""Presses: their pieces as parts in their places, and their sheets."""
