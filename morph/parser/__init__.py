"""Dependency parsers, which give each word of a tagged sentence a head and a relation (docs/parsing.md)."""

from morph.parser.loading import PARSERS, Parser, load_parser

__all__ = ["PARSERS", "Parser", "load_parser"]
