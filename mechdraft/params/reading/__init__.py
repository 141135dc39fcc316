"""Users' files, tables, spellings and units."""
