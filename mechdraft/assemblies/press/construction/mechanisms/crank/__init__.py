"""Mechanisms whose last link ends in an adjusting screw: the slider-crank, the knuckle and the yoke."""
