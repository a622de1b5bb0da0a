"""A transducer as the graph of layout.py: read from one side, in jumps, arcs and ends."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

Arc = tuple[str, str, int, int]  # what it reads and writes, its cost and its target


class State(NamedTuple):
    jumps: list[tuple[str, int, int]]  # text, cost, target
    arcs: list[tuple[str, str, int]]  # letter, text, target; by the letter's number
    ends: list[tuple[int, str, str]]  # cost, tag, text


class Direction:
    """Joins each run of arcs that read nothing into one move."""

    def __init__(self, arcs: list[list[Arc]], numbers: Mapping[str, int], inverted: bool) -> None:
        self._arcs = arcs
        self._numbers = numbers
        self._inverted = inverted

    def states(self) -> dict[int, State]:
        states = {}
        reached = {0}
        for number in range(len(self._arcs)):
            if number in reached:
                states[number] = state = State([], [], [])
                self._collect(number, "", state)
                state.arcs.sort(key=lambda arc: self._numbers[arc[0]])
                reached.update(move[2] for move in (*state.jumps, *state.arcs))
        return states

    def _collect(self, number: int, text: str, state: State) -> None:
        for arc in self._arcs[number]:
            read, written = (arc[1], arc[0]) if self._inverted else (arc[0], arc[1])
            cost, target = arc[2:]
            if len(arc[1]) > 1:
                state.ends.append((cost, arc[1], text))
            elif read:
                state.arcs.append((read, written, target))
            # The arc with no label leads to a table of endings, which many words share.
            elif not written or self._reads(target):
                state.jumps.append((text + written, cost, target))
            else:
                self._collect(target, text + written, state)

    def _reads(self, number: int) -> bool:
        return any(len(arc[1] if self._inverted else arc[0]) == 1 for arc in self._arcs[number])
