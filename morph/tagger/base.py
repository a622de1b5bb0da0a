"""The interface of all taggers, and what they learn from."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import NamedTuple

from morph.reading import Reading

Analyze = Callable[[str], list[Reading]]
# For each word of a sentence, the readings that are left: at least one, the likeliest first.
Lattice = list[list[Reading]]


class Tagger(ABC):
    """Threads may share one."""

    def __init__(self, analyze: Analyze) -> None:
        self.analyze = analyze

    def choose(self, forms: Sequence[str]) -> list[Reading]:
        """One reading for each word of a sentence."""
        return self.pick([self.analyze(form) for form in forms])

    @abstractmethod
    def pick(self, lattice: Lattice) -> list[Reading]:
        """One of the given readings for each word."""


class Example(NamedTuple):
    """A training sentence. `right` has a byte for each reading: 1 if the corpus agrees with it."""

    lattice: Lattice
    right: list[bytes]
    weight: float = 1.0  # how often, on average, an epoch uses it

    @property
    def readings(self) -> list[Reading]:
        return [readings[marks.index(1)] for readings, marks in zip(self.lattice, self.right, strict=True)]
