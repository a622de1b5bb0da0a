# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Name the relations of a finished tree, from the root down and from left to right.

On the sheet, a is the dependent, b its head and c the head's head; x and y are its siblings before
and after it, and z is its own first dependent. The further numbers are relations that are chosen already.
"""

from __future__ import annotations

from morph.parser.beam.phrases import Phrase
from morph.parser.beam.table import Desk, Learner, Table
from morph.parser.beam.words import BLANK, Word

_NOTHING = Phrase(BLANK)
CORE = 6  # so many relations, the first ones, seldom occur twice under one head


class Labelling:
    """For one sentence. Words are numbered from 1, and a relation is its number in the parser's list."""

    def __init__(self, table: Table, classes: int, words: list[Word], heads: list[int]) -> None:
        self.desk = Desk(table)
        self.classes = classes
        self.heads = [0, *heads]
        self.below: list[list[int]] = [[] for _ in self.heads]
        for number in range(1, len(self.heads)):
            self.below[self.heads[number]].append(number)
        self.order = list(self.below[0])
        for number in self.order:
            self.order.extend(self.below[number])
        self.phrases = [_NOTHING, *[Phrase(word) for word in words]]
        for number in reversed(self.order):
            self.complete(number)

    def complete(self, head: int) -> None:
        phrase = self.phrases[head]
        for number in reversed(self.below[head]):
            if number < head:
                phrase = phrase.with_left(self.phrases[number])
        for number in self.below[head]:
            if number > head:
                phrase = phrase.with_right(self.phrases[number])
        self.phrases[head] = phrase

    def relations(self, right: list[int] | None, learner: Learner | None, handicap: int) -> list[int]:
        """The root gets -1. With the `right` ones, the learner learns from each mistake."""
        chosen = [-1] * len(self.heads)
        for head in self.order:
            siblings, previous, used = self.below[head], -1, 0
            for at in range(len(siblings)):
                number = siblings[at]
                self.describe(siblings, at)
                self.desk.sheet.put(chosen[head] + 1)
                self.desk.sheet.put(previous + 1)
                self.desk.sheet.put(used)
                self.desk.sheet.put(self.rivals(siblings, at))
                self.desk.score()
                if right is None or learner is None:
                    previous = self.best()
                else:
                    previous = self.learn(right[number - 1], learner, handicap)
                chosen[number] = previous
                if previous < CORE:
                    used |= 1 << previous
        return chosen[1:]

    def learn(self, right: int, learner: Learner, handicap: int) -> int:
        self.desk.scores[right] -= handicap
        best = self.best()
        learner.tick()
        if best != right:
            learner.add(self.desk, right, 1)
            learner.add(self.desk, best, -1)
        return right

    def best(self) -> int:
        best = 0
        for relation in range(1, self.classes):
            if self.desk.scores[relation] > self.desk.scores[best]:
                best = relation
        return best

    def rivals(self, siblings: list[int], at: int) -> int:
        """The nearest later sibling of the same kind, as of two nominatives only one is the subject."""
        own = self.phrases[siblings[at]]
        for later in range(at + 1, min(len(siblings), at + 8)):
            other = self.phrases[siblings[later]]
            if other.bit() == own.bit():
                return other.sign
        return 0

    def head_word(self, numbers: list[int], at: int) -> Word:
        phrase = self.phrases[numbers[at] if 0 <= at < len(numbers) else 0]
        return phrase.head

    def describe(self, siblings: list[int], at: int) -> None:
        number = siblings[at]
        head = self.heads[number]
        self.desk.sheet.describe(
            self.phrases[number],
            self.phrases[head],
            self.phrases[self.heads[head]],
            self.head_word(siblings, at - 1),
            self.head_word(siblings, at + 1),
            self.head_word(self.below[number], 0),
        )
