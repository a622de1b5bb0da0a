"""Costs of lemmas and tags: negative natural logarithms of their relative frequencies."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from math import exp, inf, log, prod
from pathlib import Path

from morph.errors import FormatError
from morph.files import read_records
from morph.sources import Cell, Table, Word
from morph.tags.positions import VARIANT

LEMMA_FREQUENCIES = "lemma-frequencies.tsv"
TAG_FREQUENCIES = "tag-frequencies.tsv"

SMOOTHING = 200  # the weight, in tokens, of a tag's positions taken one by one
CLOSED_CLASSES = "PC"
LEAST_SHARE = 0.15  # of an even one
RANK_COST = 0.5
VARIANT_COSTS = {"-": 0.0, "1": 0.5, "2": 2.0, "8": 2.0}
RARE_VARIANT_COST = 4.0


def read_counts(paths: Iterable[Path]) -> Counter[str]:
    """Lines of a key and a count. A key of several fields is joined by one space."""
    counts: Counter[str] = Counter()
    for path in paths:
        for place, record in read_records(path):
            *key, count = record.split()
            if not key or not count.isdecimal():
                raise FormatError(f"expected a count at the end of {record!r}", place)
            counts[" ".join(key)] += int(count)
    return counts


class LemmaCosts:
    def __init__(self, counts: Mapping[str, int]) -> None:
        self._counts = counts
        self._total = sum(counts.values()) + 1

    def of_word(self, word: Word) -> int:
        """A whole number, since only words of equal cost can share states."""
        count = self._counts.get(f"{word.entry.lemma} {word.table.part_of_speech}", 0)
        return round(log(self._total / (count + 1)))


def _own_cost(cell: Cell) -> float:
    return VARIANT_COSTS.get(cell.tag[VARIANT], RARE_VARIANT_COST) + RANK_COST * cell.rank


class TagCosts:
    """The cost of a tag within its part of speech."""

    def __init__(self, counts: Mapping[str, int]) -> None:
        self._tags: Counter[str] = Counter()
        self._values: Counter[tuple[str, int, str]] = Counter()
        for tag, count in counts.items():
            self._tags[tag[:VARIANT]] += count
            for position, value in enumerate(tag[:VARIANT]):
                self._values[tag[0], position, value] += count
        self._costs: dict[str, float] = {}

    def of_table(self, table: Table) -> list[float]:
        """The cost of each cell among those of its word.

        A pronoun or numeral has tags of its own, of which a small corpus says too little (mnou), so
        none of its standard cells is taken to be very rare.
        """
        costs = [self.of_cell(cell) for cell in table.cells]
        # To the nearest whole, so that similar tables still share states.
        total = round(log(sum(exp(-cost) for cost in costs)))
        most = log(len(costs) / LEAST_SHARE) if table.part_of_speech in CLOSED_CLASSES else inf
        return [
            max(min(cost + total, most + _own_cost(cell)), 0.0)
            for cost, cell in zip(costs, table.cells, strict=True)
        ]

    def of_cell(self, cell: Cell) -> float:
        tag = cell.tag[:VARIANT]
        if tag not in self._costs:
            self._costs[tag] = self._estimate(tag)
        return self._costs[tag] + _own_cost(cell)

    def _estimate(self, tag: str) -> float:
        total = self._values[tag[0], 0, tag[0]]
        by_position = prod(
            (self._values[tag[0], at, value] + 1) / (total + 1) for at, value in enumerate(tag)
        )
        return min(-log((self._tags[tag] + SMOOTHING * by_position) / (total + SMOOTHING)), 18.0)
