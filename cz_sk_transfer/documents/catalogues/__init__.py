"""The files of translators' tools, which hold both languages."""
