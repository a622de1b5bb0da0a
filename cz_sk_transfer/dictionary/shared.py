"""The lines that a pair shares with its opposite, read backwards. Its folder shared/ says which they are."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from cz_sk_transfer.dictionary.phrases import FIXED, Readers
from cz_sk_transfer.guessing.derivation import BOUND
from cz_sk_transfer.pair import Pair
from morph import FormatError
from morph.errors import Place
from morph.files import read_records
from morph.lemmas import bare_lemma
from morph.resources import data_path
from morph.tags.positions import LENGTH, POS

Row = tuple[Place, list[str]]
GOVERNS = "governs="
FREQUENCIES = "generated/lemma-frequencies.tsv"
WHOLE_CLASS = re.compile(r"[A-Z]|\[[A-Z]+\]")
LIKENESS = 2.5  # a word that is spelled the same counts as 10 to this power times as frequent


def read_rows(paths: Iterable[Path]) -> Iterator[Row]:
    for path in paths:
        for place, record in read_records(path):
            yield place, [field.strip() for field in record.split("\t")]


class Line(NamedTuple):
    """A word's line, turned round."""

    place: Place
    lemma: str
    clitic: str
    part_of_speech: str
    target: str
    government: list[str]
    is_general: bool  # it held for every form and context

    def row(self, with_clitic: bool = True, part_of_speech: str = "") -> Row:
        source = f"{self.lemma} {self.clitic}".strip() if with_clitic else self.lemma
        options = [GOVERNS + ",".join(self.government)] if self.government else []
        return self.place, [source, part_of_speech or self.part_of_speech, self.target, *options]


