"""The rack pusher's sizing."""
