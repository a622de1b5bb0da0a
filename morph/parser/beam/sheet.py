# cython: boundscheck=False, wraparound=False, initializedcheck=False, auto_pickle=False
"""The facts behind one decision, as a row of numbers called atoms. Templates name them.

A sheet describes three phrases (a, b, c), three words (x, y, z), two pairs (ab, ax) and three further
numbers. In the search the phrases are the top of the stack, and the words come next in the input.
"""

from __future__ import annotations

from morph.parser.beam.phrases import Phrase
from morph.parser.beam.words import Word

# In the order in which they are written below.
WORD_ATOMS = "form lemma tag pos part case ending shape previous following outline verb noun verbs"
PHRASE_ATOMS = (
    f"{WORD_ATOMS} marker joint relative sign lefts rights leftkinds rightkinds clause"
    " first firstlemma second last lastlemma beforelast start end endlemma before"
)
PAIR_ATOMS = "distance agreement between same"
LAYOUT = {
    **dict.fromkeys("abc", PHRASE_ATOMS),
    **dict.fromkeys("xyz", WORD_ATOMS),
    **dict.fromkeys(["ab", "ax", "ac"], PAIR_ATOMS),
    "more": "0 1 2 3",
}
# The first atom is always zero, and fills short templates.
NAMES = ["", *[f"{owner}.{atom}" for owner, atoms in LAYOUT.items() for atom in atoms.split()]]
# Subject, object, reflexive, auxiliary, subordinator, and an open quotation or bracket.
CLAUSE_KINDS = 1 << 1 | 1 << 4 | 1 << 12 | 1 << 16 | 1 << 17 | 1 << 20 | 1 << 21
# sheet.pxd sizes its arrays by this and by NAMES.
ROOM = 416  # for the named atoms, and for a table's sums of them
_ZEROS = [0] * ROOM
_FACTORS = [pow(0x2545F491, place + 1, 0x7FFFFFFF) | 1 for place in range(len(NAMES))]
# Where each one's atoms start.
A, B, C, X, Y, Z = [NAMES.index(f"{owner}.form") for owner in "abcxyz"]
PAIRS = NAMES.index("ab.distance")


class Sheet:
    a: Phrase | None
    b: Phrase | None
    c: Phrase | None
    x: Word | None
    y: Word | None
    z: Word | None

    def __init__(self) -> None:
        self.atoms = _ZEROS.copy()
        self.at = 1
        self.forget()

    def forget(self) -> None:
        """To be called when a phrase that it describes may have changed."""
        self.a = self.b = self.c = self.x = self.y = self.z = None

    def put(self, value: int) -> None:
        """Each place has its own odd factor, so that a plain sum of atoms makes a good hash of 31 bits."""
        self.atoms[self.at] = (value + 1) * _FACTORS[self.at]
        self.at += 1

    def describe(self, a: Phrase, b: Phrase, c: Phrase, x: Word, y: Word, z: Word) -> None:
        """Writes only what is new since the last time. The caller goes on to `put` the further numbers."""
        if a is not self.a:
            self.a, self.at = a, A
            self.put_phrase(a)
        if b is not self.b:
            self.b, self.at = b, B
            self.put_phrase(b)
        if c is not self.c:
            self.c, self.at = c, C
            self.put_phrase(c)
        if x is not self.x:
            self.x, self.at = x, X
            self.put_word(x)
        if y is not self.y:
            self.y, self.at = y, Y
            self.put_word(y)
        if z is not self.z:
            self.z, self.at = z, Z
            self.put_word(z)
        self.at = PAIRS
        self.put_pair(a.head, b.head)
        self.put_pair(a.head, x)
        self.put_pair(a.head, c.head)

    def put_word(self, word: Word) -> None:
        self.put(word.form)
        self.put(word.lemma)
        self.put(word.tag)
        self.put(word.pos)
        self.put(word.part)
        self.put(word.case)
        self.put(word.ending)
        self.put(word.shape)
        self.put(word.previous)
        self.put(word.following)
        self.put(word.outline)
        self.put(word.next_verb)
        self.put(word.next_noun)
        self.put(word.verbs_left)

    def put_phrase(self, phrase: Phrase) -> None:
        self.put_word(phrase.head)
        self.put(phrase.marker)
        self.put(phrase.joint)
        self.put(phrase.relative.lemma)
        self.put(phrase.sign)
        self.put(phrase.lefts)
        self.put(phrase.rights)
        self.put(phrase.left_kinds)
        self.put(phrase.right_kinds)
        self.put((phrase.left_kinds | phrase.right_kinds) & CLAUSE_KINDS)
        self.put(phrase.first)
        self.put(phrase.first_lemma)
        self.put(phrase.second)
        self.put(phrase.last)
        self.put(phrase.last_lemma)
        self.put(phrase.before_last)
        self.put(phrase.start.pos)
        self.put(phrase.end.pos)
        self.put(phrase.end.lemma)
        self.put(phrase.start.previous)

    def put_pair(self, one: Word, other: Word) -> None:
        if one.index < 0 or other.index < 0:
            for _ in range(4):
                self.put(0)
            return
        distance = abs(one.index - other.index)
        steps = min(distance, 5) + (distance > 7) + (distance > 12) + (distance > 20)
        self.put(2 * steps + (one.index < other.index))
        self.put(one.agreement(other))
        self.put(
            min(abs(one.verbs - other.verbs), 2)
            + 3 * min(abs(one.commas - other.commas), 2)
            + 9 * (one.joints != other.joints)
            + 18 * (one.enclosed ^ other.enclosed)
        )
        self.put((one.lemma == other.lemma) + 2 * (one.ending == other.ending) + 4 * (one.pos == other.pos))
