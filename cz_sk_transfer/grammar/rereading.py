"""Reconsider the tagger's choice where Czech has one form and Slovak several.

`jarní` serves every gender and `přeruší` both numbers, so a slip there costs a tagger little and a
translation much. Such a word takes the reading that agrees with its noun, if it has one, or the one
that a context of rereading.tsv asks for.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from cz_sk_transfer.contexts import Context, Item, all_hold, parse_item
from cz_sk_transfer.grammar.clauses import REACH, RELATIVES, agrees, ends_clause, is_predicate
from cz_sk_transfer.tables import table
from morph.reading import Reading
from morph.tags.positions import CASE, GENDER, NUMBER, PERSON, VARIANT

CACHE_SIZE = 1 << 16
AND, COPULA = "a", "být"
DETERMINERS = ("PS", "P4", "PZ", "PL", "PW")
COUNTING = ("Cn", "Ca", "C=")  # with these in a clause, its verb need not agree with a nominative

Analyze = Callable[[str], list[Reading]]
Repair = Callable[[Sequence[Reading], int, list[Reading]], Reading | None]


class Rule(NamedTuple):
    chosen: Item
    wanted: Item
    contexts: tuple[Context, ...]

    def apply(self, readings: Sequence[Reading], index: int, others: list[Reading]) -> Reading | None:
        return others[0] if all_hold(self.contexts, readings, index) else None


@cache
def _rules() -> list[Rule]:
    return [
        Rule(parse_item(chosen), parse_item(wanted), tuple(map(Context.parse, contexts)))
        for chosen, wanted, *contexts in table("rereading", "\t")
    ]


@lru_cache(maxsize=4096)
def _rules_for(tag: str) -> list[Rule]:
    """Those that may apply to a reading with this tag."""
    return [rule for rule in _rules() if rule.chosen.names_words or rule.chosen.fits_tag(tag)]


class Rereading:
    def __init__(self, analyze: Analyze, is_reviewed: Callable[[Reading], bool]) -> None:
        self._analyze = analyze
        self._is_reviewed = is_reviewed
        self._known: dict[tuple[str, str, str], tuple[tuple[Repair, list[Reading]], ...]] = {}

    def of(self, sentence: Sequence[Reading]) -> list[Reading]:
        readings = list(sentence)
        if self._repair(readings):
            self._repair(readings)  # for the words that follow one that has changed
        return readings

    def _repair(self, readings: list[Reading]) -> bool:
        """From the end, so that an adjective follows a noun that has been reread."""
        has_changed = False
        for index in range(len(readings) - 1, -1, -1):
            reading = readings[index]
            key = reading.form, reading.lemma, reading.tag
            repairs = self._known.get(key)
            if repairs is None:
                if len(self._known) >= CACHE_SIZE:
                    self._known.clear()
                repairs = self._known[key] = tuple([each for each in self._repairs(reading) if each[1]])
            for repair, others in repairs:
                if better := repair(readings, index, others):
                    readings[index], has_changed = better, True
                    break
        return has_changed

    def _repairs(self, reading: Reading) -> list[tuple[Repair, list[Reading]]]:
        """What may change a reading, each with the readings that it chooses from. Most words have none."""
        tag, lemma = reading.tag, reading.lemma
        others = [
            r
            for r in self._analyze(reading.form)
            if (r.tag != tag or r.lemma != lemma) and r.tag[VARIANT] in "-12"
        ]
        found: list[tuple[Repair, list[Reading]]] = []
        if not others:
            return found
        for rule in _rules_for(tag):
            if rule.chosen.fits(reading) and (wanted := [r for r in others if rule.wanted.fits(r)]):
                # A rule changes as little as it can.
                wanted.sort(key=lambda r: (r.tag[GENDER:CASE] != tag[GENDER:CASE], r.tag[CASE] != tag[CASE]))
                found.append((rule.apply, wanted))
        twins = [r for r in others if r.lemma != lemma and r.tag[: CASE + 1] == tag[: CASE + 1]]
        if twins and lemma[0].islower() and not self._is_reviewed(reading):
            found.append((_as_reviewed, [r for r in twins if r.lemma[0].islower() and self._is_reviewed(r)]))
        alike = [r for r in others if r.lemma == reading.lemma and r.tag[:2] == tag[:2]]
        if tag[0] == "A":
            found.append((_like_its_noun, [r for r in alike if r.tag[CASE + 1 : -1] == tag[CASE + 1 : -1]]))
        elif tag[:2] == "VB" and tag[PERSON] == "3":
            found.append((_like_its_subject, [r for r in alike if r.tag[PERSON] == "3"]))
        elif tag[:2] in RELATIVES:
            found.append((_like_its_antecedent, alike))
        elif tag[0] == "N" and tag[CASE] != "5":
            found.append((_as_address, [r for r in others if _can_address(r)]))
        return found


def _as_reviewed(readings: Sequence[Reading], index: int, others: list[Reading]) -> Reading:
    """Of two lemmas that no context tells apart, the one with a reviewed entry: nezbytný, not zbytný."""
    return others[0]


def _like_its_noun(readings: Sequence[Reading], adjective: int, others: list[Reading]) -> Reading | None:
    """Like the noun that follows, the one that a participle follows, or the subject of `být`."""
    own = readings[adjective].tag
    before = readings[adjective - 1].tag if adjective else "-"
    after = next((r.tag for r in readings[adjective + 1 : adjective + 4] if r.tag[0] != "A"), "-")
    if after[0] == "N" and after[GENDER : CASE + 1] == own[GENDER : CASE + 1]:
        return None
    if after[0] != "N" and (subject := _subject_of_complement(readings, adjective)):
        noun = subject
    elif before[0] == "N" and (own[1] == "G" or before[GENDER : CASE + 1] == own[GENDER : CASE + 1]):
        noun = before
    elif after[0] == "N" and own[1] != "G" and before[0] != "V":
        noun = after
    else:
        return None
    return next((r for r in others if r.tag[GENDER : CASE + 1] == noun[GENDER : CASE + 1]), None)


def _subject_of_complement(readings: Sequence[Reading], adjective: int) -> str | None:
    """The only nominative of a clause with `být`, if the adjective ends it or opens a comparison."""
    following = readings[adjective + 1].tag if adjective + 1 < len(readings) else "Z"
    if readings[adjective].tag[CASE] == "7" or (following[0] != "Z" and following[:2] != "J,"):
        return None
    start = adjective
    while start > max(adjective - REACH, 0) and not ends_clause(readings[start - 1]):
        start -= 1
    clause = readings[start:adjective]
    if [r.lemma for r in clause if r.tag[0] == "V"] != [COPULA] or clause[-1].tag[0] in "RJA":
        return None
    if clause[-1].tag[0] == "N" and following[0] == "Z":
        return None
    subjects = [
        r.tag for r in clause if r.tag[CASE] == "1" and r.tag[0] in "NP" and r.tag[:2] not in DETERMINERS
    ]
    return subjects[0] if len(subjects) == 1 and subjects[0][0] == "N" else None


def _like_its_subject(readings: Sequence[Reading], verb: int, others: list[Reading]) -> Reading | None:
    number = _subject_number(readings, verb)
    return next((r for r in others if r.tag[NUMBER] == number != readings[verb].tag[NUMBER]), None)


def _subject_number(readings: Sequence[Reading], verb: int) -> str | None:
    """That of the clause's nominatives, if they all have one; with none, that of a plural verb before."""
    before = list(_side(readings, verb, -1))
    tags = [reading.tag for reading in (*before, *_side(readings, verb, 1))]
    if any(tag[:2] in COUNTING for tag in tags):
        return None
    numbers = {tag[NUMBER] for tag in tags if tag[CASE] == "1" and tag[0] in "NP"}
    if not numbers:
        earlier = (r.tag for r in reversed(readings[max(verb - REACH, 0) : verb]) if is_predicate(r))
        previous = next(earlier, "")
        goes_on = any(tag[0] == "J" for tag in tags) and all(
            tag[0] != "T" and tag[:2] != "PD" for tag in tags
        )
        return (
            "P" if goes_on and previous[:2] == "VB" and previous[NUMBER] + previous[PERSON] == "P3" else None
        )
    # After a conjunction, a verb may share the subject of the clause before, and its nouns be objects.
    is_led = any(r.tag[CASE] == "1" for r in before) or all(r.tag[:2] != "J^" for r in before)
    if (numbers == {"P"} and is_led) or all(tag[:2] != "J^" for tag in tags):
        return numbers.pop() if len(numbers) == 1 else None
    # Two nominatives and a conjunction, with no verb before them, are one subject.
    kinds = "".join(r.tag[0] for r in before if r.tag[0] + r.tag[CASE] == "N1" or r.lemma == AND)
    return "P" if len(before) == verb and "NJN" in kinds else None


