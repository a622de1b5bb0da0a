"""Prague tags in the terms of Universal Dependencies. See docs/universal-dependencies.md."""

from morph.ud.converter import SyntacticWord, convert

__all__ = ["SyntacticWord", "convert"]
