"""Entries as lists of numbers and strings, and back, so that translating parses no line and reads no phrase.

A plain entry has a short list. A set is the number of its record, so that entries share a named one.
"""

from __future__ import annotations

from functools import cache
from itertools import starmap
from typing import Any

from cz_sk_transfer.dictionary.entries import Sense, Term, tag_set
from cz_sk_transfer.dictionary.records import KeyedRecords, Records
from cz_sk_transfer.rules.compiler import SourceSets
from cz_sk_transfer.rules.membership import WordSet
from cz_sk_transfer.rules.patterns import Absence, Item, Pattern
from cz_sk_transfer.words import ORIGINS, Government, Part, Target
from morph.image.container import Container

Packed = list[Any]


class Packer:
    def __init__(self, sets: SourceSets) -> None:
        """`sets` has made all the sets of the entries."""
        self._sets = sets
        self._nodes = {words: node for node, words in sets.compiled.items()}
        self._set = cache(self._new_set)
        self.set_records: list[Packed] = []

    def sense(self, sense: Sense, bare_lemma: str) -> Packed:
        plain = [sense.lemma.removeprefix(bare_lemma), sense.tags.pattern.text, _packed_target(sense.target)]
        if sense.needs_context or sense.is_doubt:
            return [*plain, sense.clitic, self._pattern(sense.conditions or []), sense.is_doubt]
        return plain

    def term(self, term: Term) -> Packed:
        return [_packed_parts(term.source), term.head, _packed_target(term.target), term.clitic]

    def _pattern(self, pattern: Pattern) -> Packed:
        packed = []
        for each in pattern:
            if isinstance(each, Absence):
                packed.append([each.origin, self._pattern(each.items)])
            elif isinstance(each, Item):
                until = each.until and self._set(each.until)
                packed.append([each.origin, each.place, self._set(each.words), each.repeat, until])
        return packed

    def _new_set(self, words: WordSet) -> int:
        node = self._nodes[words]
        operands = [self._set(self._sets.of(operand)) for operand in node.operands]
        self.set_records.append([node.kind, node.text, operands])
        return len(self.set_records) - 1


class Unpacker:
    def __init__(self, container: Container) -> None:
        self._words = KeyedRecords(container, "words")
        self._terms, self._sets = Records(container, "terms"), Records(container, "sets")
        self._make = SourceSets().make
        self._set = cache(self._new_set)

    def senses(self, bare_lemma: str) -> tuple[Sense, ...]:
        """By origin, and then the more particular first."""
        senses = []
        for packed in self._words.get(bare_lemma) or ():
            lemma, tags, target = bare_lemma + packed[0], tag_set(packed[1]), _target(packed[2])
            if len(packed) == 3:
                senses.append(Sense(lemma, tags, target))
            else:
                senses.append(
                    Sense(lemma, tags, target, packed[3], self._pattern(packed[4]) or None, packed[5])
                )
        return tuple(senses)

    def term(self, number: int) -> Term:
        source, head, target, clitic = self._terms.at(number)
        return Term(tuple(starmap(Part, source)), head, _target(target), clitic)

    def _pattern(self, packed: Packed) -> Pattern:
        pattern: Pattern = []
        for origin, *rest in packed:
            if len(rest) == 1:
                pattern.append(Absence(origin, self._pattern(rest[0])))
            else:
                place, words, repeat, until = rest
                stop = None if until is None else self._set(until)
                pattern.append(Item(place, origin, self._set(words), repeat, stop))
        return pattern

    def _new_set(self, number: int) -> WordSet:
        kind, text, operands = self._sets.at(number)
        return self._make(kind, text, list(map(self._set, operands)))


def _packed_parts(parts: tuple[Part, ...]) -> Packed:
    return [[part.text, part.tag, part.space] for part in parts]


def _packed_target(target: Target) -> Packed:
    origin, first = ORIGINS.index(target.origin), target.parts[0]
    rest = [target.changes, target.clitic, target.government, sorted(target.marks)]
    if len(target.parts) == 1 and target.head == 0 and not first.tag and not any(rest):
        return [origin, first.text]
    return [origin, _packed_parts(target.parts), target.head, *rest]


def _target(packed: Packed) -> Target:
    if len(packed) == 2:
        return Target((Part(packed[1]),), 0, ORIGINS[packed[0]])
    origin, parts, head, changes, clitic, government, marks = packed
    governed = tuple(starmap(Government, government))
    return Target(
        tuple(starmap(Part, parts)), head, ORIGINS[origin], changes, clitic, governed, frozenset(marks)
    )
