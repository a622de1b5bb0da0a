"""Names by kind, from registers and lists, joined to the induced lexicon of either language."""
