"""Parts described without a CAD library, so that a calculation can weigh and measure the machine that it lays out."""
