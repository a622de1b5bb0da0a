"""A word with the dependents that it has so far. A phrase never changes, so hypotheses share them."""

from __future__ import annotations

from morph.parser.beam.words import BLANK, Word

MOST_COUNTED = 3


class Phrase:
    """Of its dependents, it keeps the two outermost on each side, and the set of all their kinds."""

    head: Word
    start: Word
    end: Word
    relative: Word  # the relative word that it starts with
    marker: int  # its preposition or subordinating conjunction
    joint: int  # the conjunction or punctuation before it
    sign: int
    lefts: int
    rights: int
    left_kinds: int
    right_kinds: int
    first: int
    first_lemma: int
    second: int
    last: int
    last_lemma: int
    before_last: int

    def signature(self) -> int:
        """What it is as a dependent."""
        flags = 2 * (self.joint != 0) + (self.relative.index >= 0)
        return self.head.pos ^ (3 * self.marker + flags)

    def copy(self) -> Phrase:
        new = Phrase.__new__(Phrase)
        new.head, new.start, new.end, new.relative = self.head, self.start, self.end, self.relative
        new.marker, new.joint, new.sign = self.marker, self.joint, self.sign
        new.lefts, new.left_kinds = self.lefts, self.left_kinds
        new.rights, new.right_kinds = self.rights, self.right_kinds
        new.first, new.first_lemma, new.second = self.first, self.first_lemma, self.second
        new.last, new.last_lemma, new.before_last = self.last, self.last_lemma, self.before_last
        return new

    def with_left(self, dependent: Phrase) -> Phrase:
        new, word = self.copy(), dependent.head
        if dependent.start.index < self.start.index:
            new.start = dependent.start
        new.lefts = min(self.lefts + 1, MOST_COUNTED)
        new.left_kinds |= dependent.bit()
        new.first, new.first_lemma, new.second = dependent.sign, word.lemma, self.first
        if dependent.relative.index >= 0 and not dependent.joint:
            new.relative = dependent.relative
        if word.marker:
            new.marker = word.marker
        if word.joint and not self.joint:
            new.joint = word.joint
        new.sign = new.signature()
        return new

    def with_right(self, dependent: Phrase) -> Phrase:
        new = self.copy()
        if dependent.end.index > self.end.index:
            new.end = dependent.end
        new.rights = min(self.rights + 1, MOST_COUNTED)
        new.right_kinds |= dependent.bit()
        new.last, new.last_lemma, new.before_last = dependent.sign, dependent.head.lemma, self.last
        return new

    def bit(self) -> int:
        return self.head.marked_bit if self.marker else self.head.bit


def bare_phrases(words: list[Word]) -> list[Phrase]:
    """Each word with no dependents yet."""
    return [_bare(word) for word in words]


def _bare(word: Word) -> Phrase:
    new = Phrase.__new__(Phrase)
    new.head = new.start = new.end = word
    new.relative = word if word.is_relative else _BLANK
    new.marker = new.joint = new.lefts = new.rights = new.left_kinds = new.right_kinds = 0
    new.first = new.first_lemma = new.second = new.last = new.last_lemma = new.before_last = 0
    new.sign = new.signature()
    return new


_BLANK = BLANK  # typed, in the compiled module
NOTHING = _bare(BLANK)
