"""Taggers, which pick one of the analyzer's readings for each word of a sentence (docs/tagging.md)."""

from morph.tagger.base import Tagger, Verdict
from morph.tagger.loading import METHODS, load_tagger

__all__ = ["METHODS", "Tagger", "Verdict", "load_tagger"]
