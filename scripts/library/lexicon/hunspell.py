"""Expand a hunspell dictionary, keeping each headword's forms apart."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from morph.files import read_lines

DICTIONARIES = {"cs": "cs_CZ", "sk": "sk_SK"}


class Headword(NamedTuple):
    word: str
    flags: str
    notes: tuple[str, ...]  # po:noun, is:feminine


class Affix(NamedTuple):
    strip: str
    add: str
    next_flags: str


class Dictionary:
    """The files STEM.dic and STEM.aff, with flags of one letter."""

    def __init__(self, stem: Path) -> None:
        self._suffixes: dict[str, dict[re.Pattern[str], list[Affix]]] = defaultdict(lambda: defaultdict(list))
        self._prefixes: dict[str, list[str]] = defaultdict(list)
        for line in read_lines(stem.with_suffix(".aff")):
            self._read_affix(line.partition("#")[0].split())
        self.headwords = []
        for line in list(read_lines(stem.with_suffix(".dic")))[1:]:
            if fields := line.split():
                word, _, flags = fields[0].partition("/")
                self.headwords.append(Headword(word, flags, tuple(fields[1:])))

    def _read_affix(self, fields: list[str]) -> None:
        match fields:
            case ["SFX", flag, strip, add, condition, *_]:
                add, _, next_flags = add.partition("/")
                affix = Affix("" if strip == "0" else strip, "" if add == "0" else add, next_flags)
                self._suffixes[flag][re.compile(f"{condition}$")].append(affix)
            case ["PFX", flag, "0", add, _, *_]:
                self._prefixes[flag].append(add)

    def _suffixed(self, word: str, flags: str) -> Iterator[tuple[str, str]]:
        for flag in flags:
            for condition, affixes in self._suffixes.get(flag, {}).items():
                if condition.search(word):
                    for strip, add, next_flags in affixes:
                        if word.endswith(strip):
                            yield word.removesuffix(strip) + add, next_flags

    def forms(self, headword: Headword) -> set[str]:
        """The headword and what its suffix flags make of it, in up to two steps. No prefixes."""
        forms = {headword.word}
        for form, next_flags in self._suffixed(headword.word, headword.flags):
            forms.add(form)
            if next_flags:
                forms.update(further for further, _ in self._suffixed(form, next_flags))
        return forms

    def prefixes(self, headword: Headword) -> list[str]:
        return [prefix for flag in headword.flags for prefix in self._prefixes.get(flag, ())]

    @cached_property
    def attested(self) -> frozenset[str]:
        """The forms of all headwords, without prefixes."""
        return frozenset(form for headword in self.headwords for form in self.forms(headword))
