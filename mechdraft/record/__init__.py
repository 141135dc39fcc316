"""Formulas that remember how they were computed, the record of a calculation, and its searches."""
