"""Whole sheets: their layout, forms and tables, and the checker."""
