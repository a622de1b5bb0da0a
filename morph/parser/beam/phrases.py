# cython: auto_pickle=False
"""A word with the dependents that it has so far."""

from __future__ import annotations

from morph.parser.beam.words import BLANK, Word

MOST_COUNTED = 3
_BLANK = BLANK  # typed, in the compiled module


class Phrase:
    """Of its dependents, it keeps the two outermost on each side, and the set of all their kinds.

    One object serves sentence after sentence, since making it costs more than filling it.
    """

    def __init__(self) -> None:
        self.begin(_BLANK)

    def begin(self, word: Word) -> None:
        self.head = self.start = self.end = word
        self.relative = word if word.is_relative else _BLANK  # the relative word that it starts with
        self.marker = 0  # its preposition or subordinating conjunction
        self.joint = 0  # the conjunction or punctuation before it
        self.lefts = self.rights = self.left_kinds = self.right_kinds = 0
        self.first = self.first_lemma = self.second = self.last = self.last_lemma = self.before_last = 0
        self.sign = self.signature()

    def signature(self) -> int:
        """What it is as a dependent."""
        flags = 2 * (self.joint != 0) + (self.relative.index >= 0)
        return self.head.pos ^ (3 * self.marker + flags)

    def copy_from(self, other: Phrase) -> None:
        self.head, self.start, self.end, self.relative = other.head, other.start, other.end, other.relative
        self.marker, self.joint, self.sign = other.marker, other.joint, other.sign
        self.lefts, self.left_kinds = other.lefts, other.left_kinds
        self.rights, self.right_kinds = other.rights, other.right_kinds
        self.first, self.first_lemma, self.second = other.first, other.first_lemma, other.second
        self.last, self.last_lemma, self.before_last = other.last, other.last_lemma, other.before_last

    def add_left(self, dependent: Phrase) -> None:
        word = dependent.head
        if dependent.start.index < self.start.index:
            self.start = dependent.start
        self.lefts = min(self.lefts + 1, MOST_COUNTED)
        self.left_kinds |= dependent.bit()
        self.first, self.first_lemma, self.second = dependent.sign, word.lemma, self.first
        if dependent.relative.index >= 0 and not dependent.joint:
            self.relative = dependent.relative
        if word.marker:
            self.marker = word.marker
        if word.joint and not self.joint:
            self.joint = word.joint
        self.sign = self.signature()

    def add_right(self, dependent: Phrase) -> None:
        if dependent.end.index > self.end.index:
            self.end = dependent.end
        self.rights = min(self.rights + 1, MOST_COUNTED)
        self.right_kinds |= dependent.bit()
        self.last, self.last_lemma, self.before_last = dependent.sign, dependent.head.lemma, self.last

    def bit(self) -> int:
        return self.head.marked_bit if self.marker else self.head.bit
