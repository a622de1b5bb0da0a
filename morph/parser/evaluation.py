"""Measure a parser against a treebank. Punctuation counts, and a relation's subtype does not."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from morph.parser.by_rules import RuleParser
from morph.parser.loading import Parser
from morph.reading import Reading
from morph.tagger.evaluation import percent
from morph.tagger.rules.syntax import PRIORITIES
from morph.trees import NO_HEAD, Edge


class TreeEvaluation:
    """Counts that grow sentence by sentence."""

    def __init__(self) -> None:
        self.tokens = 0
        self._all: Counter[str] = Counter()
        self._by_priority: dict[int, Counter[str]] = defaultdict(Counter)
        self._by_rule: dict[str, Counter[str]] = defaultdict(Counter)
        self._by_relation: dict[str, Counter[str]] = defaultdict(Counter)

    def run(self, parser: Parser, readings: Sequence[Reading], gold: Sequence[Edge]) -> None:
        self.add(parser.attach(readings), gold)
        if isinstance(parser, RuleParser):
            for link, right in zip(parser.forest(readings), gold, strict=True):
                if link:
                    _count(self._by_priority[link.priority], (link.head, link.relation), right)
                    _count(self._by_rule[link.rule], (link.head, link.relation), right)

    def add(self, edges: Sequence[Edge], gold: Sequence[Edge]) -> None:
        self.tokens += len(gold)
        for edge, right in zip(edges, gold, strict=True):
            _count(self._all, edge, right)
            _count(self._by_relation[_universal(right[1])], edge, right)

    def figures(self) -> dict[str, Any]:
        """Percentages. By relation they are of the treebank's words, and by rule of the words attached."""
        relations = sorted(self._by_relation.items(), key=lambda item: (-item[1]["tokens"], item[0]))
        figures = {**_scores(self._all), "relations": {name: _scores(counts) for name, counts in relations}}
        if self._by_rule:
            figures["priorities"] = {
                PRIORITIES[n]: self._share(c) for n, c in sorted(self._by_priority.items())
            }
            figures["rules"] = {name: self._share(counts) for name, counts in sorted(self._by_rule.items())}
        return figures

    def _share(self, counts: Counter[str]) -> dict[str, Any]:
        return _scores(counts) | {"coverage": percent(counts["tokens"], self.tokens)}


def _count(counts: Counter[str], edge: Edge, right: Edge) -> None:
    counts["tokens"] += 1
    counts["coverage"] += edge[0] != NO_HEAD
    if edge[0] == right[0]:
        counts["uas"] += 1
        counts["las"] += _universal(edge[1]) == _universal(right[1]) or edge[0] == 0


def _scores(counts: Counter[str]) -> dict[str, Any]:
    tokens = counts["tokens"]
    return {"tokens": tokens} | {name: percent(counts[name], tokens) for name in ("coverage", "uas", "las")}


def _universal(relation: str) -> str:
    return relation.partition(":")[0]
