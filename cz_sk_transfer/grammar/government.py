"""Changes of preposition and case: vzhledem k počasí, vzhľadom na počasie."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.grammar.clauses import REACH, clause_start, ends_clause
from cz_sk_transfer.units import REVIEWED, Government, Output, Target, Unit
from morph.tags.positions import CASE, GENDER, NUMBER, PERSON

COMPLEMENT_REACH = 6


def govern(units: Sequence[Unit], generation: Generation) -> None:
    for index, unit in enumerate(units):
        for change in unit.target.government:
            start = _complement(units, index, change)
            if start is not None:
                _change(units, start, change, generation)
        # Czech `pro mě` has the clitic's form, which Slovak does not put after a preposition.
        if unit.tag[:2] == "PH" and index and units[index - 1].tag[0] == "R":
            generation.retag(unit, "PP")


def _complement(units: Sequence[Unit], governor: int, change: Government) -> int | None:
    """Where the complement starts. A verb's may stand before it; any other follows at once."""
    is_verb = units[governor].source.tag[0] == "V" and units[governor].first == units[governor].last
    places = []
    for index in range(governor + 1, min(governor + 1 + (COMPLEMENT_REACH if is_verb else 1), len(units))):
        if ends_clause(units[index].source) or units[index].source.tag[0] in "VJ":
            break
        places.append(index)
    if is_verb:
        places += islice(reversed(range(clause_start(units, governor), governor)), COMPLEMENT_REACH)
    if not is_verb and not change.czech_preposition:
        return next(iter(places), None)
    return next((index for index in places if _starts_complement(units, index, change)), None)


def _starts_complement(units: Sequence[Unit], index: int, change: Government) -> bool:
    reading = units[index].source
    if reading.tag[CASE] != change.czech_case:
        return False
    if change.czech_preposition:
        return reading.tag[0] == "R" and reading.lemma.partition("-")[0] == change.czech_preposition
    previous = units[index - 1].source.tag if index else "-" * (CASE + 1)
    is_attribute = previous[0] == "N" and change.czech_case == "2"
    return (
        reading.tag[0] != "R"
        and reading.tag[:2] != "P7"
        and previous[CASE] != change.czech_case
        and not is_attribute
    )


def _change(units: Sequence[Unit], start: int, change: Government, generation: Generation) -> None:
    if change.czech_preposition:
        preposition = units[start]
        preposition.target = Target.fixed(change.preposition, REVIEWED)
        preposition.output = Output(change.preposition, preposition.tag, REVIEWED)
        start += 1
    elif change.preposition:
        units[start].before = change.preposition
    has_head, case = False, change.case
    for index in range(start, min(start + REACH, len(units))):
        unit = units[index]
        tag = unit.source.tag
        if tag[CASE] == change.czech_case and tag[0] != "R":
            # After the head, another genitive is its attribute, unless it is the head's name or surname.
            if has_head and change.czech_case == "2" and not _is_name_of(unit, units[index - 1]):
                return
            after_preposition = (
                "P5" if change.preposition and tag[:2] in ("PP", "PH") and tag[PERSON] == "3" else ".."
            )
            generation.retag(unit, after_preposition + ".." + case)
            has_head = tag[0] == "N"
        elif tag[:2] == "J^":
            has_head = False
        elif has_head or (tag[CASE] != "X" and tag[:2] not in ("Dg", "Db", "C=", "A2", "Z:")):
            return
        if change.case == "4" and _counts_with_genitive(units, index):
            case = "2"


def _counts_with_genitive(units: Sequence[Unit], index: int) -> bool:
    """Five and more: k pěti letům, na päť rokov. A number with a full stop is an ordinal."""
    reading = units[index].source
    if reading.tag[:2] == "C=" and reading.form.isdecimal():
        following = units[index + 1].source.tag if index + 1 < len(units) else "-"
        return reading.form not in ("1", "2", "3", "4") and following[0] in "NA" and following[NUMBER] == "P"
    return reading.tag[:2] in ("Cn", "Ca")


def _is_name_of(unit: Unit, head: Unit) -> bool:
    reading = unit.source
    is_person = reading.tag[GENDER] == "M" or head.source.lemma[0].isupper()
    return reading.form[0].isupper() and is_person and reading.tag[:CASE] == head.source.tag[:CASE]
