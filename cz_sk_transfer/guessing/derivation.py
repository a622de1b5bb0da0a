"""Translate a derived word through its base: derivation.tsv has the suffixes, prefixes.tsv the prefixes."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from cz_sk_transfer.pair import Pair, letters
from cz_sk_transfer.rules.membership import Tags
from morph.lemmas import bare_lemma

LEAST_BASE = 3
MOST_STEPS = 2
BOUND = "-"  # marks the entry of a word as the end of a compound

Ends = list[tuple[str, str]]
LookUp = Callable[[str, str], str | None]  # the target lemma for a source lemma and tag


class Suffix(NamedTuple):
    tags: Tags
    source_ends: Ends
    base: Tags
    target_base: str
    target_ends: Ends


def _ends(field: str) -> Ends:
    return [(letters(old), letters(new)) for old, new in (pair.split(">") for pair in field.split(","))]


def _changed(word: str, ends: Ends) -> Iterator[str]:
    return (word.removesuffix(old) + new for old, new in ends if word.endswith(old))


class Derivation:
    def __init__(self, pair: Pair, look_up: LookUp) -> None:
        self._source = pair.source
        self._target = pair.target
        self._look_up = look_up
        self._suffixes = [
            Suffix(Tags(tags), _ends(ends), Tags(base), target_base, _ends(target_ends))
            for tags, ends, base, target_base, target_ends in pair.table("derivation")
        ]
        self._prefixes = [
            (re.compile(source), Tags(tags), target) for source, tags, target in pair.table("prefixes")
        ]

    def lemma(self, lemma: str, tag: str, steps: int = MOST_STEPS) -> str | None:
        """The first candidate that the target lexicon has, or else the first."""
        candidates = [*self.by_suffix(lemma, tag, steps), *self._by_prefix(lemma, tag, steps)]
        return next(
            (each for each in candidates if self.exists(each, tag)), candidates[0] if candidates else None
        )

    def exists(self, lemma: str, tag: str) -> bool:
        return bool(self._target.generate(lemma, tag[0]))

    def by_suffix(self, lemma: str, tag: str, steps: int = 1) -> Iterator[str]:
        for rule in self._suffixes:
            for form in _changed(lemma, rule.source_ends) if rule.tags.matches(tag) else ():
                for base in self._source.analyze(form, guess=False):
                    target = self._base(base.lemma, base.tag, steps) if rule.base.matches(base.tag) else None
                    for reading in (
                        self._target.generate(target, rule.target_base, guess=True)[:1] if target else ()
                    ):
                        yield from _changed(reading.form, rule.target_ends)

    def _by_prefix(self, lemma: str, tag: str, steps: int) -> Iterator[str]:
        splits = [
            (found, target)
            for source, tags, target in self._prefixes
            if tags.matches(tag) and (found := source.match(lemma)) and len(lemma) - found.end() > LEAST_BASE
        ]
        for found, target in sorted(splits, key=lambda split: split[0].end()):
            rest = lemma[found.end() :]
            if base := self._look_up(BOUND + rest, tag) or self._base(rest, tag, steps):
                yield target.replace("\\0", found[0]) + bare_lemma(base)

    def _base(self, lemma: str, tag: str, steps: int) -> str | None:
        return self._look_up(lemma, tag) or (
            self.lemma(bare_lemma(lemma), tag, steps - 1) if steps > 1 else None
        )
