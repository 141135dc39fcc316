"""The local page of `mechdraft serve`. It shows what the library gives, and holds no engineering of its own."""
