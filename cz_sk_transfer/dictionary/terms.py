"""Entries for several words, typed as ordinary text on both sides."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from cz_sk_transfer.dictionary.phrases import Readers
from cz_sk_transfer.words import Government, Part, Target
from morph import FormatError, Reading
from morph.sources.lexicon import bare_lemma
from morph.tags.positions import CASE, GENDER, GRADE, NEGATION, NUMBER, POS, is_open
from morph.text import clean_form

GOVERNED_CASE = re.compile(r"(.*?)(?: \+([1-7]))?", re.DOTALL)
TagIs = Callable[[str, str], bool]


@lru_cache(maxsize=1 << 16)
def keys_of(lemma: str, form: str) -> tuple[str, str]:
    """What a word of a text is looked up by."""
    return bare_lemma(lemma).lower(), clean_form(form).lower()


class Term(NamedTuple):
    source: tuple[Part, ...]
    head: int | None
    target: Target
    clitic: str = ""  # found anywhere in the head's clause

    @property
    def keys(self) -> list[str]:
        return [bare_lemma(part.text).lower() if part.tag else part.text.lower() for part in self.source]

    def matches(self, readings: Sequence[Reading], tag_is: TagIs) -> bool:
        """Words that inflect are matched by lemma, and the others by form."""
        if len(readings) != len(self.source):
            return False
        for index, (part, key, reading) in enumerate(zip(self.source, self.keys, readings, strict=True)):
            lemma, form = keys_of(reading.lemma, reading.form)
            if key != (lemma if part.tag else form):
                return False
            if part.tag and not _can_inflect_to(part.tag, reading.tag, index == self.head, tag_is):
                return False
        # A name is not the common phrase that is spelled like it.
        return not self.source[0].text[0].isupper() or readings[0].form[0].isupper()


def _can_inflect_to(typed: str, found: str, is_head: bool, tag_is: TagIs) -> bool:
    """A superlative, a plural or a negation that was typed is part of the term."""
    if not is_head:
        return typed[GRADE : NEGATION + 1] == found[GRADE : NEGATION + 1] or typed[POS] != found[POS]
    kept = (tag_is(name, found) for name in ("plural-noun", "negated") if tag_is(name, typed))
    return typed[POS] == found[POS] and all(kept)


def parse_term(fields: Sequence[str], origin: str, readers: Readers) -> Term:
    """Both sides inflect if they have heads of one part of speech; otherwise both are fixed."""
    if len(fields) != 2 or not all(field.strip("= ") for field in fields):
        raise FormatError("expected a phrase and its translation")
    (source_text, source_case), (target_text, case) = (_split_case(field) for field in fields)
    if bool(source_case) != bool(case):
        raise FormatError("a governed case (+3) is given on both sides or on neither")
    government = (Government("", source_case, "", case),) if case != source_case else ()

    for pos in readers[0].kinds:
        source_side, clitic = readers[0].split_clitic(source_text, pos)
        source = readers[0].read(source_side, pos)
        if source.head is None:
            continue
        target_side, target_clitic = readers[1].split_clitic(target_text, pos)
        parts, head = readers[1].read(target_side, pos)
        if head is not None:
            changes = _changes(source.parts[source.head].tag, parts[head].tag, readers[1].tag_is)
            return Term(*source, Target(parts, head, origin, changes, target_clitic, government), clitic)
    source, target = readers[0].read(source_text), readers[1].read(target_text)
    if not source.parts or not target.parts:
        raise FormatError("expected a phrase and its translation")
    return Term(*source, Target(target.parts, None, origin, government=government))


def _split_case(field: str) -> tuple[str, str]:
    found = GOVERNED_CASE.fullmatch(field.strip())
    assert found
    return found[1], found[2] or ""


def _changes(source: str, target: str, tag_is: TagIs) -> str:
    """The target's head keeps its gender, and what was typed differently on the two sides."""
    kept = [at for at in (NUMBER, NEGATION) if source[at] != target[at] and not is_open(source[at])]
    kept += [GENDER] if tag_is("noun", target) and not is_open(target[CASE]) else []
    return "".join(value if at in kept and not is_open(value) else "." for at, value in enumerate(target))
