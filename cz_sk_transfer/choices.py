"""All that can be known of a word without its context, worked out once and remembered."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from cz_sk_transfer.contexts import keys_of
from cz_sk_transfer.dictionary.glossary import Glossary
from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.dictionary.terms import Term
from cz_sk_transfer.dictionary.words import Sense
from cz_sk_transfer.generation import Generation
from cz_sk_transfer.guessing.fallback import Fallback
from cz_sk_transfer.units import REVIEWED, Output, Target
from morph import Model, Reading
from morph.grammar.lexicon import bare_lemma

CACHE_SIZE = 1 << 16


class Choice(NamedTuple):
    target: Target
    tag: str
    output: Output
    needs_context: bool
    keys: tuple[str, str]
    senses: list[Sense]  # that need a context, and come before `target`
    terms: dict[str, list[str]]  # that start here, by their second word
    own_terms: list[Term]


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
        known = self._known.get
        return [known((r.form, r.lemma, r.tag)) or self._choose(r) for r in readings]

    def is_reviewed(self, reading: Reading) -> bool:
        return any(sense.target.origin == REVIEWED for sense in self._senses(reading.lemma, reading.tag))

    def _choose(self, reading: Reading) -> Choice:
        senses = []
        for sense in self._senses(reading.lemma, reading.tag):
            if not sense.needs_context:
                target = sense.target
                break
            senses.append(sense)
        else:
            target = self._fallback.target(reading)
        keys = lemma, form = keys_of(reading.lemma, reading.form)
        terms = self._dictionary.terms_from(lemma)
        if form != lemma and (more := self._dictionary.terms_from(form)):
            terms = {second: terms.get(second, []) + more.get(second, []) for second in terms | more}
        own = (
            [t for key in dict.fromkeys(keys) for t in self._glossary.terms.get(key, ())]
            if self._glossary.terms
            else []
        )
        tag, output = self._generation.start(target, reading)
        choice = Choice(
            target, tag, output, bool(senses or terms or own or target.reflexive), keys, senses, terms, own
        )
        if len(self._known) >= CACHE_SIZE:
            self._known.clear()
        self._known[reading.form, reading.lemma, reading.tag] = choice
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