def _like_its_antecedent(readings: Sequence[Reading], pronoun: int, others: list[Reading]) -> Reading | None:
    """Like the nearest noun that allows it, if the tagger's reading agrees with no noun at all."""
    own = readings[pronoun].tag
    start = pronoun - 1 - (readings[pronoun - 1].tag[0] == "R")
    if start < 1 or readings[start].form != ",":
        return None
    heads = [r.tag for r in reversed(readings[max(start - REACH, 0) : start]) if r.tag[0] in "NP"]
    nouns = [tag for tag in heads if tag[0] == "N" or tag[:2] == "PD"]
    # A noun in another case is often the attribute of an earlier one.
    if nouns and nouns[0][CASE] in "14" and readings[start - 1].tag == nouns[0]:
        del nouns[1:]
    if any(agrees(own, noun) for noun in nouns):
        return None
    fitting = (r for noun in nouns for r in others if r.tag[CASE] == own[CASE] and agrees(r.tag, noun))
    return next(fitting, None)


def _can_address(reading: Reading) -> bool:
    tag = reading.tag
    is_person = tag[GENDER] == "M" or (tag[GENDER] == "F" and reading.lemma[0].isupper())
    return tag[0] == "N" and tag[NUMBER : CASE + 1] == "S5" and is_person


def _as_address(readings: Sequence[Reading], noun: int, others: list[Reading]) -> Reading | None:
    """A vocative, if the noun's phrase stands alone between stops and continues no list."""
    if noun + 1 < len(readings) and readings[noun + 1].form not in ",!.?":
        return None
    has_first_name = noun and readings[noun].form.istitle() and readings[noun - 1].form.istitle()
    start = noun - 1 if has_first_name and readings[noun - 1].tag[0] == "N" else noun
    while start and (readings[start - 1].tag[0] in "AI" or readings[start - 1].tag[:2] == "PS"):
        start -= 1
    if start and readings[start - 1].tag[0] != "Z":
        return None
    case = readings[noun].tag[CASE]
    if any(r.tag[CASE] == case and r.tag[0] in "NR" for r in readings[max(start - REACH, 0) : start]):
        return None
    # Other cases need something to govern them; a nominative can stand alone.
    around = readings[max(noun - REACH, 0) : noun + REACH]
    return others[0] if case not in "14X" or any(r.tag[PERSON] == "2" for r in around) else None


def _side(readings: Sequence[Reading], verb: int, step: int) -> Iterator[Reading]:
    for index in range(verb + step, min(max(verb + step * REACH, -1), len(readings)), step):
        if ends_clause(readings[index]) or is_predicate(readings[index]):
            return
        yield readings[index]
