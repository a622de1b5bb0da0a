# cython: auto_pickle=False
"""Whether a word is in a set. This is the hot loop of rules and senses; membership.pxd has the types.

A set is asked only about the words that a search reaches, and asks its cheapest operands first.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from operator import attrgetter

from cz_sk_transfer.words import Side, Word
from morph.reading import GUESS, UNKNOWN
from morph.tags.pattern import HOLE, Pattern
from morph.tags.positions import GENDER, LENGTH, NUMBER, members

CHEAP, HASHED, MATCHED, LOOKED_UP = 1, 3, 20, 40  # what asking costs
ASCII = 128
ACCEPTED, REFUSED = 1, 2
# As C variables, which need no look-up.
_GENDER, _NUMBER, _LENGTH = GENDER, NUMBER, LENGTH


class WordSet:
    """The set of all words, which holds no edge, and the base of the other sets."""

    recipe: tuple[str, str, list[WordSet], bool]  # how it was made from an expression, for storing

    def __init__(self, cost: int = HASHED, looks_closer: bool = False) -> None:
        self.cost = cost
        self.looks_closer = looks_closer  # than sieve.py does
        self.kind = "leaf"  # with the operands, what a Circuit reads
        self.operands: tuple[WordSet, ...] = ()

    def has(self, word: Word) -> bool:
        return not word.is_edge


def holds(words: WordSet, word: Word) -> bool:
    """For callers in Python: compiled, `has` is a plain C function."""
    return words.has(word)


class Series(WordSet):
    """The intersection of sets if `is_all`, and else their union."""

    def __init__(self, is_all: bool, operands: list[WordSet]) -> None:
        kind = "and" if is_all else "or"
        flat: dict[WordSet, None] = {}
        for operand in operands:
            flat.update(dict.fromkeys(operand.operands if operand.kind == kind else [operand]))
        looks_closer = any(map(attrgetter("looks_closer"), flat))
        WordSet.__init__(self, sum([each.cost for each in flat]), looks_closer)
        self.is_all, self.kind, self.operands = is_all, kind, tuple(sorted(flat, key=attrgetter("cost")))

    def has(self, word: Word) -> bool:
        for operand in self.operands:
            if operand.has(word) != self.is_all:
                return not self.is_all
        return self.is_all


class Complement(WordSet):
    def __init__(self, operand: WordSet) -> None:
        WordSet.__init__(self, operand.cost, operand.looks_closer)
        self.kind, self.operands, self.operand = "not", (operand,), operand

    def has(self, word: Word) -> bool:
        return not self.operand.has(word)


class Sifted(WordSet):
    """A set for which the sieve has answered."""

    def __init__(self, bit: int) -> None:
        WordSet.__init__(self, 0)
        self.bit = bit

    def has(self, word: Word) -> bool:
        return word.bits[self.bit >> 3] >> (self.bit & 7) & 1 != 0


class Tags(WordSet):
    """Keeps a table of what each slot of the pattern has said of each value."""

    def __init__(self, text: str, on_target: bool = False) -> None:
        WordSet.__init__(self, CHEAP)
        self.pattern, self.on_target = Pattern(text), on_target
        self.positions = bytes([at for at, slot in enumerate(self.pattern.slots) if slot is not HOLE])
        self.answers = bytearray(ASCII * len(self.positions))
        self.accepts_qw = self.pattern.accepts_qw()

    def has(self, word: Word) -> bool:
        return self.matches(word.output.tag if self.on_target else word.source.tag)

    def matches(self, tag: str) -> bool:
        if len(tag) != _LENGTH:
            return self.pattern.matches(tag)
        for row in range(len(self.positions)):
            position = self.positions[row]
            code = ord(tag[position])
            if code >= ASCII:
                return self.pattern.matches(tag)
            cell = row * ASCII + code
            if not self.answers[cell]:
                is_accepted = self.pattern.slots[position].accepts(position, tag[position])
                self.answers[cell] = ACCEPTED if is_accepted else REFUSED
            if self.answers[cell] == REFUSED:
                return False
        return tag[_GENDER] != "Q" or tag[_NUMBER] != "W" or self.accepts_qw


class Listed(WordSet):
    """Forms, in lower case, or lemmas, of which one with no number stands for all its homonyms."""

    def __init__(self, text: str, on_target: bool, of_lemma: bool) -> None:
        WordSet.__init__(self)
        self.listed, self.on_target, self.of_lemma = frozenset(text.split()), on_target, of_lemma

    def has(self, word: Word) -> bool:
        side = word.side(self.on_target)
        if not self.of_lemma:
            return side.lower in self.listed
        return side.bare in self.listed or (side.lemma is not side.bare and side.lemma in self.listed)


class Remembered(WordSet):
    """A set that is slow to ask, so a side keeps the answer under the set's `bit`, unless that is 0."""

    def __init__(self, cost: int, on_target: bool, bit: int) -> None:
        WordSet.__init__(self, cost, looks_closer=True)
        self.on_target, self.bit = on_target, bit

    def has(self, word: Word) -> bool:
        side = word.side(self.on_target)
        if (side.inside | side.outside) & self.bit:
            return side.inside & self.bit != 0
        # With a number for each answer, a race between threads can only lose one.
        if self.ask(side):
            side.inside |= self.bit
            return True
        side.outside |= self.bit
        return False

    def ask(self, side: Side) -> bool:
        raise NotImplementedError


