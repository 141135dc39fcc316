"""A drive: shafts with axes in space, joined by stages. Speeds, torques, loads and places follow from its list."""
