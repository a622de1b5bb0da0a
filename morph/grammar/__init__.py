"""Paradigms and lexicons as text, and the ending tables that they define (docs/languages.md)."""

from morph.grammar.inflection import Cell, Grammar, Table, Word
from morph.grammar.lexicon import Entry, bare_lemma, read_entries
from morph.grammar.sources import Sources

__all__ = ["Cell", "Entry", "Grammar", "Sources", "Table", "Word", "bare_lemma", "read_entries"]