class Shaped(Remembered):
    def __init__(self, expression: str, on_target: bool, of_lemma: bool, bit: int) -> None:
        Remembered.__init__(self, MATCHED, on_target, bit)
        self.expression, self.of_lemma = expression, of_lemma
        self.matches: Callable[[str], object] | None = None  # compiled when a word first gets this far

    def ask(self, side: Side) -> bool:
        if self.matches is None:
            self.matches = re.compile(self.expression).fullmatch
        return self.matches(side.bare if self.of_lemma else side.text) is not None


class Attributed(Remembered):
    """The words whose source lemma has a mark in the lexicon, which is asked only about names or the rest."""

    def __init__(
        self, mark: str, marks_of: Callable[[str], tuple[str, ...]], of_names: bool, bit: int
    ) -> None:
        Remembered.__init__(self, LOOKED_UP, False, bit)
        self.mark, self.marks_of, self.of_names = mark, marks_of, of_names

    def ask(self, side: Side) -> bool:
        is_name = len(side.lemma) > 0 and side.lemma[0].isupper()
        return is_name == self.of_names and self.mark in self.marks_of(side.lemma)


class Guessed(WordSet):
    def has(self, word: Word) -> bool:
        return word.source.source in (GUESS, UNKNOWN)


class Related(WordSet):
    """A relation with no subtype stands for all of its subtypes."""

    def __init__(self, relation: str) -> None:
        WordSet.__init__(self, looks_closer=True)
        self.relation, self.prefix = relation, relation + ":"

    def has(self, word: Word) -> bool:
        for relation in word.relations:
            if relation == self.relation or relation.startswith(self.prefix):
                return True
        return False


class Marked(WordSet):
    """By a rule, or by the word's entry."""

    def __init__(self, mark: str) -> None:
        WordSet.__init__(self)
        self.mark = mark

    def has(self, word: Word) -> bool:
        return _is_among(self.mark, word.marks) or _is_among(self.mark, word.target.marks)


def _is_among(mark: str, marks: frozenset[str]) -> bool:
    return len(marks) > 0 and mark in marks


class Originating(Marked):
    def has(self, word: Word) -> bool:
        return word.output.origin == self.mark


class Governing(WordSet):
    def has(self, word: Word) -> bool:
        return len(word.target.government) > 0


class Changed(WordSet):
    """The words whose two sides have no value in common at a position of their tags."""

    def __init__(self, position: int) -> None:
        WordSet.__init__(self, CHEAP)
        self.position = position

    def has(self, word: Word) -> bool:
        old, new = word.source.tag[self.position], word.output.tag[self.position]
        if old == new or "-" in (old, new):
            return False
        return set(members(self.position, old)).isdisjoint(members(self.position, new))
