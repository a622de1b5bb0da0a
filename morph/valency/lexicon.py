"""Look words up in a valency lexicon, and list them by the complements that they take."""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache, cached_property
from typing import NamedTuple

from morph.errors import FormatError
from morph.valency.brief import SE, SI, Entry
from morph.valency.derivation import UNDERIVED, VERB, Word, derive_adjectives
from morph.valency.frames import Frame, parse_complement
from morph.valency.marks import infinitive
from morph.valency.verbs import Classifier, Verb


class Gaps(NamedTuple):
    """What the frames may leave out. A list that rests on a frame's absence must allow for it."""

    inferred: frozenset[str] = frozenset()  # verbs of which only the main frames are known
    possible: Iterable[Entry] = ()  # further frames that the other verbs may have


class Lexicon:
    """Verbs, the adjectives derived from them, and adjectives that come from no verb. Made by `load`."""

    def __init__(
        self,
        verbs: Iterable[Entry],
        underived: Iterable[Entry],
        classifier: Classifier,
        gaps: Gaps | None = None,
    ) -> None:
        self._classifier = classifier
        self._gaps = gaps or Gaps()
        derivation = derive_adjectives(verbs, classifier)
        plain = (Word(entry.lemma, entry.reflexive, entry.frames, UNDERIVED) for entry in underived)
        self.words = (*derivation.verbs, *derivation.adjectives, *plain)

    @cached_property
    def inferred(self) -> frozenset[str]:
        """The verbs whose frames were inferred and not written, and the adjectives that come from them."""
        verbs = self._gaps.inferred
        return frozenset(word.lemma for word in self.words if any(v.lemma in verbs for v in word.verbs))

    def show(self, word: str) -> list[Word]:
        """The entries of a verb or adjective in any form (`bojí se`, `dělajícího`), likeliest first.

        A known verb or deverbal adjective whose frames are not recorded has an entry with no frames.
        """
        parts = unicodedata.normalize("NFC", word).split()
        particles = [part for part in parts if part.lower() in (SE, SI)]
        forms = [part for part in parts if part not in particles]
        if len(forms) != 1:
            return []
        found = [entry for lemma in _lemmas(forms[0]) for entry in self._entries(lemma)]
        asked = [entry for entry in found if particles and entry.reflexive == particles[0].lower()]
        return asked or found

    def origins(self, adjective: str) -> list[Verb]:
        """The verbs that an adjective, given by its lemma, comes from."""
        lemma = infinitive(adjective)
        known = [verb for _, verb in self._classifier.origins(lemma)]
        entries = [word for word in self._by_lemma.get(lemma, ()) if word.kind != VERB]
        guessed = {verb.lemma: verb for word in entries for verb in word.verbs if verb.guessed_from}
        return [*known, *guessed.values()]

    def can(self, complement: str, *, split_reflexives: bool = False) -> frozenset[str]:
        """The lemmas that have the complement (`4`, `do+2`, `hPc3`, `inf`) in some frame.

        A lemma's plain, `se` and `si` entries count as one word, unless `split_reflexives` is set.
        """
        return self._select(complement, any, split_reflexives, self.words)

    def must(self, complement: str, *, split_reflexives: bool = False) -> frozenset[str]:
        """The lemmas that have the complement in every frame."""
        return self._select(complement, all, split_reflexives, self._described)

    def cannot(self, complement: str, *, split_reflexives: bool = False) -> frozenset[str]:
        """The lemmas that have the complement in no frame. A word with no written entry is left out."""
        return self._select(complement, lambda holds: not any(holds), split_reflexives, self._described)

    def reflexive_only(self, particle: str | None = None) -> frozenset[str]:
        """The verbs that occur only with `se` or `si`, or only with the given one of the two."""
        if particle not in (None, SE, SI):
            raise FormatError(f"the particle is {SE} or {SI}, not {particle!r}")
        allowed = {particle} if particle else {SE, SI}
        verbs = [word for word in self._described if word.kind == VERB]
        return frozenset(w.lemma for w in verbs) - {w.lemma for w in verbs if w.reflexive not in allowed}

    @cached_property
    def _described(self) -> list[Word]:
        """The written words, with every frame that they may have."""
        written = [word for word in self.words if word.lemma not in self.inferred]
        possible = derive_adjectives(self._gaps.possible, self._classifier)
        hints = defaultdict(list)
        for hint in (*possible.verbs, *possible.adjectives):
            hints[hint.lemma].append(hint)
        lemmas = dict.fromkeys(word.lemma for word in written)
        return written + [replace(hint, lemma=lemma) for lemma in lemmas for hint in hints[infinitive(lemma)]]

    def _select(
        self, complement: str, test: Callable[[Iterable[bool]], bool], split: bool, words: Iterable[Word]
    ) -> frozenset[str]:
        wanted = parse_complement(complement)
        frames: dict[str, list[Frame]] = defaultdict(list)
        for word in words:
            frames[word.headword if split else word.lemma] += word.frames
        holds = cache(lambda frame: any(slot.fits(wanted) for slot in frame))
        if wanted.case is None and not any(holds(frame) for word in self.words for frame in word.frames):
            # Most likely a slip of the pen, which would put every word in the list of `cannot`.
            raise FormatError(f"no frame has {complement!r}: write a case (4), do+2, or a slot (hPc3, inf)")
        entered = {word.headword if split else word.lemma for word in self.words}
        return frozenset(name for name in entered & frames.keys() if test(map(holds, frames[name])))

    @cached_property
    def _by_lemma(self) -> dict[str, list[Word]]:
        words = defaultdict(list)
        for word in self.words:
            words[infinitive(word.lemma)].append(word)
        return dict(words)

    def _entries(self, lemma: str) -> list[Word]:
        lemma = infinitive(lemma)
        if lemma in self._by_lemma:
            return self._by_lemma[lemma]
        if self._classifier.knows(lemma) and (verb := self._classifier.classify(lemma)):
            return [Word(lemma, None, (), VERB, (verb,))]
        return [Word(lemma, None, (), kind, (verb,)) for kind, verb in self._classifier.origins(lemma)]


def _lemmas(form: str) -> list[str]:
    """The form's lemmas as a verb or adjective. The form itself may be one that only a user's file has."""
    from morph.model import load  # the lists need no morphology, and the tagger's rules import them

    readings = load("cs").analyze(form)
    lemmas = [infinitive(reading.lemma) for reading in readings if reading.tag[0] in "VA"]
    return list(dict.fromkeys([*lemmas, form.lower()]))
