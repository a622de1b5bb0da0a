"""The parsers that use the rules' `connect`: one gives a forest, and one binds the statistical parser."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from morph.errors import FormatError
from morph.parser.forest import build_forest
from morph.parser.statistical import StatisticalParser
from morph.reading import Reading
from morph.tagger.rules import Link, RuleSet
from morph.tagger.rules.syntax import PRIORITIES
from morph.trees import NO_HEAD, Edge

VERY_SAFE = 0


class RuleParser:
    def __init__(self, path: Path, encoding: str | None = None) -> None:
        self.rules = RuleSet.read([path], encoding)
        if not any(rule.connections for rule in self.rules.rules):
            raise FormatError(f"{path}: no rule has a connect")

    def forest(self, readings: Sequence[Reading]) -> list[Link | None]:
        """For each word its edge, with the priority and the rule, or None."""
        return build_forest(self.rules.links(readings), len(readings))

    def attach(self, readings: Sequence[Reading]) -> list[Edge]:
        return [(link.head, link.relation) if link else (NO_HEAD, "") for link in self.forest(readings)]

    def priorities(self, readings: Sequence[Reading]) -> list[str]:
        return [PRIORITIES[link.priority] if link else "" for link in self.forest(readings)]


class BoundParser:
    """The statistical parser, which has to keep the heads that very safe rules find."""

    def __init__(self, rules: RuleParser, statistical: StatisticalParser) -> None:
        self._rules = rules
        self._statistical = statistical

    def attach(self, readings: Sequence[Reading]) -> list[Edge]:
        bound = [
            link.head if link and link.priority == VERY_SAFE else 0 for link in self._rules.forest(readings)
        ]
        return self._statistical.attach(readings, bound)
