"""Spur, helical and herringbone pairs, with a module for each way of sizing them."""
