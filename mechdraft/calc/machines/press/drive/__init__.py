"""The drive, from the main shaft back to the motor."""
