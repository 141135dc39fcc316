"""The main mechanisms. `base` says what each must do, and `registry` lists them."""
