# cython: auto_pickle=False
"""Say at once which of many sets may hold a word. Compiled; sieve.pxd has the types.

Words are of one kind if they have the same tags and marks, and no list tells them apart. A text has few
kinds, so each set is asked once about a kind, without the operands that look at anything else.
"""

from __future__ import annotations

from cz_sk_transfer.rules.membership import Complement, Listed, Series, WordSet
from cz_sk_transfer.words import Side, Word

CACHE_SIZE = 1 << 14


class Sieve:
    def __init__(self, sets: list[WordSet]) -> None:
        self._listed: set[str] = set()
        self._bounds: dict[tuple[WordSet, bool], WordSet] = {}
        self._sets = [self._bound(words, True) for words in sets]
        self._kinds: dict[tuple[object, ...], bytes] = {}

    def none(self) -> bytearray:
        """A bit for each set."""
        return bytearray(len(self._sets) // 8 + 1)

    def sift(self, word: Word, present: bytearray) -> None:
        """Give the word a bit for each set that may hold it, and add those to `present`."""
        if word.marks or word.is_edge:
            bits = self._of_kind(word)
        else:  # the words that share an output are then of one kind
            bits = word.output.may_be_in = word.output.may_be_in or self._of_kind(word)
        word.may_be_in = bits
        for at in range(len(bits)):
            present[at] |= bits[at]

    def _of_kind(self, word: Word) -> bytes:
        source, output = word.side(False), word.output
        kind = (
            source.tag,
            output.tag,
            word.source.source,
            output.origin,
            word.marks,
            word.target.marks,
            not word.target.government,
            word.is_edge,
            self._form(source),
            self._lemma(source),
            self._form(output),
            self._lemma(output),
        )
        bits = self._kinds.get(kind)
        if bits is None:
            if len(self._kinds) >= CACHE_SIZE:
                self._kinds.clear()
            bits = self._kinds[kind] = self._ask(word)
        return bits

    def _ask(self, word: Word) -> bytes:
        bits = self.none()
        for number, words in enumerate(self._sets):
            if words.has(word):
                bits[number >> 3] |= 1 << (number & 7)
        return bytes(bits)

    def _form(self, side: Side) -> str | None:
        return side.lower if side.lower in self._listed else None

    def _lemma(self, side: Side) -> str | None:
        is_listed = side.bare in self._listed or (side.lemma is not side.bare and side.lemma in self._listed)
        return side.lemma if is_listed else None

    def _bound(self, words: WordSet, is_upper: bool) -> WordSet:
        """A set that sees only a word's kind, and holds this one, or else is held by it."""
        if (words, is_upper) not in self._bounds:
            bound = words
            if isinstance(words, Series):
                bound = Series(words.is_all, [self._bound(operand, is_upper) for operand in words.operands])
            elif isinstance(words, Complement):
                bound = Complement(self._bound(words.operand, not is_upper))
            elif words.looks_closer:
                bound = Series(is_upper, [])
            elif isinstance(words, Listed):
                self._listed.update(words.listed)
            self._bounds[words, is_upper] = bound
        return self._bounds[words, is_upper]


def remainder(words: WordSet) -> WordSet:
    """What is left to ask about a word that has passed the sieve."""
    operands = words.operands if isinstance(words, Series) and words.is_all else [words]
    left = [operand for operand in operands if operand.looks_closer]
    return left[0] if len(left) == 1 else Series(True, left)
