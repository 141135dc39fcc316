"""Presses whose die turns: a screw in one slide, and its nut in another that lags behind it."""
