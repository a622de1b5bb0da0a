"""Write the automata and lists of layout.py: for the compiler, and for migrating a model of version 1."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Mapping

from morph.image.layout import FIRST_STATE, NO_LABEL

GAP_REACH = 64  # gaps further back are given up, which is quick and keeps neighbours together


class Lists(dict[tuple[int, ...], int]):
    """Gives each list its offset in `packed` when it is first asked for. The empty one has 0."""

    def __init__(self) -> None:
        self.packed = array("I", [0])
        self[()] = 0

    def __missing__(self, words: tuple[int, ...]) -> int:
        self[words] = offset = len(self.packed)
        self.packed.extend((len(words), *words))
        return offset


class Lines(dict[str, int]):
    """Gives each string its number when it is first asked for."""

    def __missing__(self, line: str) -> int:
        self[line] = number = len(self)
        return number

    def packed(self) -> bytes:
        return "\n".join(self).encode()


def pack_automaton(arcs: Mapping[int, Mapping[int, int]], values: Mapping[int, int]) -> bytes:
    """`arcs` has the targets of every state by label, in the order that the states are to lie in."""
    rows = ([*found, 0] if state in values else found for state, found in arcs.items())
    bases = dict(zip(arcs, _interleave(rows), strict=True))
    slots = array("I", bytes(4 * (max(bases.values()) + NO_LABEL + 1)))
    for state, base in bases.items():
        for label, target in arcs[state].items():
            slots[base + label] = bases[target] << 8 | label
    for state, value in values.items():
        slots[bases[state]] = value << 8
    return slots.tobytes()


def _interleave(rows: Iterable[Iterable[int]]) -> Iterator[int]:
    """Another base for each row of labels, so that no two sums of a base and a label are equal."""
    origin, taken, used = FIRST_STATE, 0, 0  # sets of sums and of bases, as bits that count from the origin
    for labels in rows:
        refused = used
        for label in labels:
            refused |= taken >> label
        bit = refused + 1 & ~refused
        yield origin + bit.bit_length() - 1
        used |= bit
        for label in labels:
            taken |= bit << label
        if (passed := used.bit_length() - GAP_REACH) > 0:
            origin, taken, used = origin + passed, taken >> passed, used >> passed
