# cython: auto_pickle=False
"""All that can be known of a word without its context, worked out once and remembered."""

from __future__ import annotations

from cz_sk_transfer.dictionary.entries import Sense, Term, keys_of
from cz_sk_transfer.dictionary.glossary import Glossary
from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.generation import Generation
from cz_sk_transfer.guessing.fallback import Fallback
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.words import REVIEWED, Output, Side, Target
from morph.hints import untrack
from morph.lemmas import bare_lemma
from morph.reading import Reading
from morph.tags.positions import NEGATION, POS

CACHE_SIZE = 1 << 16
STEM = 3  # letters by which a lemma is found in its negated form

Starts = dict[str, list[int]]


class Choice:
    __slots__ = (
        "doubts",
        "form_key",
        "lemma_key",
        "output",
        "own_terms",
        "senses",
        "side",
        "tag",
        "target",
        "terms",
    )
    side: Side
    target: Target
    tag: str
    output: Output
    lemma_key: str  # by which terms are looked up
    form_key: str
    senses: tuple[Sense, ...]  # that need a context, and come before `target`
    doubts: tuple[Sense, ...]
    terms: Starts | None  # that start here, by their second word
    own_terms: tuple[Term, ...]


class Choices:
    def __init__(
        self, pair: Pair, dictionary: Dictionary, glossary: Glossary, generation: Generation
    ) -> None:
        self._tag_is = pair.tag_is
        self._senses_of, self._terms = dictionary.senses, dictionary.terms
        self._own_terms = dict(glossary.terms)
        self._generation = generation
        self._fallback = Fallback(pair, generation, self._target_lemma)
        self._known: dict[tuple[str, str, str, str], Choice] = {}

    def of(self, reading: Reading) -> Choice:
        key = reading.form, reading.lemma, reading.tag, reading.source
        choice = self._known.get(key)
        if choice is None:
            if len(self._known) >= CACHE_SIZE:
                self._known.clear()
            choice = self._known[key] = self._choose(reading)
        return choice

    def _choose(self, reading: Reading) -> Choice:
        choice = Choice.__new__(Choice)
        choice.side = side = Side(reading.form, reading.lemma, reading.tag)
        choice.senses = choice.doubts = ()
        entry, senses = self._entry(reading, side)
        for sense in senses:
            if sense.is_doubt:
                choice.doubts += (sense,)
            elif sense.needs_context:
                choice.senses += (sense,)
            else:
                choice.target = sense.target
                break
        else:
            choice.target = self._fallback.target(reading)
        choice.tag = self._generation.first_tag(choice.target, entry)
        choice.output = self._generation.output(choice.target, choice.tag, entry)
        choice.lemma_key, choice.form_key = keys_of(side)
        choice.terms = self._terms.get(choice.lemma_key)
        choice.own_terms = tuple(self._own_terms.get(choice.lemma_key, ()))
        if choice.form_key != choice.lemma_key:
            choice.terms = _merged(choice.terms, self._terms.get(choice.form_key))
            choice.own_terms += tuple(self._own_terms.get(choice.form_key, ()))
        untrack(choice)
        return choice

    def _entry(self, reading: Reading, side: Side) -> tuple[Reading, list[Sense]]:
        """A negated word may have an entry of its own. A shortened one is not written out."""
        form, lemma, tag = side.lower, side.bare, side.tag
        senses = self._senses(lemma, side.lemma, tag)
        if len(form) < len(lemma) and self._tag_is("abbreviation", tag):
            return reading, [sense for sense in senses if sense.target.head is None]
        if not form.startswith(lemma[:STEM]) and self._tag_is("negated", tag):
            whole = form[: max(form.find(lemma[:STEM]), 0)] + lemma
            own = self._senses(bare_lemma(whole), whole, tag) if whole != lemma else []
            if own and (_is_reviewed(own) or not _is_reviewed(senses)):
                return Reading(reading.form, whole, tag), own
            # Fixed text would lose the negation, unless it was written for it.
            senses = [s for s in senses if s.target.head is not None or s.tags.pattern.slots[NEGATION].values]
        return reading, senses

    def _senses(self, bare: str, lemma: str, tag: str) -> list[Sense]:
        return [s for s in self._senses_of(bare) if s.lemma in (bare, lemma) and s.tags.matches(tag)]

    def _target_lemma(self, lemma: str, tag: str) -> str | None:
        """For derivation: the one word that a lemma becomes with no context, or with its clitic."""
        own = (t for t in self._own_terms.get(bare_lemma(lemma).lower(), ()) if len(t.source) == 1)
        targets = [term.target for term in own if term.source[0].tag[:1] == tag[POS]]
        senses = sorted(self._senses(bare_lemma(lemma), lemma, tag), key=lambda sense: sense.needs_context)
        targets += [sense.target for sense in senses if not sense.conditions and not sense.is_doubt]
        return next((t.parts[0].text for t in targets[:1] if len(t.parts) == 1 and t.head == 0), None)


def _is_reviewed(senses: list[Sense]) -> bool:
    return any(sense.target.origin == REVIEWED for sense in senses)


def _merged(terms: Starts | None, more: Starts | None) -> Starts | None:
    if not terms or not more:
        return terms or more
    return {second: terms.get(second, []) + more.get(second, []) for second in terms | more}
