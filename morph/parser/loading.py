"""Open a parser."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Protocol

from morph.errors import ModelError
from morph.parser.statistical import StatisticalParser
from morph.reading import Reading
from morph.resources import data_path
from morph.trees import Edge

STATISTICAL, RULES, BOUND = PARSERS = ("statistical", "rules", "bound")
RULES_SUFFIX = ".rules"


class Parser(Protocol):
    def attach(self, readings: Sequence[Reading]) -> list[Edge]:
        """For each word of a tagged sentence, its head (1 is the first word, 0 the root) and relation."""


def shipped_path(language: str) -> Path:
    return data_path(f"weights/{language}.parser")


def gives_forest(name: str | None) -> bool:
    return name is not None and (name == RULES or name.endswith(RULES_SUFFIX))


def load_parser(
    language: str, name_or_path: str | os.PathLike[str] | None = None, encoding: str | None = None
) -> Parser:
    """The language's default parser, another shipped one by name, a trained file, or a file of rules."""
    if name_or_path in (None, STATISTICAL):
        return _statistical(language)
    path = Path(str(name_or_path))
    if name_or_path in PARSERS:
        path, encoding = data_path(f"paradigms/{language}/rules/syntax.rules"), None
        if not path.is_file():
            raise ModelError(f"no rules of syntax are shipped for {language!r}: name a file of your own")
    elif not path.exists():
        raise ModelError(f"{path}: neither a parser ({', '.join(PARSERS)}) nor a file")
    if path.suffix != RULES_SUFFIX:
        return StatisticalParser(path, language)
    from morph.parser.by_rules import BoundParser, RuleParser

    rules = RuleParser(path, encoding)
    return BoundParser(rules, _statistical(language)) if name_or_path == BOUND else rules


def _statistical(language: str) -> StatisticalParser:
    if not shipped_path(language).is_file():
        raise ModelError(f"no parser is shipped for {language!r}: train one, and name its file")
    return StatisticalParser(shipped_path(language), language)
