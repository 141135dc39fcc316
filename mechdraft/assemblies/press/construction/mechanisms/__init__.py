"""The pieces and poses of the main mechanisms. `registry` lists them."""
