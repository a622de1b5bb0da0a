"""The order of attempts for a word that the dictionary lacks."""

from __future__ import annotations

from functools import cached_property

from cz_sk_transfer.guessing.derivation import Derivation, LookUp
from cz_sk_transfer.guessing.names import slovak_name
from cz_sk_transfer.guessing.sounds import cheapest_path, likeliest_cognate, marked
from cz_sk_transfer.units import DERIVED, GUESSED, LEFT, VERBATIM, Target
from morph import Model, Reading
from morph.sources.lexicon import bare_lemma
from morph.tags.positions import CASE, VARIANT

LONGEST_WORD = 60
LEARNED_WORD, CLEAR_SUFFIX = 10, 1.5  # letters, and the gain in cost: koagulace, but not interface
NAME_PARTICLE = 3  # letters, at most: Mac


class Fallback:
    def __init__(self, czech: Model, slovak: Model, look_up: LookUp) -> None:
        self._models = czech, slovak
        self._look_up = look_up

    @cached_property
    def _derivation(self) -> Derivation:
        return Derivation(*self._models, self._look_up)

    def target(self, reading: Reading) -> Target:
        form, lemma, tag = reading.form, bare_lemma(reading.lemma), reading.tag
        if reading.source == "shape" or tag[0] == "Z":
            return Target.fixed(form, VERBATIM)
        if reading.source == "unknown" or tag[VARIANT] == "8" or len(form) > LONGEST_WORD:
            return Target.fixed(form, LEFT)

        is_known = reading.source == "lexicon"
        if not is_known and _is_identifier(form):
            return Target.fixed(form, LEFT)
        is_name = lemma[0].isupper() or (form[0].isupper() and not is_known)
        derived = self._derivation.lemma(lemma, tag) if not is_name or tag[0] == "A" else None
        if derived and self._derivation.is_slovak(derived, tag):
            return Target.lemma(derived, DERIVED)
        if is_name:
            name = slovak_name(reading)
            return Target.fixed(name, LEFT if name == form else GUESSED)
        if derived:
            return Target.lemma(derived, GUESSED)
        cognate = likeliest_cognate(lemma, tag[0])
        # An unknown word with no accents is foreign, unless it has a Czech suffix or a Slovak twin.
        is_foreign = not is_known and lemma.isascii() and not self._derivation.is_slovak(cognate, tag)
        if tag[CASE] == "X" or (is_foreign and form.isascii() and not _has_own_ending(reading)):
            return Target.fixed(form, LEFT)
        return Target.lemma(cognate, GUESSED)


def _is_identifier(form: str) -> bool:
    """getValue, LibreOffice; but McDonaldem is a name."""
    capitals = [at for at in range(1, len(form)) if form[at].isupper() and form[at - 1].islower()]
    return bool(capitals) and (form[0].islower() or capitals[-1] > NAME_PARTICLE)


def _has_own_ending(reading: Reading) -> bool:
    """A suffix or an ending of several letters is no accident, as the -y of `array` is."""
    if reading.tag[0] == "V" or len(reading.form) - len(reading.lemma) > 1:
        return True
    with_suffix, without = (cheapest_path(marked(reading.lemma, kind))[0] for kind in (reading.tag[0], "-"))
    return len(reading.lemma) >= LEARNED_WORD and without - with_suffix >= CLEAR_SUFFIX
