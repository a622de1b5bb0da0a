# cython: boundscheck=False, wraparound=False
"""Run rules on one sentence until nothing changes. This is the hot loop; engine.pxd gives its types.

Positions count from 1, with an edge at each end. Each position remembers how far the rules anchored there
have looked, and is visited again only when a token within that span changes.
"""

from __future__ import annotations

from morph.reading import Reading
from morph.tagger.rules import program
from morph.tagger.rules.link import Link
from morph.tagger.rules.program import Action, CompiledRule, Connector, Step
from morph.tagger.rules.removal import Removal
from morph.tagger.rules.states import State, States, Word
from morph.tagger.rules.syntax import MAX_ITEMS
from morph.tags.agreement import MAX_CELLS

_REACH = program.REACH  # as a C number
_ALL_CELLS = (1 << MAX_CELLS) - 1
_ZEROS = [0] * MAX_ITEMS


def run(cache: States, lattice: list[list[Reading]], trace: list[Removal] | None) -> list[list[Reading]]:
    sentence = _Sentence(cache, lattice, trace)
    for group in range(1, cache.program.groups + 1):
        sentence.settle(group)
    result = list(lattice)
    for index in range(len(lattice)):
        word = sentence.words[index]
        if sentence.states[index + 1] is not word.state:
            result[index] = word.select(lattice[index], sentence.states[index + 1])
    return result


def links(cache: States, lattice: list[list[Reading]]) -> list[Link]:
    """What the rules connect. No reading is removed, so one pass is enough."""
    return _Sentence(cache, lattice, None).links()


class _Sentence:
    def __init__(self, cache: States, lattice: list[list[Reading]], trace: list[Removal] | None) -> None:
        self.cache = cache
        self.lattice = lattice
        self.trace = trace
        self.flagged: set[tuple[str, int]] = set()
        self.words: list[Word] = []
        self.states = [cache.edge]
        self.load()
        # For each position: the last group that has nothing more to do there, and how far it has looked.
        self.settled = bytearray(self.size)
        self.seen_left = bytearray(self.size)
        self.seen_right = bytearray(self.size)
        self.anchor = self.resume = 0
        # For each item of the rule being matched: its span, and as bits the distances where it has failed.
        self.starts = _ZEROS.copy()
        self.ends = _ZEROS.copy()
        self.failures = _ZEROS.copy()

    def load(self) -> int:
        for readings in self.lattice:
            word = self.cache.word(readings)
            self.words.append(word)
            self.states.append(word.state)
        self.states.append(self.cache.edge)
        self.size = len(self.states)
        return 0

    def settle(self, group: int) -> int:
        self.resume = 1
        while self.resume < self.size - 1:
            self.anchor = self.resume
            self.resume += 1
            done = self.settled[self.anchor]
            if done >= group:
                continue
            self.settled[self.anchor] = group
            state = self.states[self.anchor]
            for rule in state.triggered:
                if rule.group > group:
                    break
                if rule.group > done and self.matches(rule):
                    for action in rule.actions:
                        self.perform(rule, action)
                    if not self.settled[self.anchor]:
                        break
        return 0

    def links(self) -> list[Link]:
        found: list[Link] = []
        for anchor in range(1, self.size - 1):
            self.anchor = anchor
            state = self.states[anchor]
            for rule in state.triggered:
                if self.matches(rule):
                    for connector in rule.connectors:
                        self.connect(rule, connector, found)
        return found

    def connect(self, rule: CompiledRule, connector: Connector, found: list[Link]) -> int:
        head = self.starts[connector.head]
        if head == self.ends[connector.head]:
            return 0
        head %= self.size - 1  # either edge stands for the root
        for item in connector.items:
            for at in range(self.starts[item], self.ends[item]):
                state = self.states[at]
                if state.holds(connector.condition):
                    found.append(Link(at, head, connector.relation, connector.priority, rule.name))
        return 0

    def matches(self, rule: CompiledRule) -> bool:
        for item in range(rule.size):
            self.failures[item] = 0
        if not self.follow(rule.right, 1, 1) or not self.follow(rule.left, 1, -1):
            return False
        self.starts[rule.anchor] = self.anchor
        self.ends[rule.anchor] = self.anchor + 1
        for guard in rule.guards:  # noqa: SIM110 (a generator would not compile to a C loop)
            if (self.common_cells(guard) != 0) != guard.agreeing:
                return False
        return True

    def follow(self, step: Step | None, distance: int, direction: int) -> bool:
        """Match the steps from `distance` tokens off the anchor. Each takes as many tokens as it can."""
        if step is None:
            return True
        if self.failures[step.item] >> (distance - 1) & 1:
            return False
        count = 0
        while count < step.most and self.fits(step.condition, distance + count, direction):
            count += 1
        while count >= step.least:
            if self.follow(step.following, distance + count, direction):
                start = self.anchor + distance if direction > 0 else self.anchor - distance - count + 1
                self.starts[step.item] = start
                self.ends[step.item] = start + count
                return True
            count -= 1
        self.failures[step.item] |= 1 << (distance - 1)
        return False

    def fits(self, condition: int, distance: int, direction: int) -> int:
        at = self.anchor + distance * direction
        if distance > _REACH or at < 0 or at >= self.size:
            return 0
        seen = self.seen_right if direction > 0 else self.seen_left
        if seen[self.anchor] < distance:
            seen[self.anchor] = distance
        state = self.states[at]
        return state.holds(condition)

    def common_cells(self, action: Action) -> int:
        common = _ALL_CELLS
        for item in action.items:
            for at in range(max(self.starts[item], 1), min(self.ends[item], self.size - 1)):
                state = self.states[at]
                common &= state.cells[action.agreement]
        return common

    def perform(self, rule: CompiledRule, action: Action) -> int:
        common = self.common_cells(action) if action.agreement >= 0 else 0
        for item in action.items:
            for at in range(max(self.starts[item], 1), min(self.ends[item], self.size - 1)):
                state = self.states[at]
                if action.agreement < 0:
                    if not state.holds(action.condition):
                        self.change(rule, at, self.cache.kept(state, action))
                elif state.cells[action.agreement] != common:
                    self.change(rule, at, self.cache.unified(state, action.agreement, common))
        return 0

    def change(self, rule: CompiledRule, at: int, state: State) -> int:
        if state is self.states[at]:
            return 0
        if self.trace is not None:
            self.record(self.trace, rule.name, at, state)
        if state is self.cache.edge:
            return 0
        self.states[at] = state
        for other in range(max(at - _REACH, 1), min(at + _REACH + 1, self.size - 1)):
            if other - self.seen_left[other] <= at <= other + self.seen_right[other]:
                self.settled[other] = 0
                self.resume = min(self.resume, other)
        return 0

    def record(self, trace: list[Removal], name: str, at: int, state: State) -> int:
        flagged = state is self.cache.edge
        if flagged:
            if (name, at) in self.flagged:
                return 0
            self.flagged.add((name, at))
        word, old = self.words[at - 1], self.states[at]
        removed = []
        for reading, kind in zip(self.lattice[at - 1], word.kinds, strict=True):
            if kind in old.kinds and kind not in state.kinds:
                removed.append(reading)
        trace.append(Removal(name, at - 1, tuple(removed), flagged))
        return 0
