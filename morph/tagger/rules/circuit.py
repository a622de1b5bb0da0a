"""Evaluate many Boolean expressions at once. Each leaf and each operator owns one bit of a number."""

from __future__ import annotations

from morph.tagger.rules.expressions import Node


class Circuit:
    def __init__(self) -> None:
        self.leaves: dict[Node, int] = {}
        self._bits: dict[Node, int] = {}
        # A gate sets its bit if the facts under `mask` are `wanted`, or, for an "or", if they are not.
        self._gates: list[tuple[int, int, bool, int]] = []

    def add(self, node: Node) -> int:
        """The bit that says whether the expression holds. Equal expressions share one."""
        if node not in self._bits:
            gate = self._gate(node) if node.kind in ("and", "or", "not") else None
            self._bits[node] = bit = 1 << len(self._bits)
            if gate:
                self._gates.append((*gate, bit))
            else:
                self.leaves[node] = bit
        return self._bits[node]

    def _gate(self, node: Node) -> tuple[int, int, bool]:
        true = false = 0
        for operand in node.operands:
            if operand.kind == "not" and operand.operands[0] not in node.operands:
                false |= self.add(operand.operands[0])
            else:
                true |= self.add(operand)
        return true | false, true if node.kind == "and" else false, node.kind != "or"

    @property
    def width(self) -> int:
        return len(self._bits)

    def run(self, facts: int) -> int:
        """The bits of all expressions that hold, given those of the leaves."""
        for mask, wanted, if_equal, bit in self._gates:
            if (facts & mask == wanted) is if_equal:
                facts |= bit
        return facts
