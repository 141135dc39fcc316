"""Elements and stages as products of their own."""
