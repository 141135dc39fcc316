"""The open and the closed frame, and the head that both have."""
