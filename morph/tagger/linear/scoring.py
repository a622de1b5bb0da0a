# cython: infer_types=True, boundscheck=False, wraparound=False, initializedcheck=False
"""Templates turn atoms into features, and a feature's hash is the place of its weight."""

from __future__ import annotations

from array import array
from collections.abc import Sequence

from morph.tagger.linear.atoms import Atoms, atom_numbers, depends_on_path
from morph.tagger.linear.codes import text_hash

MOST_ATOMS = 6
ROW = MOST_ATOMS + 1
ATOM_NUMBERS = atom_numbers()


def template_row(template: str, model: str = "") -> list[int]:
    """A seed and the numbers of the atoms, for a template such as "tag-1 tag" in one model."""
    numbers = [ATOM_NUMBERS[name] for name in template.split()]
    return [text_hash(model + template, 0), *[0] * (MOST_ATOMS - len(numbers)), *numbers]


def is_local(row: list[int]) -> bool:
    return not any(map(depends_on_path, row[1:]))


class Scorer:
    """Some templates, over a table of weights whose size is a power of two."""

    def __init__(self, rows: list[list[int]], weights: Sequence[int]) -> None:
        self.rows = array("i", [number for row in rows for number in row])
        self.size = ROW * len(rows)
        self.weights = weights
        self.mask = len(weights) - 1

    def place(self, atoms: Atoms, row: int) -> int:
        """The last atom is added unmixed, so that the weights of a word's cases share a cache line."""
        mixed = (
            self.rows[row]
            + atoms.values[self.rows[row + 1]] * 0x1B873593
            + atoms.values[self.rows[row + 2]] * 0x27D4EB2F
            + atoms.values[self.rows[row + 3]] * 0x165667B1
            + atoms.values[self.rows[row + 4]] * 0x2C1B3C6D
            + atoms.values[self.rows[row + 5]] * 0x297A2D39
        )
        return ((mixed >> 6) + atoms.values[self.rows[row + 6]]) & self.mask

    def score(self, atoms: Atoms) -> int:
        total = row = 0
        while row < self.size:
            total += self.weights[self.place(atoms, row)]
            row += ROW
        return total

    def learn(self, atoms: Atoms, average: Average, amount: int) -> int:
        for row in range(len(self.rows) // ROW):
            average.add(self.place(atoms, row * ROW), amount)
        return 0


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

    def finish(self, sums: array[float]) -> None:
        """Add the averages to `sums`, and start again from nothing."""
        view = sums
        for place in range(len(self.weights)):
            view[place] += self.weights[place] - self.timed[place] / self.time
            self.weights[place] = self.timed[place] = 0
        self.time = 1


def rounded(sums: array[float], count: int) -> array[int]:
    table = array("h", bytes(2 * len(sums)))
    source, target = sums, table
    for place in range(len(sums)):
        mean = source[place] / count
        target[place] = int(mean + 0.5 if mean > 0 else mean - 0.5)
    return table
