"""The clutch and the brake."""
