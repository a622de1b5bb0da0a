# cython: auto_pickle=False
"""Answer for many sets at once, with a bit for each. Compiled; sieve.pxd has the types.

The sieve sees the tags and marks of a word, and the lists that hold it. A text has few combinations of those,
so each is worked out once. What looks closer, as a regular expression does, is left to the sets.
"""

from __future__ import annotations

from array import array

from cz_sk_transfer.rules.membership import Changed, Complement, Listed, Series, Sifted, Tags, WordSet
from cz_sk_transfer.words import Side, Word
from morph.circuit import Circuit, copy_bits

CACHE_SIZE = 1 << 14


class Sieve:
    """All sets are added before `close`, and words are sifted after it."""

    def __init__(self) -> None:
        self._circuit = Circuit()
        self._wires = array("i")  # from the bits of the circuit to those of a word
        self._added: dict[WordSet, Sifted] = {}
        self._faster: dict[WordSet, WordSet] = {}
        self._bounds: dict[tuple[WordSet, bool], WordSet] = {}
        self._by_tags: dict[tuple[object, ...], int] = {}
        self._by_marks: dict[tuple[object, ...], int] = {}
        self._answers: dict[int, bytes] = {}

    def faster(self, words: WordSet) -> WordSet:
        """The same set, for words that have been sifted."""
        if words not in self._faster:
            self._faster[words] = self._rewritten(words)
        return self._faster[words]

    def around(self, words: WordSet) -> Sifted:
        """A set that holds this one, and that the sieve answers for alone."""
        return self._add(self._bound(words, True))

    def close(self) -> None:
        self._tag_leaves: list[tuple[WordSet, int]] = []
        self._mark_leaves: list[tuple[WordSet, int]] = []
        # Forms and lemmas of the source, and then of the target.
        self._listed: list[dict[str, int]] = [{}, {}, {}, {}]
        for leaf, number in self._circuit.leaves.items():
            if isinstance(leaf, Listed):
                listed = self._listed[2 * leaf.on_target + leaf.of_lemma]
                for text in leaf.listed:
                    listed[text] = listed.get(text, 0) | 1 << number
            else:
                leaves = self._tag_leaves if isinstance(leaf, (Tags, Changed)) else self._mark_leaves
                leaves.append((leaf, 1 << number))

    def no_bits(self) -> bytearray:
        return bytearray(len(self._added) // 8 + 1)

    def sift(self, word: Word, present: bytearray) -> None:
        """Give the word its bits, and add them to `present`."""
        if word.marks or word.is_edge:
            bits = self._bits(word)
        else:  # the words that share an output are then alike
            bits = word.output.bits = word.output.bits or self._bits(word)
        word.bits = bits
        for at in range(len(bits)):
            present[at] |= bits[at]

    def _bits(self, word: Word) -> bytes:
        source, target, output = word.source, word.target, word.output
        marks = word.marks, target.marks, not target.government, output.origin, source.source, word.is_edge
        leaves = _holding(self._mark_leaves, word, self._by_marks, marks)
        leaves |= _holding(self._tag_leaves, word, self._by_tags, (source.tag, output.tag))
        leaves = _with_lists(leaves, word.side(False), self._listed[0], self._listed[1])
        leaves = _with_lists(leaves, output, self._listed[2], self._listed[3])
        bits = self._answers.get(leaves)
        if bits is None:
            answers = self.no_bits()
            copy_bits(self._circuit.run(self._circuit.table(leaves)), answers, self._wires)
            if len(self._answers) >= CACHE_SIZE:
                self._answers.clear()
            bits = self._answers[leaves] = bytes(answers)
        return bits

    def _add(self, words: WordSet) -> Sifted:
        if words not in self._added:
            self._wires.extend([self._circuit.add(words), len(self._added)])
            self._added[words] = Sifted(len(self._added))
        return self._added[words]

    def _rewritten(self, words: WordSet) -> WordSet:
        if not words.looks_closer:
            return self._add(words)
        if isinstance(words, Complement):
            return Complement(self.faster(words.operand))
        if not isinstance(words, Series):
            return words
        seen = [operand for operand in words.operands if not operand.looks_closer]
        closer = [self.faster(operand) for operand in words.operands if operand.looks_closer]
        return Series(words.is_all, [self._add(Series(words.is_all, seen)), *closer] if seen else closer)

    def _bound(self, words: WordSet, is_upper: bool) -> WordSet:
        """A set that does not look closer, and holds this one, or else is held by it."""
        if not words.looks_closer:
            return words
        if (words, is_upper) not in self._bounds:
            bound: WordSet = Series(is_upper, [])
            if isinstance(words, Series):
                bound = Series(words.is_all, [self._bound(operand, is_upper) for operand in words.operands])
            elif isinstance(words, Complement):
                bound = Complement(self._bound(words.operand, not is_upper))
            self._bounds[words, is_upper] = bound
        return self._bounds[words, is_upper]


def _holding(
    leaves: list[tuple[WordSet, int]],
    word: Word,
    known: dict[tuple[object, ...], int],
    key: tuple[object, ...],
) -> int:
    """The leaves that hold a word, given as `key` all that they see of it."""
    found = known.get(key)
    if found is None:
        found = 0
        for leaf, bit in leaves:
            if leaf.has(word):
                found |= bit
        if len(known) >= CACHE_SIZE:
            known.clear()
        known[key] = found
    return found


def _with_lists(leaves: int, side: Side, forms: dict[str, int], lemmas: dict[str, int]) -> int:
    if side.lower in forms:
        leaves |= forms[side.lower]
    if side.bare in lemmas:
        leaves |= lemmas[side.bare]
    if side.lemma is not side.bare and side.lemma in lemmas:
        leaves |= lemmas[side.lemma]
    return leaves
