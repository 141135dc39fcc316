"""The open and the closed frame, and what both have."""
