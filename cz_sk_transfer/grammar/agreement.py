"""A noun that changes gender or number takes its attributes, relative pronoun and predicate along.

The same rule settles what Czech forms leave open and Slovak ones do not: whether `dva` and `které`
are personal, and whether `byla` is singular.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import takewhile

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.grammar.clauses import (
    REACH,
    RELATIVES,
    agrees,
    clause_start,
    is_predicate,
    rest_of_clause,
)
from cz_sk_transfer.grammar.pronouns import follow_noun
from cz_sk_transfer.units import Unit
from morph.tags.positions import CASE, GENDER, LENGTH, NUMBER, PERSON, members, overlay

ATTRIBUTES = frozenset(
    ["AA", "AG", "AM", "AU", "PD", "PS", "P8", "P4", "PZ", "PL", "PW", "Cl", "Cr", "Cd", "Cw", "Ch", "Cz"]
)
PREDICATES = frozenset(["Vp", "Vs", "AC"])
NOUNLIKE_PRONOUNS = frozenset(["PZ--", "PW--", "PQ--"])
GENITIVE_LIKE = frozenset(["NS2", "IS2", "MS2", "MS4"])  # one form, which a tagger may read as any
LINKS = frozenset([",", "-", "„", "“", '"', "/"])


def agree(units: Sequence[Unit], generation: Generation) -> None:
    followers = []
    for index, unit in enumerate(units):
        czech, slovak = unit.source.tag, unit.output.tag
        if czech[0] != "N" or slovak[0] != "N":
            if czech[:CASE] in NOUNLIKE_PRONOUNS and czech[CASE] in "14":
                _neuter_adjective(units, index, generation)
            elif unit.target.agrees and index + 1 < len(units):
                followers.append((unit, units[index + 1]))
            continue
        is_changed = czech[GENDER : NUMBER + 1] != slovak[GENDER : NUMBER + 1]
        if (is_changed or czech[GENDER : NUMBER + 1] in ("MP", "NP")) and "X" not in czech[2:5] + slovak[2:3]:
            number = czech[NUMBER] if slovak[NUMBER] == "X" else slovak[NUMBER]
            _impose(units, index, generation.agreement_gender(unit), number, generation)
    for unit, adjective in followers:
        generation.retag(
            unit, "PD" + adjective.tag[GENDER : CASE + 1].replace("-", "1") + "-" * (LENGTH - CASE - 1)
        )


def _neuter_adjective(units: Sequence[Unit], pronoun: int, generation: Generation) -> None:
    """Czech `něco nového` has a genitive where Slovak `niečo nové` agrees."""
    following = [unit for unit in units[pronoun + 1 : pronoun + 5] if unit.source.tag[0] != "D"]
    adjectives = list(takewhile(lambda unit: unit.source.tag[0] == "A", following))
    has_noun = any(
        unit.source.tag[0] + unit.source.tag[CASE] == "N2" for unit in following[len(adjectives) :][:1]
    )
    for unit in adjectives:
        if unit.source.tag[GENDER : CASE + 1] in GENITIVE_LIKE and not has_noun:
            generation.retag(unit, "..NS" + units[pronoun].source.tag[CASE])


def _impose(units: Sequence[Unit], noun: int, gender: str, number: str, generation: Generation) -> None:
    czech = units[noun].source.tag
    changes = ".." + gender + number
    attributes = list(_attributes_before(units, noun))
    start = attributes[-1] if attributes else noun
    for index in [*attributes, *_attribute_after(units, noun)]:
        generation.retag(units[index], changes)
    if czech[GENDER] != gender:
        for unit in _without_noun(units, noun):
            generation.retag(unit, ".." + gender)
    if part := _part_of(units, start, czech):
        generation.retag(units[part - 1], ".." + gender)
        whole = overlay(czech, "..." + units[part - 1].source.tag[NUMBER : CASE + 1])
        for unit in _predicate(units, part - 1, whole) if whole[CASE] == "1" else ():
            if unit.tag[:2] != "VB":
                generation.retag(unit, ".." + gender + whole[NUMBER])
    if czech[GENDER : NUMBER + 1] != gender + number:
        follow_noun(units, noun, gender, number, generation)

    subjects = [noun] if czech[CASE] == "1" and not _is_coordinated(units, start, noun, generation) else []
    for relative in _relative(units, noun):
        generation.retag(units[relative], changes)
        if units[relative].source.tag[CASE] == "1":
            subjects.append(relative)
    for subject in subjects:
        for unit in (*_predicate(units, subject, czech), *_later_predicate(units, subject, czech)):
            if unit.tag[:2] != "VB":
                generation.retag(unit, changes)
            elif unit.tag[NUMBER] == czech[NUMBER]:
                generation.retag(unit, "..." + number)


def _is_attribute(tag: str, noun: str) -> bool:
    return tag[:2] in ATTRIBUTES and tag[CASE] in (noun[CASE], "X") and agrees(tag, noun)


def _attributes_before(units: Sequence[Unit], noun: int) -> Iterator[int]:
    czech = units[noun].source.tag
    has_adjective = False
    for index in range(noun - 1, max(noun - REACH, -1), -1):
        reading = units[index].source
        if _is_attribute(reading.tag, czech):
            has_adjective = has_adjective or reading.tag[0] == "A"
            yield index
            if reading.tag[:2] == "P4":
                return
        elif reading.form in LINKS or reading.tag[:2] == "J^":
            if not has_adjective and reading.form not in '„“"':
                return
        elif (
            reading.tag[:2] not in ("Dg", "Db", "A2", "C=", "Cn", "PS", "AA")
            or reading.tag[CASE] not in "-X" + czech[CASE]
        ):
            return


def _attribute_after(units: Sequence[Unit], noun: int) -> Iterator[int]:
    """An adjective behind its noun (zákon platný od ledna), unless it belongs to the next one."""
    czech = units[noun].source.tag
    nearer: list[str] = []
    for index in range(noun + 1, min(noun + 6, len(units))):
        tag = units[index].source.tag
        following = units[index + 1].source.tag if index + 1 < len(units) else "-"
        if tag[0] == "A" and following[0] in "NA" and following[CASE] == tag[CASE] and agrees(tag, following):
            if tag[CASE] != "2":
                return
        elif tag[:2] in ("AA", "AG", "AM", "PL") and _is_attribute(tag, czech):
            if not any(_is_attribute(tag, other) for other in nearer):
                yield index
            return
        # Between them may stand a genitive, an adverb, a comma, or the `za` of považuje úkol za splněný.
        elif tag[0] + tag[CASE] == "N2":
            nearer.append(tag)
        elif tag[0] != "D" and units[index].source.form != "," and tag[0] + tag[CASE] != "R4":
            return


def _without_noun(units: Sequence[Unit], noun: int) -> list[Unit]:
    """Attributes whose noun is left out after a conjunction: dva nové úkoly a jeden starý."""
    czech = units[noun].source.tag
    if noun + 2 >= len(units) or units[noun + 1].source.tag[:2] != "J^":
        return []
    rest = units[noun + 2 : noun + 6]
    run = list(takewhile(lambda unit: unit.source.tag[:2] in ATTRIBUTES, rest))
    if any(unit.source.tag[0] not in "ZJ" for unit in rest[len(run) :][:1]):
        return []
    tags = [unit.source.tag for unit in run]
    is_alike = all(tag[CASE] == czech[CASE] and czech[GENDER] in members(GENDER, tag[GENDER]) for tag in tags)
    return run if is_alike else []


def _part_of(units: Sequence[Unit], start: int, noun: str) -> int | None:
    """The preposition of `jedna z brambor`, whose first word has the noun's gender."""
    if start < 2 or noun[NUMBER : CASE + 1] != "P2" or units[start - 1].source.tag[0] != "R":
        return None
    tag = units[start - 2].source.tag
    is_part = tag[:2] in ATTRIBUTES and noun[GENDER] in members(GENDER, tag[GENDER])
    return start - 1 if is_part else None


