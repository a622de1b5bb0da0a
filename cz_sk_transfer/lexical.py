"""Lexical transfer: cut a tagged sentence into units, and give each its Slovak side."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from cz_sk_transfer.dictionary.glossary import Glossary
from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.dictionary.terms import Term, keys_of
from cz_sk_transfer.dictionary.words import Sense
from cz_sk_transfer.generation import Generation
from cz_sk_transfer.grammar.clauses import find_reflexive
from cz_sk_transfer.guessing.fallback import Fallback
from cz_sk_transfer.units import GLOSSARY, Output, Target, Unit
from morph import Model, Reading
from morph.grammar.lexicon import bare_lemma
from morph.tags.positions import overlay

CACHE_SIZE = 1 << 16
NEAR = 6  # words to either side


class Choice(NamedTuple):
    """All that can be known of a word without its context."""

    keys: tuple[str, str]
    target: Target
    tag: str
    output: Output
    senses: list[Sense]  # that need a context, and come before `target`
    terms: dict[str, list[str]]  # that start here, by their second word
    own_terms: list[Term]


class Claim(NamedTuple):
    """A verb's translation decides what becomes of its reflexive."""

    verb: Unit
    clitic: int | None  # the Czech word


class LexicalTransfer:
    def __init__(
        self, czech: Model, dictionary: Dictionary, glossary: Glossary, generation: Generation
    ) -> None:
        self._dictionary = dictionary
        self._glossary = glossary
        self._generation = generation
        self._fallback = Fallback(czech, generation.slovak, self._slovak_lemma)
        self._choices: dict[tuple[str, str, str], Choice] = {}

    def units(self, readings: Sequence[Reading]) -> tuple[list[Unit], list[Claim]]:
        if self._glossary.terms:
            readings = [self._glossary.reread(reading) for reading in readings]
        known = self._choices.get
        choices = [known((r.form, r.lemma, r.tag)) or self._choose(r) for r in readings]
        units, claims = [], []
        index = 0
        while index < len(readings):
            choice = choices[index]
            unit = Unit(index, index, readings[index], choice.target, choice.tag, choice.output)
            clitic = None
            if choice.terms or choice.own_terms or choice.senses:
                unit, clitic = self._term_at(index, readings, choices) or self._sense_at(
                    unit, readings, choices
                )
            if clitic is not None or unit.target.reflexive:
                claims.append(Claim(unit, clitic))
            units.append(unit)
            index = unit.last + 1
        return units, claims

    def _choose(self, reading: Reading) -> Choice:
        senses = self._senses(reading.lemma, reading.tag)
        plain = next((index for index, sense in enumerate(senses) if not sense.needs_context), len(senses))
        target = senses[plain].target if plain < len(senses) else self._fallback.target(reading)
        keys = lemma, form = keys_of(reading)
        terms = self._dictionary.terms_from(lemma)
        if form != lemma and (more := self._dictionary.terms_from(form)):
            terms = {second: terms.get(second, []) + more.get(second, []) for second in terms | more}
        own = [term for key in dict.fromkeys(keys) for term in self._glossary.terms.get(key, ())]
        choice = Choice(keys, target, *self._generate(target, reading), senses[:plain], terms, own)
        if len(self._choices) >= CACHE_SIZE:
            self._choices.clear()
        self._choices[reading.form, reading.lemma, reading.tag] = choice
        return choice

    def _generate(self, target: Target, reading: Reading) -> tuple[str, Output]:
        tag = overlay(reading.tag, target.changes) if target.changes else reading.tag
        return tag, self._generation.output(target, tag, reading)

    def _senses(self, lemma: str, tag: str) -> list[Sense]:
        bare = bare_lemma(lemma)
        return [s for s in self._dictionary.senses(bare) if s.lemma in (bare, lemma) and s.tags.matches(tag)]

    def _slovak_lemma(self, lemma: str, tag: str) -> str | None:
        """For derivation: the one word that a lemma becomes with no context, or with its reflexive."""
        own = (t for t in self._glossary.terms.get(bare_lemma(lemma).lower(), ()) if len(t.czech) == 1)
        targets = [term.target for term in own if term.czech[0].tag[:1] == tag[0]]
        senses = sorted(self._senses(lemma, tag), key=lambda sense: sense.needs_context)
        targets += [sense.target for sense in senses if not sense.neighbours]
        return next((t.parts[0].text for t in targets[:1] if len(t.parts) == 1 and t.head == 0), None)

    def _term_at(
        self, index: int, readings: Sequence[Reading], choices: list[Choice]
    ) -> tuple[Unit, int | None] | None:
        """The longest term that starts here. A user's comes first, even if it is a word within ours."""
        choice = choices[index]
        seconds = {"", *(choices[index + 1].keys if index + 1 < len(choices) else ())}
        rows = sorted(row for second in seconds for row in choice.terms.get(second, ()))
        if not rows and not choice.own_terms:
            return None
        terms = [*choice.own_terms, *map(self._dictionary.term, rows)]
        for term in sorted(
            terms, key=lambda t: (t.target.origin != GLOSSARY, -len(t.czech), not t.reflexive)
        ):
            end = index + len(term.czech)
            if not term.matches(readings[index:end]):
                continue
            if term.target.origin != GLOSSARY and any(
                self._has_own(at, readings, choices) for at in range(index, end)
            ):
                continue
            head = index + (term.head or 0)
            clitic = find_reflexive(readings, head, term.reflexive) if term.reflexive else None
            if clitic is not None or not term.reflexive:
                source = readings[head] if term.head is not None else _as_phrase(readings[index:end])
                return Unit(index, end - 1, source, term.target, *self._generate(term.target, source)), clitic
        return None

    @staticmethod
    def _has_own(index: int, readings: Sequence[Reading], choices: list[Choice]) -> bool:
        return any(
            term.matches(readings[index : index + len(term.czech)]) for term in choices[index].own_terms
        )

    def _sense_at(
        self, unit: Unit, readings: Sequence[Reading], choices: list[Choice]
    ) -> tuple[Unit, int | None]:
        index = unit.first
        for sense in choices[index].senses:
            clitic = find_reflexive(readings, index, sense.reflexive) if sense.reflexive else None
            if (clitic is not None or not sense.reflexive) and all(
                _has_neighbour(choices, index, where, words) for where, words in sense.neighbours
            ):
                return Unit(
                    index, index, unit.source, sense.target, *self._generate(sense.target, unit.source)
                ), clitic
        return unit, None


def _has_neighbour(choices: list[Choice], index: int, where: str, words: frozenset[str]) -> bool:
    left = NEAR if where == "near" else where == "after"
    right = NEAR if where == "near" else where == "before"
    neighbours = choices[max(index - left, 0) : index] + choices[index + 1 : index + 1 + right]
    return any(not words.isdisjoint(choice.keys) for choice in neighbours)


def _as_phrase(readings: Sequence[Reading]) -> Reading:
    """Rules see a fixed phrase as its last word if that is a link (vzhledem k), else as an adverb."""
    last = readings[-1]
    tag = last.tag if last.tag[0] in "RJ" else "Db-------------"
    return Reading(" ".join(reading.form for reading in readings), " ".join(r.lemma for r in readings), tag)
