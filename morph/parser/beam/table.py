# cython: boundscheck=False, wraparound=False, initializedcheck=False, cdivision=True, auto_pickle=False
"""The features' weights. A feature's hash is the place of a row, which holds its weights for four classes.

A weight takes seven bits of a byte. The eighth bits of a row repeat four more bits of the hash, so most
features that have no row can tell that they have hit another's. Further classes use the rows that follow.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence

from morph.hints import prefetch
from morph.parser.beam.sheet import NAMES, Sheet

# table.pxd sizes its arrays by these.
MOST_PARTS = 5  # atoms in a template
MOST_TEMPLATES = MOST_CLASSES = 256
GROUP = 4  # classes in a row
ZERO, LIMIT = 64, 63  # a weight is stored above or below ZERO
CHECK_BITS, EMPTY_ROW = 0x80808080, 0x40404040
COUNTERS = 4  # for each byte, which makes one for each value of a row's check bits
ATOM_NUMBERS = {name: number for number, name in enumerate(NAMES)}
FIRST_TAIL = len(NAMES)  # tails follow the named atoms
_ZEROS = [0] * MOST_TEMPLATES
_EMPTY_ROWS = [EMPTY_ROW for _ in _ZEROS]


class Table:
    """Raises ValueError for a bad template, too many templates or classes, or too few weights.

    Each template is kept as three parts. The third of a longer one is its tail: the sum of its further atoms.
    """

    def __init__(self, templates: Sequence[str], classes: int, weights: memoryview) -> None:
        self.count = len(templates)
        self.groups = (classes + GROUP - 1) // GROUP
        if self.count > MOST_TEMPLATES or classes > MOST_CLASSES:
            raise ValueError("too many templates or relations")
        self.span = len(weights) // GROUP - self.groups
        if self.span <= 0 or len(weights) % GROUP or self.span >= 1 << 31:
            raise ValueError("the number of weights")
        self.rows = self.view = weights.cast("I")  # compiled code reads the one, and prefetches the other
        parts: list[int] = []
        tails: list[int] = []
        for template in templates:
            numbers = _atom_numbers(template)
            if numbers[3]:
                parts += [numbers[0], numbers[1], FIRST_TAIL + len(tails) // 3]
                tails += numbers[2:]
            else:
                parts += numbers[:3]
        self.tail_count = len(tails) // 3
        self.parts = parts + [0] * (3 * MOST_TEMPLATES - len(parts))
        self.tails = tails + [0] * (3 * MOST_TEMPLATES - len(tails))


def _atom_numbers(template: str) -> list[int]:
    numbers = [ATOM_NUMBERS.get(name, 0) for name in template.split()]
    if len(numbers) > MOST_PARTS or 0 in numbers:
        raise ValueError(f"the template {template!r}")
    return numbers + [0] * (MOST_PARTS - len(numbers))


class Desk:
    """Room to work in with one table, so that threads can share the table.

    The loops over four local sums are written so that a C compiler makes each one vector operation.
    One addition serves two classes, in 16 bits each.
    """

    def __init__(self, table: Table) -> None:
        self.table = table
        self.sheet = Sheet()
        self.keys = _ZEROS.copy()
        self.places = _ZEROS.copy()
        self.fetched = _EMPTY_ROWS.copy()  # those past the last feature stay empty
        self.scores = _ZEROS.copy()

    def locate(self) -> None:
        """Each feature's hash and first row, for what the sheet now says."""
        table, sheet, first_tail = self.table, self.sheet, FIRST_TAIL
        for index in range(table.tail_count):
            at = 3 * index
            sheet.atoms[first_tail + index] = (
                sheet.atoms[table.tails[at]]
                + sheet.atoms[table.tails[at + 1]]
                + sheet.atoms[table.tails[at + 2]]
            )
        view, span, last = table.view, table.span, table.groups - 1
        for index in range(table.count):
            at = 3 * index
            key = (
                sheet.atoms[table.parts[at]]
                + sheet.atoms[table.parts[at + 1]]
                + sheet.atoms[table.parts[at + 2]]
            )
            place = (key & 0x7FFFFFFF) * span >> 31
            self.keys[index], self.places[index] = key, place
            prefetch(view, place)
        if last:  # a feature's last row may lie in another cache line
            for index in range(table.count):
                prefetch(view, self.places[index] + last)

    def score(self) -> None:
        """Each class, for what the sheet now says."""
        self.locate()
        groups = self.table.groups
        if groups < 4:
            for group in range(groups):
                self.score_group(group)
        else:
            for group in range((groups + 3) // 4):
                self.score_four_groups(min(4 * group, groups - 4))

    def score_group(self, group: int) -> None:
        """Four features at a time."""
        table = self.table
        for index in range(table.count):
            self.fetched[index] = table.rows[self.places[index] + group]
        evens = [0, 0, 0, 0]
        odds = [0, 0, 0, 0]
        blocks = (table.count + 3) // 4
        for block in range(blocks):
            for lane in range(4):
                index = 4 * block + lane
                row = self.fetched[index]
                row = row if row & CHECK_BITS == _check_bits(self.keys[index]) else EMPTY_ROW
                evens[lane] += row & 0x7F007F
                odds[lane] += row >> 8 & 0x7F007F
        even = evens[0] + evens[1] + evens[2] + evens[3]
        odd = odds[0] + odds[1] + odds[2] + odds[3]
        self.unpack(group, even, odd, 4 * blocks)

    def score_four_groups(self, first: int) -> None:
        """One feature at a time, since its rows lie side by side."""
        table = self.table
        evens = [0, 0, 0, 0]
        odds = [0, 0, 0, 0]
        for index in range(table.count):
            place, check = self.places[index] + first, _check_bits(self.keys[index])
            for group in range(4):
                row = table.rows[place + group]
                row = row if row & CHECK_BITS == check else EMPTY_ROW
                evens[group] += row & 0x7F007F
                odds[group] += row >> 8 & 0x7F007F
        for group in range(4):
            self.unpack(first + group, evens[group], odds[group], table.count)

    def unpack(self, group: int, even: int, odd: int, rows: int) -> None:
        """A group's scores, from the sums of so many rows."""
        zero = ZERO * rows
        self.scores[4 * group] = (even & 0xFFFF) - zero
        self.scores[4 * group + 1] = (odd & 0xFFFF) - zero
        self.scores[4 * group + 2] = (even >> 16) - zero
        self.scores[4 * group + 3] = (odd >> 16) - zero


def _check_bits(key: int) -> int:
    """Four bits of a hash, spread over the eighth bits of a row."""
    return (key >> 6 & 15) * 0x10204080 & CHECK_BITS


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
        row, check = desk.places[index] + group, _check_bits(desk.keys[index])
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
