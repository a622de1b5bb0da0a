"""All that can be known of a word without its context, worked out once and remembered."""

from __future__ import annotations

from cz_sk_transfer.dictionary.entries import Sense, Term, keys_of
from cz_sk_transfer.dictionary.glossary import Glossary
from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.generation import Generation
from cz_sk_transfer.guessing.fallback import Fallback
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.words import REVIEWED, Output, Side, Target
from morph.reading import Reading
from morph.sources.lexicon import bare_lemma
from morph.tags.positions import NEGATION, POS

CACHE_SIZE = 1 << 16
STEM = 3  # letters by which a lemma is found in its negated form
NO_TERMS: dict[str, list[int]] = {}


class Choice:
    __slots__ = ("doubts", "keys", "output", "own_terms", "senses", "side", "tag", "target", "terms")
    side: Side
    target: Target
    tag: str
    output: Output
    keys: tuple[str, str]
    senses: tuple[Sense, ...]  # that need a context, and come before `target`
    doubts: tuple[Sense, ...]
    terms: dict[str, list[int]]  # that start here, by their second word
    own_terms: tuple[Term, ...]


class Choices:
    def __init__(
        self, pair: Pair, dictionary: Dictionary, glossary: Glossary, generation: Generation
    ) -> None:
        self._tag_is = pair.tag_is
        self._dictionary = dictionary
        self._glossary = glossary
        self._generation = generation
        self._fallback = Fallback(pair, generation, self._target_lemma)
        self._known: dict[tuple[str, str, str], Choice] = {}

    def of(self, reading: Reading) -> Choice:
        key = reading.form, reading.lemma, reading.tag
        choice = self._known.get(key)
        if choice is None:
            if len(self._known) >= CACHE_SIZE:
                self._known.clear()
            choice = self._known[key] = self._choose(reading)
        return choice

    def _choose(self, reading: Reading) -> Choice:
        choice = Choice()
        choice.side = Side(reading.form, reading.lemma, reading.tag)
        choice.senses = choice.doubts = ()
        entry, senses = self._entry(reading)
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
        choice.tag, choice.output = self._generation.start(choice.target, entry)
        choice.keys = lemma, form = keys_of(reading.lemma, reading.form)
        choice.terms = self._dictionary.terms.get(lemma, NO_TERMS)
        choice.own_terms = tuple(self._glossary.terms.get(lemma, ()))
        if form != lemma:
            choice.terms = _merged(choice.terms, self._dictionary.terms.get(form, NO_TERMS))
            choice.own_terms += tuple(self._glossary.terms.get(form, ()))
        return choice

    def _entry(self, reading: Reading) -> tuple[Reading, list[Sense]]:
        """A negated word may have an entry of its own. A shortened one is not written out."""
        form, lemma, tag = reading.form.lower(), bare_lemma(reading.lemma), reading.tag
        senses = self._senses(reading.lemma, tag)
        if self._tag_is("abbreviation", tag) and len(form) < len(lemma):
            return reading, [sense for sense in senses if sense.target.head is None]
        if self._tag_is("negated", tag) and not form.startswith(lemma[:STEM]):
            whole = form[: max(form.find(lemma[:STEM]), 0)] + lemma
            own = self._senses(whole, tag) if whole != lemma else []
            if own and (_is_reviewed(own) or not _is_reviewed(senses)):
                return Reading(reading.form, whole, tag), own
            # Fixed text would lose the negation, unless it was written for it.
            senses = [s for s in senses if s.target.head is not None or s.tags.pattern.slots[NEGATION].values]
        return reading, senses

    def _senses(self, lemma: str, tag: str) -> list[Sense]:
        bare = bare_lemma(lemma)
        return [s for s in self._dictionary.senses(bare) if s.lemma in (bare, lemma) and s.tags.matches(tag)]

    def _target_lemma(self, lemma: str, tag: str) -> str | None:
        """For derivation: the one word that a lemma becomes with no context, or with its clitic."""
        own = (t for t in self._glossary.terms.get(bare_lemma(lemma).lower(), ()) if len(t.source) == 1)
        targets = [term.target for term in own if term.source[0].tag[:1] == tag[POS]]
        senses = sorted(self._senses(lemma, tag), key=lambda sense: sense.needs_context)
        targets += [sense.target for sense in senses if not sense.conditions and not sense.is_doubt]
        return next((t.parts[0].text for t in targets[:1] if len(t.parts) == 1 and t.head == 0), None)


def _is_reviewed(senses: list[Sense]) -> bool:
    return any(sense.target.origin == REVIEWED for sense in senses)


def _merged(terms: dict[str, list[int]], more: dict[str, list[int]]) -> dict[str, list[int]]:
    if not more:
        return terms
    return {second: terms.get(second, []) + more.get(second, []) for second in terms | more}
