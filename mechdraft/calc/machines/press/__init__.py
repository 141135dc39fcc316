"""Mechanical presses: what they all share, and a module or a folder for each main mechanism."""
