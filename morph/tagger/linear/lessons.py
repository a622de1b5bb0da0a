"""Feed training sentences to a learner: shuffled, weighted, and with some templates hidden."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from random import Random

from morph.tagger.base import Example
from morph.tagger.linear.frame_index import FrameIndex
from morph.tagger.linear.outline import Spot, outline
from morph.tagger.linear.scoring import Template
from morph.tagger.linear.words import Word

LEAST_BITS, MOST_BITS = 16, 23

Report = Callable[[str], None]


class Lessons:
    def __init__(
        self, examples: Sequence[Example], frames: FrameIndex, seed: int, most_bits: int = MOST_BITS
    ) -> None:
        self.random = Random(seed)
        self.tokens = round(sum(example.weight * len(example.lattice) for example in examples))
        # A table of weights gets 16 to 32 places for each token.
        self.table_bits = max(LEAST_BITS, min(most_bits, self.tokens.bit_length() + 4))
        self._examples = examples
        self._frames = frames
        self._words: dict[int, Word] = {}  # by the identity of a list of readings, which examples share

    def epoch(self) -> Iterator[tuple[list[Spot], list[bytes]]]:
        order = [e for e in self._examples for _ in range(int(e.weight + self.random.random()))]
        self.random.shuffle(order)
        for example in order:
            for readings in example.lattice:
                if id(readings) not in self._words:
                    self._words[id(readings)] = Word(readings, self._frames)
            yield outline([self._words[id(readings)] for readings in example.lattice]), example.right

    def some_of(self, templates: list[Template], dropout: float) -> list[Template]:
        """A random part of the templates. Hiding the strong ones makes the weak ones learn too."""
        return [template for template in templates if self.random.random() >= dropout]