class SharedLines:
    """A pair with no shared/files.tsv has none."""

    def __init__(self, pair: Pair, readers: Readers) -> None:
        self._pair = pair
        self._readers = readers
        self._opposite = data_path(f"lexicon/{pair.target_language}-{pair.source_language}")
        self._words: set[str] = set()  # the source sides of own lines
        self._taken: set[tuple[str, str]] = set()  # lemmas, with a part of speech, that have their line

    def _paths(self, kind: str) -> list[Path]:
        """The opposite pair's files that give terms, or words of one origin."""
        paths = []
        for place, fields in read_rows(self._pair.lexicon.glob("shared/files.tsv")):
            found = sorted(self._opposite.glob(fields[-1]))
            if len(fields) != 2 or not found:
                raise FormatError(f"expected an origin or `terms`, and files under {self._opposite}", place)
            paths += found if kind == fields[0] else []
        return paths

    def words(self, origin: str, own: list[Row]) -> Iterator[Row]:
        """One line for each lemma that no own plain line or earlier origin has, and those with clitics."""
        self._words.update(fields[0] for _, fields in own)
        plain = [(place, fields) for place, fields in own if len(fields) > 2 and _is_plain(fields[3:])]
        general = [(place, fields) for place, fields in plain if len(fields[1]) == 1 and " " not in fields[0]]
        self._taken.update((bare_lemma(fields[0]), fields[1]) for _, fields in general)
        typed = {tuple(fields[:2]) for _, fields in plain}
        rivals: dict[tuple[str, str], list[Line]] = defaultdict(list)
        for line in filter(None, map(self._turned, read_rows(self._paths(origin)))):
            if (key := (bare_lemma(line.lemma), line.part_of_speech)) not in self._taken:
                rivals[key].append(line)
        self._taken |= set(rivals)
        for lines in rivals.values():
            yield from (row for row in self._chosen(lines) if tuple(row[1][:2]) not in typed)
        for place, (lemma, part_of_speech, *rest) in general if self._paths(origin) else ():
            yield from (
                (place, [lemma, other, *rest]) for other in self._other_classes(lemma, part_of_speech)
            )

    def terms(self, own: list[Row]) -> Iterator[Row]:
        """Of several with one translation, the likest. A term for a single word gives way to its line."""
        words = self._words | {lemma for lemma, _ in self._taken}
        typed = {fields[0].removeprefix(FIXED) for _, fields in own}
        rivals: dict[str, list[Row]] = defaultdict(list)
        for place, fields in read_rows(self._paths("terms")):
            source = fields[-1].removeprefix(FIXED)
            if tuple(fields) not in self._one_way and source not in typed and source not in words:
                rivals[source].append((place, fields[::-1]))
        for rows in rivals.values():
            yield max(rows, key=lambda row: _likeness(*row[1]))

    def _turned(self, row: Row) -> Line | None:
        """A paraphrase, fixed text and a negated word hold one way only."""
        place, (source, pattern, side, *rest) = row
        part_of_speech = next(filter(str.isalpha, pattern), "")  # of several, the first
        text, _, changes = side.partition(":")
        lemma, clitic = self._readers[0].split_clitic(text, part_of_speech)
        is_negated = self._is("negated", pattern)
        if (
            not part_of_speech
            or " " in lemma
            or side.startswith(FIXED)
            or is_negated
            or (source, text) in self._one_way
        ):
            return None
        options = (option for field in rest if ":" not in field for option in field.split())
        government = [
            ">".join(change.split(">")[::-1])
            for option in options
            if option.startswith(GOVERNS)
            for change in option.removeprefix(GOVERNS).split(",")
            if {(GOVERNS + change,), (source, GOVERNS + change)}.isdisjoint(self._one_way)
        ]
        if source.startswith(BOUND):
            lemma, source = BOUND + lemma, source.removeprefix(BOUND)
        is_general = bool(WHOLE_CLASS.fullmatch(pattern)) and not changes and _is_plain(rest)
        return Line(place, bare_lemma(lemma), clitic, part_of_speech, source, government, is_general)

    def _chosen(self, lines: list[Line]) -> Iterator[Row]:
        """A line with a clitic must beat the plain ones, unless it is the same verb."""
        lines = sorted(lines, key=self._merit, reverse=True) if len(lines) > 1 else lines
        plain = next((line for line in lines if not line.clitic), lines[0])
        yield plain.row(with_clitic=False)
        for clitic in sorted({line.clitic for line in lines} - {""}):
            own = [line for line in lines if line.clitic == clitic]
            twins = [line for line in own if line.target.split()[0] == plain.target.split()[0]]
            if twins or lines.index(own[0]) < lines.index(plain):
                yield (twins or own)[0].row()
        for part_of_speech in self._other_classes(plain.lemma, plain.part_of_speech):
            yield plain.row(False, part_of_speech)

    def _other_classes(self, lemma: str, part_of_speech: str) -> list[str]:
        """What one language calls an adverb, the other may call a particle."""
        if any(self._is(name, part_of_speech) for name in ("noun", "verb")):
            return []
        readings = self._pair.source.analyze(lemma, guess=False)
        found = {r.tag[POS] for r in readings if r.lemma == lemma and not self._pair.tag_is("verb", r.tag)}
        new = sorted(each for each in found if (lemma, each) not in self._taken)
        self._taken.update((lemma, each) for each in new)
        return new

    def _is(self, name: str, pattern: str) -> bool:
        return self._pair.tag_is(name, pattern.ljust(LENGTH, "-"))

    def _merit(self, line: Line) -> tuple[bool, float]:
        target = bare_lemma(line.target.split()[0])
        frequency = self._frequencies.get((target, line.part_of_speech), 1.0)
        return line.is_general, math.log10(frequency) + LIKENESS * _likeness(line.lemma, target)

    @cached_property
    def _one_way(self) -> set[tuple[str, ...]]:
        return {tuple(fields) for _, fields in read_rows(self._pair.lexicon.glob("shared/one-way*.tsv"))}

    @cached_property
    def _frequencies(self) -> dict[tuple[str, str], float]:
        rows = read_rows([data_path(f"lexicon/{self._pair.target_language}/{FREQUENCIES}")])
        return {(bare_lemma(lemma), kind): max(float(count), 1.0) for _, (lemma, kind, count) in rows}


def _is_plain(options: list[str]) -> bool:
    return not any(":" in field or "maybe" in field.split() for field in options)


def _likeness(one: str, other: str) -> float:
    return SequenceMatcher(None, one, other).ratio()