def _relative(units: Sequence[Unit], noun: int) -> Iterator[int]:
    """The relative pronoun after a noun's phrase, unless a nearer noun agrees with it."""
    czech = units[noun].source.tag
    nearer: list[str] = []
    for index in range(noun + 1, min(noun + 10, len(units) - 1)):
        reading = units[index].source
        if reading.form == ",":
            at = index + 1 + (units[index + 1].source.tag[0] == "R" and index + 2 < len(units))
            tag = units[at].source.tag
            if tag[:2] in RELATIVES and agrees(tag, czech) and not any(agrees(tag, n) for n in nearer):
                yield at
            return
        if reading.tag[0] == "V" or reading.tag[:2] == "J,":
            return
        if reading.tag[0] == "N" and reading.tag[GENDER] != "X":
            nearer.append(reading.tag)


def _is_coordinated(units: Sequence[Unit], start: int, noun: int, generation: Generation) -> bool:
    """Whether the subject is `X a Y`, whose predicate agrees with neither alone, unless both are animals."""
    sides = [units[max(start - 2, 0) : start][::-1], units[noun + 1 : noun + 3]]
    others = [
        side[1]
        for side in sides
        if len(side) == 2 and side[0].source.tag[:2] == "J^" and side[1].source.tag[: CASE + 1 : CASE] == "N1"
    ]
    return bool(others) and any(
        unit.source.tag[GENDER:CASE] != "MP" or generation.agreement_gender(unit) == "M"
        for unit in (*others, units[noun])
    )


