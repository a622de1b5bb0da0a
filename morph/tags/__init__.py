"""Prague positional tags, and patterns over them."""

from morph.tags.pattern import Pattern

__all__ = ["Pattern"]
