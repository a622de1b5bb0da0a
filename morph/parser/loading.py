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


class Parser(Protocol):
    def attach(self, readings: Sequence[Reading]) -> list[Edge]:
        """For each word of a tagged sentence, its head (1 is the first word, 0 the root) and relation."""


def load_parser(language: str, path: str | os.PathLike[str] | None = None) -> Parser:
    """The language's shipped parser, or a trained file."""
    if path is not None:
        return StatisticalParser(Path(path), language)
    shipped = data_path(f"weights/{language}.parser")
    if not shipped.exists():
        raise ModelError(f"no parser is shipped for {language!r}: train one, and name its file")
    return StatisticalParser(shipped, language)