def _predicate(units: Sequence[Unit], subject: int, noun: str) -> Iterator[Unit]:
    before = units[clause_start(units, subject) : subject]
    # In `X byl Y`, a second nominative that agrees as well is the complement, and the first the subject.
    if any(
        unit.source.tag[0] == "N" and unit.source.tag[CASE] == "1" and agrees(unit.source.tag, noun)
        for unit in before
    ):
        return
    clause = list(before)
    for unit in rest_of_clause(units, subject, not any(is_predicate(unit.source) for unit in before)):
        tag = unit.source.tag
        is_joined = tag[0] + tag[CASE] == "N1" and any(each.source.tag[:2] == "J^" for each in clause[-3:])
        if is_joined and any(is_predicate(each.source) for each in clause):
            break  # the next clause has a subject of its own
        clause.append(unit)
    yield from _agreeing(clause, noun)


def _agreeing(clause: Sequence[Unit], noun: str) -> Iterator[Unit]:
    for at, unit in enumerate(clause):
        tag = unit.source.tag
        if tag[:2] == "VB" or (tag[:2] in PREDICATES and agrees(tag, noun)):
            yield unit
        elif tag[:2] in ("AA", "PL", "Cr") and tag[CASE] == "1" and agrees(tag, noun):
            following = (each.source.tag for each in clause[at + 1 : at + 4] if each.source.tag[0] != "A")
            if next(following, "-----")[:5:4] != "N1":
                yield unit


def _later_predicate(units: Sequence[Unit], subject: int, noun: str) -> Iterator[Unit]:
    """That of the next clause, if it has no subject of its own: Francie oznámila, že je připravena."""
    first = list(rest_of_clause(units, subject, skips_embedded=True))
    comma = next((at for at in range(subject, len(units)) if units[at] is first[-1]), 0) + 1 if first else 0
    if not 0 < comma < len(units) - 1 or units[comma].source.form != "," or units[comma + 1].tag[0] != "J":
        return
    clause = list(rest_of_clause(units, comma + 1, skips_embedded=False))
    tags = [unit.source.tag for unit in clause]
    if any(
        (tag[0] in "NP" and tag[CASE] in "1X") or (tag[0] in "VJ" and tag[PERSON] in "12") for tag in tags
    ):
        return
    # A neuter singular may be impersonal (že bylo pozdě), so it stays.
    if noun[GENDER : NUMBER + 1] != "NS":
        yield from _agreeing(clause, noun)
