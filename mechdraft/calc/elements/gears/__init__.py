"""Involute teeth: their geometry and their strength."""
