"""Names keep their stems and take the target language's endings."""

from __future__ import annotations

from functools import lru_cache

from cz_sk_transfer.pair import Pair, letters
from cz_sk_transfer.rules.membership import Tags
from cz_sk_transfer.words import GUESSED, LEFT, NAME, Target
from morph import Reading
from morph.lemmas import bare_lemma

LEMMA = "="
AS_NAME = frozenset([NAME])


class Names:
    def __init__(self, pair: Pair) -> None:
        self._pair = pair
        self._endings = [(Tags(tag), letters(old), letters(new)) for tag, old, new in pair.table("names")]
        self._endings_for = lru_cache(maxsize=4096)(self._matching)

    def target(self, reading: Reading) -> Target:
        text = self.form(reading)
        return Target.fixed(text, LEFT if text == reading.form else GUESSED, marks=AS_NAME)

    def form(self, reading: Reading) -> str:
        form, lemma, tag = reading.form, bare_lemma(reading.lemma), reading.tag
        # A name that stands as its lemma does may be foreign, and only look inflected.
        is_plain = form.lower() == lemma.lower() and self._pair.tag_is("plain-name", tag)
        if is_plain or self._pair.tag_is("indeclinable", tag):
            return form
        for old, new in self._endings_for(tag):
            if form.lower().endswith(old) and len(form) > len(old) + 1:
                if new != LEMMA:
                    return form[: len(form) - len(old)] + new
                if reading.source == "lexicon":
                    return form[0] + lemma[1:]
        return form

    def _matching(self, tag: str) -> list[tuple[str, str]]:
        return [(old, new) for tags, old, new in self._endings if tags.matches(tag)]
