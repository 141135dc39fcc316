"""Shafts and what turns with them: wheels, pulleys, couplings and screws."""
