# cython: auto_pickle=False
"""What a dictionary holds: senses of single words, and terms of several. Compiled; see entries.pxd."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from cz_sk_transfer.rules.membership import Tags
from cz_sk_transfer.rules.patterns import Pattern
from cz_sk_transfer.words import Part, Side, Target, Word
from morph.hints import untrack
from morph.lemmas import bare_lemma
from morph.tags.positions import GRADE, NEGATION, POS
from morph.text import clean_form

TagIs = Callable[[str, str], bool]

tag_set = lru_cache(maxsize=1024)(Tags)


class Sense:
    __slots__ = ("clitic", "conditions", "is_doubt", "lemma", "needs_context", "tags", "target")

    def __init__(
        self,
        lemma: str,
        tags: Tags,
        target: Target,
        clitic: str = "",
        conditions: Pattern | None = None,
        is_doubt: bool = False,
    ) -> None:
        self.lemma = lemma  # with a number, it is that homonym's alone
        self.tags, self.target, self.clitic, self.conditions = tags, target, clitic, conditions
        self.is_doubt = is_doubt  # it is only offered, where no condition holds
        self.needs_context = bool(clitic or conditions)
        untrack(self)


def keys_of(side: Side) -> tuple[str, str]:
    """What a word of a text is looked up by."""
    clean = clean_form(side.text)
    return (
        side.bare if side.bare.islower() else side.bare.lower(),
        side.lower if clean is side.text else clean.lower(),
    )


class Term:
    __slots__ = ("clitic", "head", "keys", "source", "target")

    def __init__(self, source: tuple[Part, ...], head: int | None, target: Target, clitic: str = "") -> None:
        self.source, self.head, self.target = source, head, target
        self.clitic = clitic  # found anywhere in the head's clause
        self.keys = [bare_lemma(part.text).lower() if part.tag else part.text.lower() for part in source]

    def matches(self, words: list[Word], tag_is: TagIs) -> bool:
        """Words that inflect are matched by lemma, and the others by form."""
        if len(words) != len(self.source):
            return False
        for index in range(len(words)):
            part, word = self.source[index], words[index]
            lemma, form = keys_of(word.side(False))
            if self.keys[index] != (lemma if part.tag else form):
                return False
            if part.tag and not _can_inflect_to(part.tag, word.source.tag, index == self.head, tag_is):
                return False
        # A name is not the common phrase that is spelled like it.
        return not self.source[0].text[0].isupper() or words[0].source.form[0].isupper()


def _can_inflect_to(typed: str, found: str, is_head: bool, tag_is: TagIs) -> bool:
    """A superlative, a plural or a negation that was typed is part of the term."""
    if not is_head:
        return typed[GRADE : NEGATION + 1] == found[GRADE : NEGATION + 1] or typed[POS] != found[POS]
    kept = (tag_is(name, found) for name in ("plural-noun", "negated") if tag_is(name, typed))
    return typed[POS] == found[POS] and all(kept)
