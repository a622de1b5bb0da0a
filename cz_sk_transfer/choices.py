"""All that can be known of a word without its context, worked out once and remembered."""

from __future__ import annotations

from collections.abc import Sequence

from cz_sk_transfer.contexts import keys_of
from cz_sk_transfer.dictionary.glossary import Glossary
from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.dictionary.terms import Term
from cz_sk_transfer.dictionary.words import Sense
from cz_sk_transfer.generation import Generation
from cz_sk_transfer.guessing.fallback import Fallback
from cz_sk_transfer.units import REVIEWED, Output, Target
from morph import Model
from morph.reading import Reading
from morph.sources.lexicon import bare_lemma

CACHE_SIZE = 1 << 16
NO_TERMS: dict[str, list[str]] = {}


class Choice:
    __slots__ = ("keys", "needs_context", "output", "own_terms", "senses", "tag", "target", "terms")
    target: Target
    tag: str
    output: Output
    needs_context: bool
    keys: tuple[str, str]
    senses: tuple[Sense, ...]  # that need a context, and come before `target`
    terms: dict[str, list[str]]  # that start here, by their second word
    own_terms: tuple[Term, ...]


class Choices:
    def __init__(
        self, czech: Model, dictionary: Dictionary, glossary: Glossary, generation: Generation
    ) -> None:
        self._dictionary = dictionary
        self._glossary = glossary
        self._generation = generation
        self._fallback = Fallback(czech, generation.slovak, self._slovak_lemma)
        self._known: dict[tuple[str, str, str], Choice] = {}

    def of(self, readings: Sequence[Reading]) -> list[Choice]:
        choices = []
        for reading in readings:
            key = reading.form, reading.lemma, reading.tag
            choice = self._known.get(key)
            if choice is None:
                if len(self._known) >= CACHE_SIZE:
                    self._known.clear()
                choice = self._known[key] = self._choose(reading)
            choices.append(choice)
        return choices

    def is_reviewed(self, reading: Reading) -> bool:
        return any(sense.target.origin == REVIEWED for sense in self._senses(reading.lemma, reading.tag))

    def _choose(self, reading: Reading) -> Choice:
        choice = Choice()
        choice.senses = ()
        for sense in self._senses(reading.lemma, reading.tag):
            if not sense.needs_context:
                choice.target = sense.target
                break
            choice.senses += (sense,)
        else:
            choice.target = self._fallback.target(reading)
        choice.tag, choice.output = self._generation.start(choice.target, reading)
        choice.keys = lemma, form = keys_of(reading.lemma, reading.form)
        choice.terms = self._dictionary.terms.get(lemma, NO_TERMS)
        choice.own_terms = tuple(self._glossary.terms.get(lemma, ()))
        if form != lemma:
            choice.terms = _merged(choice.terms, self._dictionary.terms.get(form, NO_TERMS))
            choice.own_terms += tuple(self._glossary.terms.get(form, ()))
        choice.needs_context = bool(
            choice.senses or choice.terms or choice.own_terms or choice.target.reflexive
        )
        return choice

    def _senses(self, lemma: str, tag: str) -> list[Sense]:
        bare = bare_lemma(lemma)
        return [s for s in self._dictionary.senses(bare) if s.lemma in (bare, lemma) and s.tags.matches(tag)]

    def _slovak_lemma(self, lemma: str, tag: str) -> str | None:
        """For derivation: the one word that a lemma becomes with no context, or with its reflexive."""
        own = (
            term for term in self._glossary.terms.get(bare_lemma(lemma).lower(), ()) if len(term.czech) == 1
        )
        targets = [term.target for term in own if term.czech[0].tag[:1] == tag[0]]
        senses = sorted(self._senses(lemma, tag), key=lambda sense: sense.needs_context)
        targets += [sense.target for sense in senses if not sense.neighbours]
        return next((t.parts[0].text for t in targets[:1] if len(t.parts) == 1 and t.head == 0), None)


def _merged(terms: dict[str, list[str]], more: dict[str, list[str]]) -> dict[str, list[str]]:
    if not more:
        return terms
    return {second: terms.get(second, []) + more.get(second, []) for second in terms | more}
