"""Lexical transfer: cut a tagged sentence into units, and pick the term or sense that fits each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from cz_sk_transfer.choices import Choice
from cz_sk_transfer.contexts import all_hold
from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.dictionary.terms import Term
from cz_sk_transfer.generation import Generation
from cz_sk_transfer.grammar.clauses import find_reflexive
from cz_sk_transfer.units import GLOSSARY, Target, Unit
from morph.reading import Reading

LONGEST_GAP = 3  # words between a verb and the rest of its term
ADVERB_TAG = "Db-------------"


class Claim(NamedTuple):
    """A verb's translation decides what becomes of its reflexive."""

    verb: Unit
    clitic: int | None  # the Czech word


class LexicalTransfer:
    """The transfer of one sentence."""

    def __init__(
        self,
        readings: Sequence[Reading],
        choices: list[Choice],
        dictionary: Dictionary,
        generation: Generation,
    ) -> None:
        self._readings = readings
        self._choices = choices
        self._dictionary = dictionary
        self._generation = generation
        self._waiting: dict[int, Unit] = {}  # the second halves of split terms
        self.claims: list[Claim] = []

    def units(self) -> list[Unit]:
        units = []
        done = -1
        waiting = self._waiting
        for index, (reading, choice) in enumerate(zip(self._readings, self._choices, strict=True)):
            if index <= done:
                continue
            if waiting and index in waiting:
                unit = waiting.pop(index)
            elif choice.needs_context:
                unit = self._term_at(index, choice) or self._sense_at(index, choice)
            else:
                unit = Unit(index, index, reading, choice.target, choice.tag, choice.output)
            units.append(unit)
            done = unit.last
        return units

    def _unit(self, first: int, last: int, source: Reading, target: Target) -> Unit:
        return Unit(first, last, source, target, *self._generation.start(target, source))

    def _claimed(self, unit: Unit, clitic: int | None) -> Unit:
        if clitic is not None or unit.target.reflexive:
            self.claims.append(Claim(unit, clitic))
        return unit

    def _sense_at(self, index: int, choice: Choice) -> Unit:
        reading = self._readings[index]
        for sense in choice.senses:
            clitic = find_reflexive(self._readings, index, sense.reflexive) if sense.reflexive else None
            has_clitic = clitic is not None or not sense.reflexive
            if has_clitic and all_hold(sense.neighbours, self._readings, index):
                return self._claimed(self._unit(index, index, reading, sense.target), clitic)
        return self._claimed(Unit(index, index, reading, choice.target, choice.tag, choice.output), None)

    def _term_at(self, index: int, choice: Choice) -> Unit | None:
        """The longest term that starts here. A user's comes first, even if it is a word within ours."""
        terms = choice.terms
        if not terms and not choice.own_terms:
            return None
        for second in range(index + 1, self._last_second(index) + 1):
            rows = list(terms.get("", ()))
            if second < len(self._choices):
                following = self._choices[second]
                for key in following.keys:
                    rows += terms.get(key, ())
            if not rows and not choice.own_terms:
                continue
            for term in sorted([*choice.own_terms, *map(self._dictionary.term, rows)], key=_priority):
                places = [index, *range(second, second + len(term.czech) - 1)]
                if (second == index + 1 or term.head == 0) and self._fits(term, places):
                    head = index + (term.head or 0)
                    clitic = find_reflexive(self._readings, head, term.reflexive) if term.reflexive else None
                    if clitic is not None or not term.reflexive:
                        return self._claimed(self._term_unit(term, places), clitic)
        return None

    def _last_second(self, index: int) -> int:
        """How late a term's second word may come. A verb's may follow clitics or an adverb: mám ho rád."""
        at = index + 1
        reading = self._readings[index]
        if reading.tag[0] == "V":
            while at <= index + LONGEST_GAP and at < len(self._readings) - 1:
                reading = self._readings[at]
                if reading.tag[0] not in "PDT" and reading.lemma != "být":
                    break
                at += 1
        return at

    def _fits(self, term: Term, places: list[int]) -> bool:
        if places[-1] >= len(self._readings) or not term.matches([self._readings[at] for at in places]):
            return False
        if any(at in self._waiting for at in places):
            return False
        return term.target.origin == GLOSSARY or not any(
            own.matches(self._readings[at : at + len(own.czech)])
            for at in places
            for own in self._choices[at].own_terms
        )

    def _term_unit(self, term: Term, places: list[int]) -> Unit:
        first, last, target = places[0], places[-1], term.target
        if term.head is None:
            return self._unit(first, last, _as_phrase(self._readings[first : last + 1]), target)
        if last - first == len(places) - 1:
            return self._unit(first, last, self._readings[first + term.head], target)
        rest = Target.fixed("".join(p.space + p.text for p in target.parts[1:]).strip(), target.origin)
        source = _as_phrase(self._readings[places[1] : last + 1])
        self._waiting[places[1]] = self._unit(
            places[1], last, source, rest._replace(government=target.government)
        )
        return self._unit(
            first, first, self._readings[first], target._replace(parts=target.parts[:1], government=())
        )


def _priority(term: Term) -> tuple[bool, int, bool]:
    return term.target.origin != GLOSSARY, -len(term.czech), not term.reflexive


def _as_phrase(readings: Sequence[Reading]) -> Reading:
    """Rules see a fixed phrase as its last word if that is a link (vzhledem k), else as an adverb."""
    last = readings[-1]
    tag = last.tag if last.tag[0] in "RJ" else ADVERB_TAG
    return Reading(" ".join(r.form for r in readings), " ".join(r.lemma for r in readings), tag)
