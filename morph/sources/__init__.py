"""Paradigms and lexicons as text, and the ending tables that they define (docs/languages.md)."""

from morph.lemmas import bare_lemma
from morph.sources.inflection import Cell, Grammar, Table, Word
from morph.sources.language import Sources
from morph.sources.lexicon import Entry, read_entries

__all__ = ["Cell", "Entry", "Grammar", "Sources", "Table", "Word", "bare_lemma", "read_entries"]
