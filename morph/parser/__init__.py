"""Dependency parsers, which give each word of a tagged sentence a head and a relation (docs/parsing.md)."""

from morph.parser.loading import Parser, load_parser

__all__ = ["Parser", "load_parser"]
