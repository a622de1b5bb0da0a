# cython: infer_types=True, boundscheck=False, wraparound=False, initializedcheck=False
"""Templates turn atoms into features, and a feature's hash is the place of its weight.

The hash is a sum of three parts: the context (atoms of the spot and the path), the key (atoms of the
candidate) and one atom of the step. So each part is worked out once, not for every path and candidate.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from typing import NamedTuple

from morph.tagger.linear.atoms import Atoms, atom_numbers, group_of
from morph.tagger.linear.codes import text_hash

MOST_TEMPLATES = 128  # in a scorer
MOST_SLOTS = 16
PART = 5  # a seed and four atoms
ATOM_NUMBERS = atom_numbers()


class Template(NamedTuple):
    context: tuple[int, ...]
    key: tuple[int, ...]
    step: int
    is_local: bool  # the same on every path


def parse_template(text: str, model: str = "") -> Template:
    """Raises ValueError for an unknown atom, or too many. The same text in two models shares no weights."""
    numbers = [ATOM_NUMBERS.get(name, 0) for name in text.split()]
    groups: dict[str, list[int]] = {"spot": [], "path": [], "candidate": [], "step": []}
    for number in numbers:
        groups[group_of(number)].append(number)
    context, key, step = groups["spot"] + groups["path"], groups["candidate"], groups["step"]
    if not all(numbers) or len(context) >= PART or len(key) >= PART or len(step) > 1:
        raise ValueError(text)
    seed = text_hash(model + text, 0)
    return Template(_part(seed, context), _part(0, key), sum(step), not groups["path"] and not step)


def _part(seed: int, numbers: list[int]) -> tuple[int, ...]:
    return (seed, *[0] * (PART - 1 - len(numbers)), *numbers)


class Sheet:
    """Room to work in, so that threads can share scorers: the atoms, and the parts of hashes.

    Each path of a beam keeps its contexts in a slot of its own.
    """

    def __init__(self) -> None:
        self.atoms = Atoms()
        self.parts = _BLANK[:]


_BLANK = array("i", bytes(4 * MOST_TEMPLATES * (MOST_SLOTS + 1)))


class Scorer:
    """Some templates, over a table of weights whose size is a power of two."""

    def __init__(self, templates: Sequence[Template], weights: Sequence[int]) -> None:
        if len(templates) > MOST_TEMPLATES:
            raise ValueError("too many templates")
        keys = sorted({template.key for template in templates})
        self.contexts = array("i", [number for template in templates for number in template.context])
        self.keys = array("i", [number for key in keys for number in key])
        self.links = array(
            "i", [number for each in templates for number in (keys.index(each.key), each.step)]
        )
        self.size = len(templates)
        self.key_count = len(keys)
        self.weights = weights
        self.mask = len(weights) - 1

    def set_context(self, sheet: Sheet, slot: int) -> int:
        atoms, start = sheet.atoms, _start(slot)
        for index in range(self.size):
            at = 5 * index
            sheet.parts[start + index] = (
                self.contexts[at]
                + _mix(
                    atoms.values[self.contexts[at + 1]],
                    atoms.values[self.contexts[at + 2]],
                    atoms.values[self.contexts[at + 3]],
                    atoms.values[self.contexts[at + 4]],
                )
                & self.mask
            )
        return 0

    def set_candidate(self, sheet: Sheet) -> int:
        """The last atom is added unmixed, so that the weights of a word's cases lie together."""
        atoms = sheet.atoms
        for index in range(self.key_count):
            at = 5 * index
            mixed = _mix(
                atoms.values[self.keys[at + 3]],
                atoms.values[self.keys[at + 2]],
                atoms.values[self.keys[at + 1]],
                0,
            )
            sheet.parts[index] = mixed + atoms.values[self.keys[at + 4]] & self.mask
        return 0

    def place(self, sheet: Sheet, start: int, index: int) -> int:
        key = sheet.parts[self.links[2 * index]]
        return (
            sheet.parts[start + index] + key + 11 * sheet.atoms.values[self.links[2 * index + 1]] & self.mask
        )

    def score(self, sheet: Sheet, slot: int) -> int:
        total, start = 0, _start(slot)
        for index in range(self.size):
            total += self.weights[self.place(sheet, start, index)]
        return total

    def learn(self, sheet: Sheet, average: Average, amount: int) -> int:
        """Change the weights of the features that the sheet's atoms make now."""
        self.set_context(sheet, 0)
        self.set_candidate(sheet)
        for index in range(self.size):
            average.add(self.place(sheet, _start(0), index), amount)
        return 0


def _start(slot: int) -> int:
    if not 0 <= slot < MOST_SLOTS:
        raise IndexError(slot)
    return (slot + 1) * MOST_TEMPLATES


def _mix(first: int, second: int, third: int, fourth: int) -> int:
    """Atoms have 31 bits, so this stays within 64 and is the same compiled or not."""
    return (first * 0x1B873593 + second * 0x27D4EB2F + third * 0x165667B1 + fourth * 0x2C1B3C6D) >> 6


class Average:
    """Weights in training, with what it takes to give their average over all steps."""

    def __init__(self, bits: int) -> None:
        self.table = self.weights = array("h", bytes(2 << bits))
        self.timed = array("q", bytes(8 << bits))
        self.time = 1

    def tick(self) -> None:
        self.time += 1

    def add(self, place: int, amount: int) -> int:
        if -32768 < self.weights[place] + amount < 32768:
            self.weights[place] += amount
            self.timed[place] += amount * self.time
        return 0

    def packed(self) -> bytes:
        table = array("h", bytes(2 * len(self.weights)))
        means = table
        for place in range(len(self.weights)):
            mean = self.weights[place] - self.timed[place] / self.time
            means[place] = int(mean + 0.5 if mean > 0 else mean - 0.5)
        return table.tobytes()
