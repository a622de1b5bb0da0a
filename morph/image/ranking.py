# cython: wraparound=False
"""Make readings, and keep lists of them in order. Compiled; ranking.pxd has the types."""

from __future__ import annotations

from morph.hints import read_as_slot
from morph.reading import Reading

_SAMPLE = Reading("form", "lemma", "tag", 0.0, "source")
read_as_slot(_SAMPLE, b"form")
read_as_slot(_SAMPLE, b"lemma")
read_as_slot(_SAMPLE, b"tag")
read_as_slot(_SAMPLE, b"source")


def new_reading(form: str, lemma: str, tag: str, weight: float, source: str) -> Reading:
    """As Reading(...), which compiled code could only call through Python."""
    reading = Reading.__new__(Reading)
    reading.form = form
    reading.lemma = lemma
    reading.tag = tag
    reading.weight = weight
    reading.source = source
    return reading


def insert(readings: list[Reading], new: Reading) -> int:
    """Keep the list in order of weight and then of arrival, with the cheaper of two that say the same."""
    place = len(readings)
    for index in range(len(readings) - 1, -1, -1):
        old = readings[index]
        if old.weight > new.weight:
            place = index
        if old.lemma == new.lemma and old.tag == new.tag and old.form == new.form:
            if old.weight <= new.weight:
                return 0
            del readings[index]
    if place == len(readings):
        readings.append(new)
    else:
        readings.insert(place, new)
    return 0
