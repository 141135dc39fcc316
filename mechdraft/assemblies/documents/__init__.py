"""The sheets, views and numbering of any product."""
