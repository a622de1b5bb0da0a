# cython: boundscheck=False, wraparound=False, initializedcheck=False, auto_pickle=False
"""Name the relations of a finished tree, from the root down and from left to right.

On the sheet, a is the dependent, b its head and c the head's head; x and y are its siblings before
and after it, and z is its own first dependent. The further numbers are relations that are chosen already.
"""

from __future__ import annotations

from array import array

from morph.parser.beam.phrases import Phrase
from morph.parser.beam.table import Desk, Learner, Table
from morph.parser.beam.words import Word
from morph.trees import ROOT, Edge

CORE = 6  # so many relations, the first ones, seldom occur twice under one head
RIVALS = 7  # how many later siblings are compared with a word


class Labelling:
    """For one sentence at a time, of at most `longest` words.

    Words are numbered from 1, and 0 is none. A relation is its number in the parser's list.
    """

    def __init__(self, table: Table, classes: int, longest: int) -> None:
        self.desk = Desk(table)
        self.classes = classes
        self.longest = longest
        zeros = array("i", bytes(4 * (longest + 1)))
        self.heads = zeros[:]
        self.first = zeros[:]  # of a word's dependents
        self.before = zeros[:]  # a word's siblings
        self.after = zeros[:]
        self.order = zeros[:]  # the words from the root down
        self.chosen = zeros[:]
        self.phrases = [Phrase() for _ in zeros]

    def edges(self, words: list[Word], heads: list[int], names: list[str]) -> list[Edge]:
        """Each word's head, with the name of its relation."""
        self.choose(words, heads, None, None, 0)
        return [
            (heads[at], names[self.chosen[at + 1]] if self.chosen[at + 1] >= 0 else ROOT)
            for at in range(len(heads))
        ]

    def choose(
        self,
        words: list[Word],
        heads: list[int],
        right: list[int] | None,
        learner: Learner | None,
        handicap: int,
    ) -> None:
        """Fill `chosen`; the root gets -1. With the `right` ones, the learner learns from each mistake."""
        if not len(words) == len(heads) <= self.longest:
            raise ValueError("too many words, or not one head for each")
        reached = self.link(heads)
        self.desk.sheet.forget()
        for at in range(len(words)):
            phrase = self.phrases[at + 1]
            phrase.begin(words[at])
        for at in range(reached - 1, 0, -1):
            self.complete(self.order[at])
        for at in range(1, reached):
            head, previous, used = self.order[at], -1, 0
            number = self.first[head]
            while number:
                self.describe(number, previous, used)
                self.desk.score()
                if right is None or learner is None:
                    previous = self.best()
                else:
                    previous = self.learn(right[number - 1], learner, handicap)
                self.chosen[number] = previous
                if previous < CORE:
                    used |= 1 << previous
                number = self.after[number]

    def link(self, heads: list[int]) -> int:
        """Lay the tree out. Returns the length of `order`, which starts with 0."""
        for number in range(len(heads) + 1):
            self.first[number], self.chosen[number] = 0, -1
        for number in range(len(heads), 0, -1):
            head = heads[number - 1]
            if not 0 <= head <= len(heads):
                raise ValueError("a head is outside the sentence")
            self.heads[number], self.before[number], self.after[number] = head, 0, self.first[head]
            self.before[self.first[head]] = number
            self.first[head] = number
        at, reached = 0, 1
        while at < reached:
            number = self.first[self.order[at]]
            while number:
                self.order[reached] = number
                number, reached = self.after[number], reached + 1
            at += 1
        return reached

    def complete(self, head: int) -> None:
        """Give a phrase its dependents, on each side from the nearest outwards."""
        phrase, left, right = self.phrases[head], 0, self.first[head]
        while 0 < right < head:
            left, right = right, self.after[right]
        while left:
            phrase.add_left(self.phrases[left])
            left = self.before[left]
        while right:
            phrase.add_right(self.phrases[right])
            right = self.after[right]

    def learn(self, right: int, learner: Learner, handicap: int) -> int:
        self.desk.scores[right] -= handicap
        best = self.best()
        learner.tick()
        if best != right:
            learner.add(self.desk, right, 1)
            learner.add(self.desk, best, -1)
        return right

    def best(self) -> int:
        best, most = 0, self.desk.scores[0]
        for relation in range(1, self.classes):
            if self.desk.scores[relation] > most:
                best, most = relation, self.desk.scores[relation]
        return best

    def rival(self, number: int) -> int:
        """The nearest later sibling of the same kind, as of two nominatives only one is the subject."""
        own = self.phrases[number]
        for _ in range(RIVALS):
            number = self.after[number]
            if not number:
                break
            other = self.phrases[number]
            if other.bit() == own.bit():
                return other.sign
        return 0

    def describe(self, number: int, previous: int, used: int) -> None:
        sheet, phrases, head = self.desk.sheet, self.phrases, self.heads[number]
        before, after, first = (
            phrases[self.before[number]],
            phrases[self.after[number]],
            phrases[self.first[number]],
        )
        sheet.describe(
            phrases[number], phrases[head], phrases[self.heads[head]], before.head, after.head, first.head
        )
        sheet.put(self.chosen[head] + 1)
        sheet.put(previous + 1)
        sheet.put(used)
        sheet.put(self.rival(number))
