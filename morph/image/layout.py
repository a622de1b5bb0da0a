"""How a model is packed, in 32-bit words. Costs count in eighths.

**Graphs.** The sections `analyzer` and `generator` are the two directions of the transducer. A state is a run
of words, and comes before every state that it leads to:

    counts   two words: of jumps (16 bits) and arcs (16); of ends
    jumps    five words each: a lookahead of three; text (24 bits) and cost (8); target
    arcs     two words each, sorted: letter read (12 bits) and text (20); target
    ends     two words each: tag (24 bits) and cost (8); text

An arc reads a letter. A jump reads nothing, and stands for a run of such arcs; an end is a run that
reaches a tag. A text is what is written: the offset of a UTF-8 string that ends in a zero byte. Letters
count from 1.

A lookahead refuses most jumps without a look at their targets. It is three sets, of the strings that
the target can read to an end: their lengths, first letters and last letters. Length n is bit n, or 31
if it is greater. Letter n is bit 1 + n % 31, and bit 0 is the missing letter of the empty string.

**Automata** are deterministic, and came with version 2. A state is a number, its base, and the first is 1.
Its arc for a label is the slot at the sum of the two, if that slot has the label:

    slot     the target's base (24 bits) and the label (8)

The slot for label 0 has the state's value in place of a base: the offset of a list. A list starts with its
length. A base or a value of 0 means none.

The automaton `forms` is the analyzer with one path for each form, whatever its capitals. Label n is the nth
character of `labels`, or its capital. The values are in `readings`:

    groups   two words for each group of readings, in the graph's order: rule (23 bits) and cost (9); tags
    rule     how many letters the lemma lacks at the start, and at the end; its line of `lemma-endings`;
             then the places where the form must have a capital
    tags     a word each, the cheapest first: tag (24 bits) and what it adds to the group's cost (8)

The automaton `suffixes` is the guesser's, and is described in guesses.py.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

KIND = "model"
FIRST_VERSION, FORMAT_VERSION = 1, 2

MAX_LETTERS = 100  # of a form or a lemma
MAX_ALPHABET = 0xFFF
MAX_JUMPS = 0xFFFF
MAX_COST = 0xFF
COST_UNIT = 0.125
JUMP_WORDS = 5
NO_LETTER = 1
LONG = 31

FIRST_STATE = 1
NO_LABEL = 0xFF  # no arc has it


class Move(NamedTuple):
    """An arc, a jump or an end."""

    letter: int
    text: int
    cost: int
    target: int | None
    tag: int | None = None


def lookahead_bit(letter: int) -> int:
    return 2 << letter % 31


def capital(letter: str) -> str:
    return letter.upper() if len(letter.upper()) == 1 else letter


def unpack(words: Sequence[int]) -> Iterator[tuple[int, Move]]:
    """Every move, with the offset of its state."""
    state = 0
    while state < len(words):
        first_arc = state + 2 + JUMP_WORDS * (words[state] >> 16)
        first_end = first_arc + 2 * (words[state] & 0xFFFF)
        following = first_end + 2 * words[state + 1]
        for at in range(state + 2, first_arc, JUMP_WORDS):
            yield state, Move(0, words[at + 3] >> 8, words[at + 3] & MAX_COST, words[at + 4])
        for at in range(first_arc, first_end, 2):
            yield state, Move(words[at] >> 20, words[at] & 0xFFFFF, 0, words[at + 1])
        for at in range(first_end, following, 2):
            yield state, Move(0, words[at + 1], words[at] & MAX_COST, None, words[at] >> 8)
        state = following
