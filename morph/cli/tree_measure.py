"""The part of `morph eval` that measures trees."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import click

from morph.corpus import Sentence, Word
from morph.corpus.treebank import tree_of
from morph.errors import FormatError
from morph.parser import Parser
from morph.parser.evaluation import TreeEvaluation
from morph.tagger import Tagger
from morph.tags.positions import LENGTH
from morph.trees import NO_HEAD, Edge

# A predicted edge with its word's number, since the two files may split sentences differently.
Placed = tuple[int, Edge]


class TreeMeasure:
    """Unless a parser was asked for, missing or broken trees do not stop the measuring of tags."""

    def __init__(self, is_required: bool) -> None:
        self.parser: Parser | None = None
        self._is_required = is_required
        self._evaluation = TreeEvaluation()
        self._faults: list[FormatError] = []

    def run(self, tagger: Tagger, sentence: Sentence) -> None:
        if self.parser and (gold := self._tree(sentence)):
            readings = tagger.choose(sentence.forms)
            if self._is_required or len(readings[0].tag) == LENGTH:  # the shipped parser knows no other tags
                self._evaluation.run(self.parser, readings, gold)

    def with_edges(self, predicted: Sentence) -> Iterator[tuple[Word, Placed | None]]:
        edges = self._tree(predicted, partial=True)
        for at, word in enumerate(predicted.words):
            yield word, (at + 1, edges[at]) if edges else None

    def compare(self, predicted: Sequence[Placed | None], sentence: Sentence) -> None:
        if (any(predicted) or self._evaluation.tokens) and (gold := self._tree(sentence)):
            self._evaluation.add([_moved(placed, number) for number, placed in enumerate(predicted, 1)], gold)

    def figures(self) -> dict[str, Any]:
        if self._faults:
            click.echo(
                f"Broken trees left out: {len(self._faults):,}. The first: {self._faults[0]}", err=True
            )
        if self._is_required and not self._evaluation.tokens:
            raise FormatError("the corpus has no trees; they are read from CoNLL-U and CSTS")
        return {"trees": self._evaluation.figures()} if self._evaluation.tokens else {}

    def _tree(self, sentence: Sentence, partial: bool = False) -> list[Edge] | None:
        try:
            return tree_of(sentence, partial=partial)
        except FormatError as fault:
            if self._is_required:
                raise
            self._faults.append(fault)
            return None


def _moved(placed: Placed | None, number: int) -> Edge:
    if placed is None:
        return NO_HEAD, ""
    own, (head, relation) = placed
    return head if head <= 0 else head + number - own or NO_HEAD, relation
