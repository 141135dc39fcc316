"""The slider-crank mechanism, with its adjustable rod and overload device."""
