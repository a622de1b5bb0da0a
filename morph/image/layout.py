"""How a transducer is packed.

A state is a run of 32-bit words, and comes before every state that it leads to:

    lookahead   bit 0: a tag can be reached without input; bit 1 + n % 31: letter n can be read next
    counts      of silent arcs (11 bits), of arcs that read a letter (11), of tags (10)
    arcs        two words each: letter read (12 bits), letter written (12), cost (8); then the target
    tags        one word each: tag (24 bits), cost (8). A tag ends a path

Letter 0 is none, and a cost counts eighths.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

KIND = "model"
FORMAT_VERSION = 1

MAX_LETTERS = 100  # of a form or a lemma
MAX_ALPHABET = 0xFFF
MAX_ARCS = 0x7FF
MAX_TAGS = 0x3FF
MAX_COST = 0xFF
COST_UNIT = 0.125
TAG_AHEAD = 1


class Arc(NamedTuple):
    read: int
    written: int
    cost: int
    target: int


class State(NamedTuple):
    arcs: list[Arc]
    tags: list[tuple[int, int]]  # each with its cost


def lookahead_bit(letter: int) -> int:
    return 2 << letter % 31


def unpack(words: Sequence[int]) -> Iterator[tuple[int, State]]:
    """Each state with its offset, by which arcs name their targets."""
    offset = 0
    while offset < len(words):
        counts = words[offset + 1]
        first_tag = offset + 2 + 2 * ((counts >> 21) + (counts >> 10 & MAX_ARCS))
        end = first_tag + (counts & MAX_TAGS)
        arcs = [
            Arc(words[at] >> 20, words[at] >> 8 & MAX_ALPHABET, words[at] & MAX_COST, words[at + 1])
            for at in range(offset + 2, first_tag, 2)
        ]
        yield offset, State(arcs, [(word >> 8, word & MAX_COST) for word in words[first_tag:end]])
        offset = end
