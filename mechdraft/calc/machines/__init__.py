"""A module or a folder for each kind: its duty, and the stages and elements that it strings together."""
