"""Corpus formats, in and out: vertical, CoNLL-U and CSTS. Everything streams, a sentence at a time."""

from morph.corpus.formats import READERS, WRITERS, format_of, read_corpus
from morph.corpus.sentence import Sentence, Word

__all__ = ["READERS", "WRITERS", "Sentence", "Word", "format_of", "read_corpus"]
