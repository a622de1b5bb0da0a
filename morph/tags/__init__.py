"""Prague positional tags, their other spellings, and patterns over them (docs/tags.md)."""

from morph.tags.inventory import compact, explain, narrow, positional, widen
from morph.tags.pattern import Pattern

__all__ = ["Pattern", "compact", "explain", "narrow", "positional", "widen"]
