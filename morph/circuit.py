# cython: wraparound=False
"""Evaluate many Boolean expressions at once. Each leaf and each operator owns one bit of a table."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from typing import Any, Protocol


class Expression(Protocol):
    """An "and", an "or" or a "not" of its operands. Any other kind is a leaf."""

    @property
    def kind(self) -> str: ...
    @property
    def operands(self) -> Sequence[Expression]: ...


class Circuit:
    def __init__(self) -> None:
        self.leaves: dict[Any, int] = {}
        self._numbers: dict[Expression, int] = {}
        # For each gate: its number, whether it is an "or", how many operands it has, and those.
        # An operand is twice the number of its bit, plus 1 if it is negated.
        self._gates = array("i")

    def add(self, node: Expression) -> int:
        """The number of the bit that says whether the expression holds. Equal expressions share one."""
        number = self._numbers.get(node)
        if number is not None:
            return number
        if node.kind in ("and", "or", "not"):
            operands = [self._operand(each) for each in ((node,) if node.kind == "not" else node.operands)]
            self._gates.extend([len(self._numbers), node.kind == "or", len(operands), *operands])
        else:
            self.leaves[node] = len(self._numbers)
        return self._numbers.setdefault(node, len(self._numbers))

    def _operand(self, node: Expression) -> int:
        return 2 * self.add(node.operands[0]) + 1 if node.kind == "not" else 2 * self.add(node)

    def table(self, facts: int) -> bytearray:
        """A table with the bits of a number."""
        return bytearray(facts.to_bytes(len(self._numbers) // 8 + 1, "little"))

    def run(self, table: bytearray) -> bytearray:
        """Set the bits of the operators that hold, given those of the leaves."""
        gates = self._gates
        at = 0
        while at < len(gates):
            number, deciding, end = gates[at], gates[at + 1], at + 3 + gates[at + 2]
            at += 3
            # A true operand decides an "or", and a false one an "and".
            while at < end and get_bit(table, gates[at] >> 1) ^ (gates[at] & 1) != deciding:
                at += 1
            if (at < end) == deciding:
                set_bit(table, number)
            at = end
        return table


def get_bit(table: bytearray, number: int) -> int:
    return table[number >> 3] >> (number & 7) & 1


def set_bit(table: bytearray, number: int) -> int:
    table[number >> 3] |= 1 << (number & 7)
    return 0


def copy_bits(source: bytearray, target: bytearray, wires: array[int]) -> int:
    """`wires` holds pairs: the number of a bit in the source, and of one in the target."""
    pairs = wires
    for at in range(0, len(pairs), 2):
        if get_bit(source, pairs[at]):
            set_bit(target, pairs[at + 1])
    return 0
