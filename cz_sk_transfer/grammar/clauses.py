"""Clause boundaries, as far as tags show them. Every search has a limit, which keeps transfer linear."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from cz_sk_transfer.units import Unit
from morph import Reading
from morph.tags.positions import CASE, GENDER, NUMBER, PERSON, QW_MEMBERS, TENSE, members

REACH = 25
STOPS = frozenset(",;:.!?–—()")
RELATIVES = ("P4", "PJ", "P9")
REFLEXIVE_CASES = {"se": "4", "si": "3"}


def ends_clause(reading: Reading) -> bool:
    return reading.form in STOPS


def is_predicate(reading: Reading) -> bool:
    return reading.tag[:2] in ("VB", "Vp", "Vi")


def is_auxiliary(unit: Unit) -> bool:
    tag = unit.source.tag
    return tag[:2] == "Vc" or (unit.source.lemma == "být" and tag[PERSON] in "12" and tag[TENSE] == "P")


def agrees(tag: str, noun: str) -> bool:
    """In gender and number, on the Czech side."""
    number = "P" if noun[NUMBER] == "D" else noun[NUMBER]
    if tag[GENDER : NUMBER + 1] == "QW":
        return noun[GENDER] + number in QW_MEMBERS
    has_number = number in members(NUMBER, tag[NUMBER]) or tag[NUMBER] == noun[NUMBER]
    return has_number and not set(members(GENDER, noun[GENDER])).isdisjoint(members(GENDER, tag[GENDER]))


def find_reflexive(readings: Sequence[Reading], verb: int, clitic: str) -> int | None:
    """The `se` or `si` of a verb: anywhere before it in its clause, or close behind it."""
    for step, reach in ((-1, REACH), (1, 4)):
        for index in range(verb + step, min(max(verb + step * reach, -1), len(readings)), step):
            reading = readings[index]
            if reading.tag[:2] == "P7" and reading.tag[CASE] == REFLEXIVE_CASES[clitic]:
                return index
            # An infinitive's clitic climbs over the verb that governs it; a finite verb's does not.
            is_other_verb = is_predicate(reading) and is_predicate(readings[verb]) and reading.lemma != "být"
            if ends_clause(reading) or is_other_verb or (step > 0 and reading.tag[0] == "J"):
                break
    return None


def clause_start(units: Sequence[Unit], index: int) -> int:
    """Just after the last stop, or the last conjunction that has a predicate before it."""
    start = index
    conjunction = None
    while start > max(index - REACH, 0) and not ends_clause(units[start - 1].source):
        start -= 1
        reading = units[start].source
        if reading.tag[:2] == "J^" and conjunction is None:
            conjunction = start
        elif conjunction is not None and is_predicate(reading):
            return conjunction
    return start


def opens_subordinate(units: Sequence[Unit], index: int) -> bool:
    """Whether a dependent clause starts here: že, který, ve kterém, jehož, kde."""
    tags = [unit.source.tag[:2] for unit in units[index : index + 2]]
    if tags[1:] and tags[0][0] == "R":
        del tags[0]
    return bool(tags) and tags[0] in ("J,", "P1", "PE", "PQ", "Db", *RELATIVES)


def rest_of_clause(units: Sequence[Unit], index: int, skips_embedded: bool) -> Iterator[Unit]:
    """The units after one in its clause. Until the predicate is found, an embedded clause is stepped over."""
    is_embedded = False
    for at in range(index + 1, min(index + 2 * REACH, len(units))):
        reading = units[at].source
        if reading.form in "()":
            is_embedded = reading.form == "("
        elif reading.form == "," and skips_embedded:
            is_embedded = opens_subordinate(units, at + 1) and not (
                is_embedded and units[at + 1].tag[0] == "D"
            )
        elif ends_clause(reading) and not (is_embedded and reading.form == "."):
            return
        elif not is_embedded:
            skips_embedded = skips_embedded and not is_predicate(reading)
            yield units[at]
