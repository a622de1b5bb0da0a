"""The trained parser, and its file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from morph.errors import ModelError
from morph.image.container import Container
from morph.parser.beam.labelling import Labelling
from morph.parser.beam.search import Search
from morph.parser.beam.table import Table
from morph.parser.beam.words import describe
from morph.reading import Reading
from morph.trees import ROOT, Edge

KIND, VERSION = "parser", 1
ACTIONS = 4
WIDEST_BEAM = 1024
# A longer sentence is parsed in pieces, which bounds the memory. Each hangs on the first one's root.
LONGEST_PIECE = 300
PIECE_RELATION = "parataxis"
BREAKS = (".!?;:", ",")


class StatisticalParser:
    """Threads may share one."""

    def __init__(self, path: Path, language: str) -> None:
        self._file = file = Container(path, KIND, VERSION)
        if (own := file.text("language")) not in ("", language):
            raise ModelError(f"{path}: a parser for {own!r}, used with {language!r}")
        self.relations = file.lines("relations")
        try:
            width, margin = map(int, file.lines("beam"))
            # Half of training's beam parses as well, since averaged weights err less than those in training.
            self._width, self._margin = (width + 1) // 2, margin // 2
            if not (0 < self._width <= WIDEST_BEAM and 0 <= self._margin < 1 << 31 and self.relations):
                raise ValueError("its settings")
            self._transitions = self._table("transition", ACTIONS)
            self._relations = self._table("relation", len(self.relations))
        except ValueError as error:
            raise file.damaged(str(error)) from error
        self._idle: list[tuple[Search, Labelling]] = []  # a thread takes a pair for the time of a sentence

    def _table(self, name: str, classes: int) -> Table:
        weights = self._file.section(f"{name} weights")
        return Table(self._file.lines(f"{name} templates"), classes, weights)

    def attach(self, readings: Sequence[Reading], bound: Sequence[int] = ()) -> list[Edge]:
        """Each word's head and relation. `bound` may give each word a head to keep if it can, or 0."""
        if len(readings) <= LONGEST_PIECE:
            return self._attach(readings, list(bound)) if readings else []
        edges: list[Edge] = []
        root = 0
        for start, end in pieces(readings):
            inside = [head - start if start < head <= end else 0 for head in bound[start:end]]
            for head, relation in self._attach(readings[start:end], inside):
                if head or not root:
                    edges.append((head and head + start, relation))
                    root = root if head else len(edges)
                else:
                    edges.append((root, PIECE_RELATION))
        return edges

    def _attach(self, readings: Sequence[Reading], bound: list[int]) -> list[Edge]:
        if len(readings) == 1:
            return [(0, ROOT)]
        try:
            search, labelling = self._idle.pop()
        except IndexError:
            search = Search(self._transitions, self._width, self._margin)
            labelling = Labelling(self._relations, len(self.relations), LONGEST_PIECE)
        words = describe(readings)
        heads = search.heads(words, bound)
        edges = labelling.edges(words, heads, self.relations)
        self._idle.append((search, labelling))
        return edges


def pieces(readings: Sequence[Reading]) -> Iterator[tuple[int, int]]:
    """Cut after the strongest punctuation in the second half of each piece."""
    start = 0
    while len(readings) - start > LONGEST_PIECE:
        ends = range(start + LONGEST_PIECE, start + LONGEST_PIECE // 2, -1)
        end = next((end for marks in BREAKS for end in ends if readings[end - 1].form in marks), ends[0])
        yield start, end
        start = end
    yield start, len(readings)
