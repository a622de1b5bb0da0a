"""Translate a derived word through its base: derivation.tsv has the suffixes, prefixes.tsv the prefixes."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from cz_sk_transfer.tables import letters, table
from morph import Model
from morph.sources.lexicon import bare_lemma
from morph.tags import Pattern

LEAST_BASE = 3
MOST_STEPS = 2
BOUND = "-"  # marks the entry of a word as the end of a compound: denný, but päťdňový

Ends = list[tuple[str, str]]
LookUp = Callable[[str, str], str | None]  # the Slovak lemma for a Czech lemma and tag


class Suffix(NamedTuple):
    tags: Pattern
    czech_ends: Ends
    base: Pattern
    slovak_base: str
    slovak_ends: Ends


def _ends(field: str) -> Ends:
    return [(letters(old), letters(new)) for old, new in (pair.split(">") for pair in field.split(","))]


def _changed(word: str, ends: Ends) -> Iterator[str]:
    return (word.removesuffix(old) + new for old, new in ends if word.endswith(old))


class Derivation:
    def __init__(self, czech: Model, slovak: Model, look_up: LookUp) -> None:
        self._czech = czech
        self._slovak = slovak
        self._look_up = look_up
        self._suffixes = [
            Suffix(Pattern(tags), _ends(ends), Pattern(base), slovak_base, _ends(slovak_ends))
            for tags, ends, base, slovak_base, slovak_ends in table("derivation")
        ]
        self._prefixes = [
            (re.compile(czech), Pattern(tags), slovak) for czech, tags, slovak in table("prefixes")
        ]

    def lemma(self, lemma: str, tag: str, steps: int = MOST_STEPS) -> str | None:
        """The first candidate that Slovak has, or else the first."""
        candidates = [*self.by_suffix(lemma, tag, steps), *self._by_prefix(lemma, tag, steps)]
        return next(
            (each for each in candidates if self.is_slovak(each, tag)), candidates[0] if candidates else None
        )

    def is_slovak(self, lemma: str, tag: str) -> bool:
        return bool(self._slovak.generate(lemma, tag[0]))

    def by_suffix(self, lemma: str, tag: str, steps: int = 1) -> Iterator[str]:
        for rule in self._suffixes:
            for form in _changed(lemma, rule.czech_ends) if rule.tags.matches(tag) else ():
                for base in self._czech.analyze(form, guess=False):
                    slovak = self._base(base.lemma, base.tag, steps) if rule.base.matches(base.tag) else None
                    for reading in (
                        self._slovak.generate(slovak, rule.slovak_base, guess=True)[:1] if slovak else ()
                    ):
                        yield from _changed(reading.form, rule.slovak_ends)

    def _by_prefix(self, lemma: str, tag: str, steps: int) -> Iterator[str]:
        splits = [
            (found, slovak)
            for czech, tags, slovak in self._prefixes
            if (found := czech.match(lemma)) and len(lemma) - found.end() > LEAST_BASE and tags.matches(tag)
        ]
        for found, slovak in sorted(splits, key=lambda split: split[0].end()):
            rest = lemma[found.end() :]
            if base := self._look_up(BOUND + rest, tag) or self._base(rest, tag, steps):
                yield slovak.replace("\\0", found[0]) + bare_lemma(base)

    def _base(self, lemma: str, tag: str, steps: int) -> str | None:
        return self._look_up(lemma, tag) or (
            self.lemma(bare_lemma(lemma), tag, steps - 1) if steps > 1 else None
        )
