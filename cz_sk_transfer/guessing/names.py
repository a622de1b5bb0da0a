"""Names keep their stems and take the target language's endings."""

from __future__ import annotations

from cz_sk_transfer.pair import Pair, letters
from cz_sk_transfer.words import GUESSED, LEFT, NAME, Target
from morph import Reading
from morph.sources.lexicon import bare_lemma
from morph.tags import Pattern

LEMMA = "="


class Names:
    def __init__(self, pair: Pair) -> None:
        self._pair = pair
        self._endings = [(Pattern(tag), letters(old), letters(new)) for tag, old, new in pair.table("names")]

    def target(self, reading: Reading) -> Target:
        text = self.form(reading)
        return Target.fixed(text, LEFT if text == reading.form else GUESSED)._replace(marks=frozenset([NAME]))

    def form(self, reading: Reading) -> str:
        form, lemma, tag = reading.form, bare_lemma(reading.lemma), reading.tag
        # A name that stands as its lemma does may be foreign, and only look inflected.
        is_plain = form.lower() == lemma.lower() and self._pair.tag_is("plain-name", tag)
        if is_plain or self._pair.tag_is("indeclinable", tag):
            return form
        for pattern, old, new in self._endings:
            if form.lower().endswith(old) and len(form) > len(old) + 1 and pattern.matches(tag):
                if new != LEMMA:
                    return form[: len(form) - len(old)] + new
                if reading.source == "lexicon":
                    return form[0] + lemma[1:]
        return form
