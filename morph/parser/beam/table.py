# cython: boundscheck=False, wraparound=False, initializedcheck=False, cdivision=True
"""Weights of one byte each. A feature's hash is the place of its weights, one for each class in a row.

No feature is stored, so two may overlap; training makes up for that.
"""

from __future__ import annotations

import zlib
from array import array
from collections.abc import Sequence

from morph.parser.beam.sheet import NAMES, Sheet

MOST_ATOMS = 5
GROUP = 4  # classes that are summed at once
LIMIT = 127
ATOM_NUMBERS = {name: number for number, name in enumerate(NAMES)}


def padded(classes: int) -> int:
    return classes + -classes % GROUP


class Table:
    """Raises ValueError for a bad template, or too few weights."""

    def __init__(self, templates: Sequence[str], classes: int, weights: memoryview) -> None:
        self.count = len(templates)
        self.width = padded(classes)
        self.weights = weights
        self.span = len(weights) - self.width
        if self.span <= 0:
            raise ValueError("too few weights")
        self.seeds = array("I", [zlib.crc32(template.encode()) for template in templates])
        self.parts = array("i", [number for template in templates for number in _atom_numbers(template)])

    def locate(self, sheet: Sheet, places: array[int]) -> None:
        """Apart from summing, so that the processor fetches many weights at a time."""
        for index in range(self.count):
            at = index * MOST_ATOMS
            key = self.seeds[index]
            atom = sheet.atoms[self.parts[at]]
            key += atom * 0x5BD1E995
            atom = sheet.atoms[self.parts[at + 1]]
            key += atom * 0x2C1B3C6D
            atom = sheet.atoms[self.parts[at + 2]]
            key += atom * 0x297A2D39
            atom = sheet.atoms[self.parts[at + 3]]
            key += atom * 0x7FEB352D
            atom = sheet.atoms[self.parts[at + 4]]
            key += atom * 0x46CA68B5
            places[index] = (((key >> 16 ^ key << 16) & 0x7FFFFFFF ^ key & 0x7FFFFFFF) * self.span) >> 31

    def score(self, places: array[int], scores: array[int]) -> None:
        for group in range(self.width >> 2):
            start = group * GROUP
            first = second = third = fourth = 0
            for index in range(self.count):
                place = places[index] + start
                first += self.weights[place]
                second += self.weights[place + 1]
                third += self.weights[place + 2]
                fourth += self.weights[place + 3]
            scores[start], scores[start + 1] = first, second
            scores[start + 2], scores[start + 3] = third, fourth


def _atom_numbers(template: str) -> list[int]:
    names = template.split()
    if len(names) > MOST_ATOMS or set(names) - ATOM_NUMBERS.keys():
        raise ValueError(f"the template {template!r}")
    return [ATOM_NUMBERS[name] for name in names] + [0] * (MOST_ATOMS - len(names))


class Desk:
    """Room to work in with one table, so that threads can share the table."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.sheet = Sheet()
        self.places = array("i", bytes(4 * table.count + 4))
        self.scores = array("i", bytes(4 * table.width))

    def score(self) -> None:
        """Each class, for what the sheet now says."""
        self.table.locate(self.sheet, self.places)
        self.table.score(self.places, self.scores)


class Learner:
    """An averaged perceptron. Each update leaves out some features at random, which curbs overfitting."""

    def __init__(self, templates: Sequence[str], classes: int, size: int, kept: float) -> None:
        weights = memoryview(bytearray(size)).cast("b")
        self.table = Table(templates, classes, weights)
        self.weights = weights
        self.timed = array("q", bytes(8 * size))
        self.time = 1
        self.kept = round(kept * 256)

    def tick(self) -> None:
        self.time += 1

    def add(self, places: array[int], chosen: int, amount: int) -> None:
        """Between two ticks the same templates are left out, so that a reward and a penalty can cancel."""
        for index in range(self.table.count):
            chance = (self.time * 0x2545F491 + index * 0x1B873593) & 0x7FFFFFFF
            chance = ((chance ^ chance >> 15) * 0x2C1B3C6D) >> 23 & 255
            place = places[index] + chosen
            if chance < self.kept and abs(self.weights[place] + amount) <= LIMIT:
                self.weights[place] += amount
                self.timed[place] += amount * self.time

    def averaged(self, scale: float) -> bytes:
        means = array("b", bytes(len(self.weights)))
        for place in range(len(self.weights)):
            mean = scale * (self.weights[place] - 1.0 * self.timed[place] / self.time)
            means[place] = max(-LIMIT, min(LIMIT, int(mean + 0.5 if mean > 0 else mean - 0.5)))
        return bytes(means)
