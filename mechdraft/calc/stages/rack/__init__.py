"""A pinion on a rack, with a module for each way of sizing it."""
