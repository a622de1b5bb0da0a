"""Reconsider the tagger's choice where Czech has one form and Slovak several.

`jarní` serves every gender and `přeruší` both numbers, so a slip there costs a tagger little and a
translation much. Such a word takes the reading that agrees with its noun, if it has one.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from cz_sk_transfer.grammar.clauses import REACH, ends_clause, is_predicate
from morph import Reading
from morph.tags.positions import CASE, GENDER, NUMBER, PERSON, VARIANT

Analyze = Callable[[str], list[Reading]]


def reread(sentence: Sequence[Reading], analyze: Analyze) -> list[Reading]:
    readings = list(sentence)
    for index in reversed(range(len(readings))):
        reading = readings[index]
        tag = reading.tag
        if tag[0] == "A":
            wanted = _of_noun(readings, index)
            start, end = GENDER, CASE + 1
        elif tag[:2] == "VB" and tag[PERSON] == "3" and len(analyze(reading.form)) > 1:
            wanted = _of_subject(readings, index)
            start, end = NUMBER, NUMBER + 1
        else:
            continue
        if wanted and wanted != tag[start:end]:
            changed = tag[:start] + wanted + tag[end:VARIANT]
            others = (r for r in analyze(reading.form) if r.lemma == reading.lemma and r.tag[VARIANT] in "-1")
            readings[index] = next((r for r in others if r.tag.startswith(changed)), reading)
    return readings


def _of_noun(readings: Sequence[Reading], adjective: int) -> str | None:
    """The gender, number and case of the noun that follows, or of the one that a participle follows."""
    own = readings[adjective].tag
    before = readings[adjective - 1].tag if adjective else "-"
    after = next((r.tag for r in readings[adjective + 1 : adjective + 4] if r.tag[0] != "A"), "-")
    if after[0] == "N" and after[GENDER : CASE + 1] == own[GENDER : CASE + 1]:
        return None
    if before[0] == "N" and (own[1] == "G" or before[GENDER : CASE + 1] == own[GENDER : CASE + 1]):
        return before[GENDER : CASE + 1]
    return after[GENDER : CASE + 1] if after[0] == "N" and own[1] != "G" and before[0] != "V" else None


def _of_subject(readings: Sequence[Reading], verb: int) -> str | None:
    """The number of the clause's nominatives, if they all have one and are not coordinated."""
    clause = [*_side(readings, verb, -1), *_side(readings, verb, 1)]
    if any(reading.tag[:2] in ("J^", "Cn", "Ca", "C=") for reading in clause):
        return None
    numbers = {r.tag[NUMBER] for r in clause if r.tag[CASE] == "1" and r.tag[0] in "NP"}
    return numbers.pop() if numbers in ({"S"}, {"P"}) else None


def _side(readings: Sequence[Reading], verb: int, step: int) -> Iterator[Reading]:
    for index in range(verb + step, min(max(verb + step * REACH, -1), len(readings)), step):
        if ends_clause(readings[index]) or is_predicate(readings[index]):
            return
        yield readings[index]
