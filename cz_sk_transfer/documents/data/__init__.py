"""Data in named fields, of which only some hold people's text: feeds, tables and programs' strings."""
