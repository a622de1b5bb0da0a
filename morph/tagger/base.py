"""The interface of all taggers, and what they learn from."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from morph.errors import MorphError
from morph.reading import Reading, Token
from morph.text.scanner import tokens_at

Analyze = Callable[[str], list[Reading]]
# For each word of a sentence, the readings that are left: at least one, the likeliest first.
Lattice = list[list[Reading]]


class Morphology(Protocol):
    """What a tagger needs of a model."""

    language: str
    path: Path

    def analyze(self, form: str, *, guess: bool = True) -> list[Reading]: ...


class Verdict(NamedTuple):
    """A chosen reading, the probability that it is right, and the likeliest of the word's other readings."""

    reading: Reading
    confidence: float
    second: Reading | None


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

    def tokens(self, forms: Sequence[str], spans: list[tuple[int, int]], confidence: bool) -> list[Token]:
        if confidence:
            pairs = zip(self.weigh(forms), spans, strict=True)
            return [Token(v.reading, start, end, v.confidence, v.second) for v, (start, end) in pairs]
        return tokens_at(self.choose(forms), spans)

    def weigh(self, forms: Sequence[str]) -> list[Verdict]:
        """What `choose` gives, with how sure the tagger is."""
        return self.verdicts([self.analyze(form) for form in forms])

    def verdicts(self, lattice: Lattice) -> list[Verdict]:
        """What `pick` gives, likewise."""
        raise MorphError("this tagger gives no confidence; perceptron, serial, subpos and union do")


class Example(NamedTuple):
    """A training sentence. `right` has a byte for each reading: 1 if the corpus agrees with it."""

    lattice: Lattice
    right: list[bytes]
    weight: float = 1.0  # how often, on average, an epoch uses it

    @property
    def readings(self) -> list[Reading]:
        return [readings[marks.index(1)] for readings, marks in zip(self.lattice, self.right, strict=True)]
