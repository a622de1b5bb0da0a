# cython: boundscheck=False, wraparound=False, initializedcheck=False, cdivision=True
"""The features' weights. A feature's hash is the place of a row, which holds its weights for four classes.

A weight takes seven bits of a byte. The eighth bits of a row repeat four more bits of the hash, so most
features that have no row can tell that they have hit another's. Further classes use the rows that follow.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence

from morph.parser.beam.sheet import NAMES, Sheet

# table.pxd sizes its arrays by these.
MOST_PARTS = 5  # atoms in a template
MOST_TEMPLATES = MOST_CLASSES = 256
GROUP = 4  # classes in a row
ZERO, LIMIT = 64, 63  # a weight is stored above or below ZERO
CHECK_BITS, EMPTY_ROW = 0x80808080, 0x40404040
COUNTERS = 4  # for each byte, which makes one for each value of a row's check bits
_ZEROS = [0] * MOST_TEMPLATES
ATOM_NUMBERS = {name: number for number, name in enumerate(NAMES)}


class Table:
    """Raises ValueError for a bad template, too many templates or classes, or too few weights."""

    def __init__(self, templates: Sequence[str], classes: int, weights: memoryview) -> None:
        self.count = len(templates)
        self.groups = (classes + GROUP - 1) // GROUP
        if self.count > MOST_TEMPLATES or classes > MOST_CLASSES:
            raise ValueError("too many templates or relations")
        self.span = len(weights) // GROUP - self.groups
        if self.span <= 0 or len(weights) % GROUP or self.span >= 1 << 31:
            raise ValueError("the number of weights")
        self.rows = weights.cast("I")
        parts = [number for template in templates for number in _atom_numbers(template)]
        self.parts = parts + [0] * (MOST_PARTS * MOST_TEMPLATES - len(parts))


def _atom_numbers(template: str) -> list[int]:
    names = template.split()
    if len(names) > MOST_PARTS or set(names) - ATOM_NUMBERS.keys():
        raise ValueError(f"the template {template!r}")
    return [ATOM_NUMBERS[name] for name in names] + [0] * (MOST_PARTS - len(names))


class Desk:
    """Room to work in with one table, so that threads can share the table."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.sheet = Sheet()
        self.places = _ZEROS.copy()
        self.checks = _ZEROS.copy()
        self.scores = _ZEROS.copy()

    def locate(self) -> None:
        """Each feature's row. Apart from summing, so that the processor fetches many rows at a time."""
        table, sheet = self.table, self.sheet
        span = table.span
        for index in range(table.count):
            at = index * 5
            key = (
                sheet.atoms[table.parts[at]]
                + sheet.atoms[table.parts[at + 1]]
                + sheet.atoms[table.parts[at + 2]]
                + sheet.atoms[table.parts[at + 3]]
                + sheet.atoms[table.parts[at + 4]]
            )
            self.places[index] = (key & 0x7FFFFFFF) * span >> 31
            self.checks[index] = (key >> 6 & 15) * 0x10204080 & CHECK_BITS

    def score(self) -> None:
        """Each class, for what the sheet now says. One addition serves two classes, in 16 bits each."""
        self.locate()
        table = self.table
        zero = ZERO * table.count
        for group in range(table.groups):
            even = odd = 0
            for index in range(table.count):
                row = table.rows[self.places[index] + group]
                is_own = row & CHECK_BITS == self.checks[index]
                row = (row ^ EMPTY_ROW) * is_own ^ EMPTY_ROW  # no branch, since none could be foreseen
                even += row & 0x7F007F
                odd += row >> 8 & 0x7F007F
            self.scores[4 * group] = (even & 0xFFFF) - zero
            self.scores[4 * group + 1] = (odd & 0xFFFF) - zero
            self.scores[4 * group + 2] = (even >> 16) - zero
            self.scores[4 * group + 3] = (odd >> 16) - zero


class Learner:
    """An averaged perceptron for a table that is much smaller than the number of features.

    A feature gets a row, if that is still free, when it has taken part in `patience` updates. Each update
    leaves out some features at random, which curbs overfitting.
    """

    def __init__(self, templates: Sequence[str], classes: int, size: int, kept: float, patience: int) -> None:
        size -= size % GROUP
        weights = memoryview(bytearray([ZERO]) * size)
        self.table = Table(templates, classes, weights)
        self.weights = weights
        self.rows = weights.cast("I")
        self.is_taken = bytearray(size // GROUP)
        self.updates = bytearray(COUNTERS * size)
        self.timed = array("q", bytes(8 * size))
        self.time = 1
        self.kept = round(kept * 256)
        self.patience = patience

    def tick(self) -> None:
        self.time += 1

    def add(self, desk: Desk, chosen: int, amount: int) -> None:
        """Between two ticks the same templates are left out, so that a reward and a penalty can cancel."""
        for index in range(self.table.count):
            chance = (self.time * 0x2545F491 + index * 0x1B873593) & 0x7FFFFFFF
            chance = ((chance ^ chance >> 15) * 0x2C1B3C6D) >> 23 & 255
            if chance < self.kept and self.has_row(desk, index, chosen // GROUP):
                place = GROUP * desk.places[index] + chosen
                if abs((self.weights[place] & 0x7F) - ZERO + amount) <= LIMIT:
                    self.weights[place] += amount
                    self.timed[place] += amount * self.time

    def has_row(self, desk: Desk, index: int, group: int) -> bool:
        row, check = desk.places[index] + group, desk.checks[index]
        if self.is_taken[row]:
            return self.rows[row] & CHECK_BITS == check
        counter = row * GROUP * COUNTERS + ((check * 0x204081 >> 28) & 15)
        self.updates[counter] += 1
        if self.updates[counter] < self.patience:
            return False
        self.is_taken[row] = True
        self.rows[row] |= check
        return True

    def load(self) -> float:
        """The share of rows that are taken."""
        return 1.0 * bytes(self.is_taken).count(1) / len(self.is_taken)

    def averaged(self, scale: float) -> bytes:
        means = bytearray(len(self.weights))
        for place in range(len(self.weights)):
            mean = scale * ((self.weights[place] & 0x7F) - ZERO - 1.0 * self.timed[place] / self.time)
            rounded = max(-LIMIT, min(LIMIT, int(mean + 0.5 if mean > 0 else mean - 0.5)))
            means[place] = self.weights[place] & 0x80 | ZERO + rounded
        return bytes(means)
