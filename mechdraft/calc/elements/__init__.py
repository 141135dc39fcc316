"""Machine elements, each written once. Where a textbook's method differs, that is an argument."""
