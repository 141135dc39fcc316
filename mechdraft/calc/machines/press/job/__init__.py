"""The job that a press does, and the force that the press allows it."""
