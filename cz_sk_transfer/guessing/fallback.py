"""The order of attempts for a word that the dictionary lacks."""

from __future__ import annotations

from functools import cached_property

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.guessing.derivation import Derivation, LookUp
from cz_sk_transfer.guessing.sounds import marked
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.words import DERIVED, GUESSED, LEFT, VERBATIM, Target
from morph import Reading
from morph.lemmas import bare_lemma
from morph.reading import LEXICON, SHAPE, UNKNOWN
from morph.tags.positions import POS

LONGEST_WORD = 60
LEARNED_WORD, CLEAR_SUFFIX = 10, 1.5  # letters, and the gain in cost that a known suffix brings
NAME_PARTICLE = 3  # letters, at most, before a capital within a name


class Fallback:
    def __init__(self, pair: Pair, generation: Generation, look_up: LookUp) -> None:
        self._pair = pair
        self._sounds, self._names = generation.sounds, generation.names
        self._look_up = look_up

    @cached_property
    def _derivation(self) -> Derivation:
        return Derivation(self._pair, self._look_up)

    def target(self, reading: Reading) -> Target:
        form, lemma, tag, tag_is = reading.form, bare_lemma(reading.lemma), reading.tag, self._pair.tag_is
        if reading.source == SHAPE or tag_is("punctuation", tag):
            return Target.fixed(form, VERBATIM)
        if reading.source == UNKNOWN or tag_is("abbreviation", tag) or len(form) > LONGEST_WORD:
            return Target.fixed(form, LEFT)

        is_known = reading.source == LEXICON
        if not is_known and _is_identifier(form):
            return Target.fixed(form, LEFT)
        is_name = lemma[0].isupper() or (form[0].isupper() and not is_known)
        derived = self._derivation.lemma(lemma, tag) if not is_name or tag_is("adjective", tag) else None
        if derived and self._derivation.exists(derived, tag):
            return Target.lemma(derived, DERIVED)
        if is_name:
            return self._names.target(reading)
        if derived:
            return Target.lemma(derived, GUESSED)
        cognate = self._sounds.cognate(lemma, tag[POS])
        # An unknown word with no accents is foreign, unless it has a native suffix or a twin in the target.
        is_foreign = not is_known and lemma.isascii() and not self._derivation.exists(cognate, tag)
        if tag_is("indeclinable", tag) or (is_foreign and form.isascii() and not self._is_native(reading)):
            return Target.fixed(form, LEFT)
        return Target.lemma(cognate, GUESSED)

    def _is_native(self, reading: Reading) -> bool:
        """A suffix or an ending of several letters is no accident, as one last letter may be."""
        if self._pair.tag_is("verb", reading.tag) or len(reading.form) - len(reading.lemma) > 1:
            return True
        costs = [
            self._sounds.cheapest_path(marked(reading.lemma, kind))[0] for kind in (reading.tag[POS], "")
        ]
        return len(reading.lemma) >= LEARNED_WORD and costs[1] - costs[0] >= CLEAR_SUFFIX


def _is_identifier(form: str) -> bool:
    """A capital within a word shows a program's name, unless a particle of a surname precedes it."""
    capitals = [at for at in range(1, len(form)) if form[at].isupper() and form[at - 1].islower()]
    return bool(capitals) and (form[0].islower() or capitals[-1] > NAME_PARTICLE)
