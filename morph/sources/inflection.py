"""Split each word into the stem that never changes and a table of endings that many words share."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from os.path import commonprefix
from pathlib import Path
from typing import NamedTuple

from morph.errors import FormatError, Place, TagError
from morph.files import read_records
from morph.lemmas import bare_lemma
from morph.sources.lexicon import Entry
from morph.sources.paradigm import Paradigm, flatten, options_of
from morph.sources.syntax import BASE, Fill, Remove, parse_declarations, parse_form, parse_tags
from morph.tags.pattern import Pattern
from morph.tags.positions import VARIANT

Attributes = tuple[tuple[str, str], ...]


class Cell(NamedTuple):
    prefix: str
    ending: str
    tag: str
    rank: int  # among the forms of one cell, the usual one first


@dataclass(frozen=True, eq=False)
class Table:
    lemma_ending: str
    cells: tuple[Cell, ...]

    @property
    def part_of_speech(self) -> str:
        return self.cells[0].tag[0]

    @cached_property
    def standard_endings(self) -> tuple[str, ...]:
        """The distinct endings that a spelling dictionary would list: no prefix, a basic or equal variant."""
        return tuple(dict.fromkeys(c.ending for c in self.cells if not c.prefix and c.tag[VARIANT] in "-1"))


class Word(NamedTuple):
    entry: Entry
    stem: str
    table: Table

    def forms(self) -> Iterator[tuple[str, str]]:
        """Every form with its tag."""
        return ((cell.prefix + self.stem + cell.ending, cell.tag) for cell in self.table.cells)

    def standard_forms(self) -> list[str]:
        return [self.stem + ending for ending in self.table.standard_endings]


class Grammar:
    """The paradigms of a language."""

    def __init__(self, records: Iterable[tuple[Place, str]]) -> None:
        self.declared = parse_declarations(records)
        self._paradigms: dict[tuple[str, Attributes], Paradigm] = {}
        self._tables: dict[tuple[object, ...], tuple[str, Table]] = {}
        self._alternate = lru_cache(maxsize=4096)(self._apply_alternation)

    @classmethod
    def read(cls, paths: Iterable[Path], encoding: str | None = None) -> Grammar:
        return cls(record for path in paths for record in read_records(path, encoding))

    def check(self) -> None:
        """Raise the first fault of any paradigm or option, whether a word uses it or not."""
        for name in self.declared.paradigms:
            self.paradigm(name)
        for option in self.declared.options:
            for parent in option.parents:
                if parent not in self.declared.paradigms:
                    raise FormatError(f"unknown paradigm {parent!r}", option.place)
                self.paradigm(f"{parent}+{option.name}")

    def options(self, paradigm: str) -> list[str]:
        return list(options_of(self.declared, paradigm))

    def paradigm(self, spec: str, own_cells: Attributes = ()) -> Paradigm:
        key = spec, own_cells
        if key not in self._paradigms:
            self._paradigms[key] = flatten(self.declared, spec, [_own_cell(*cell) for cell in own_cells])
        return self._paradigms[key]

    def inflect(self, entry: Entry) -> Word:
        try:
            return self._inflect(entry)
        except (FormatError, TagError) as error:
            raise FormatError(error.cause, error.place or entry.place) from error

    def _inflect(self, entry: Entry) -> Word:
        lemma = bare_lemma(entry.lemma)
        own_cells = tuple(pair for pair in entry.attributes if not pair[0][0].islower())
        paradigm = self.paradigm(entry.paradigm, own_cells)
        if not lemma.endswith(paradigm.lemma_ending):
            raise FormatError(
                f"{lemma!r} does not end in -{paradigm.lemma_ending}, as {entry.paradigm} needs"
            )
        if not paradigm.cells:
            raise FormatError(f"{lemma!r} has no forms")
        stems = self._stems(lemma, paradigm, self._own_stems(entry, paradigm))

        # The last shared letter stays with the endings, where a spelling rule may change it.
        cut = 0 if own_cells else max(len(commonprefix(list(stems.values()))) - 1, 0)
        key = (paradigm, *(stem[cut:] for stem in stems.values()))
        if key not in self._tables:
            tails = {name: stem[cut:] for name, stem in stems.items()}
            self._tables[key] = self._table(paradigm, tails, lemma[cut:])
        shared, table = self._tables[key]
        return Word(entry, lemma[:cut] + shared, table)

    def _own_stems(self, entry: Entry, paradigm: Paradigm) -> dict[str, str]:
        stems = {}
        for key, value in entry.attributes:
            if key in paradigm.stems:
                stems[key] = value
            elif key in self.declared.attributes:
                allowed = self.declared.attributes[key]
                if allowed and value not in allowed:
                    raise FormatError(f"{key} is one of {', '.join(allowed)}, not {value!r}")
            elif key[0].islower():
                raise FormatError(f"{key!r} is no attribute, and no stem of {entry.paradigm}")
        return stems

    def _stems(self, lemma: str, paradigm: Paradigm, own: dict[str, str]) -> dict[str, str]:
        stems = {BASE: lemma.removesuffix(paradigm.lemma_ending)}
        for name, (source, letters, alternations) in paradigm.stems.items():
            stem = self._join(stems[source], letters) if letters else stems[source]
            for alternation in alternations:
                stem = self._alternate(alternation, stem)
            stems[name] = own.get(name, stem)
        return stems

    def _apply_alternation(self, name: str, stem: str) -> str:
        for expression, replacement in self.declared.alternations[name]:
            if expression.search(stem):
                return expression.sub(replacement, stem, count=1)
        return stem

    def _join(self, stem: str, ending: str) -> str:
        joint = self.declared.spelling.get((stem[-1:], ending[:1]))
        return stem + ending if joint is None else stem[:-1] + joint + ending[1:]

    def _table(self, paradigm: Paradigm, stems: dict[str, str], lemma: str) -> tuple[str, Table]:
        """The letters that all forms start with, and the table of what follows them."""
        cells: dict[tuple[str, str, str], int] = {}
        for prefix, tag, plain_tag in paradigm.layout:
            for rank, form in enumerate(paradigm.cells[plain_tag]):
                text = (
                    self._join(stems[form.stem], form.ending) + paradigm.suffix if form.stem else form.ending
                )
                cells.setdefault((prefix, text, tag[:VARIANT] + (form.variant or tag[VARIANT])), rank)
        shared = commonprefix([lemma, *(text for _, text, _ in cells)])
        cut = len(shared)
        rows = tuple(Cell(prefix, text[cut:], tag, rank) for (prefix, text, tag), rank in cells.items())
        return shared, Table(lemma[cut:], rows)


def _own_cell(tags: str, forms: str) -> Fill | Remove:
    """`...P1=lidé,lidi/6` gives a cell whole words; `...P1+=` adds to it, and `=none` empties it."""
    if forms == "none":
        return Remove(Pattern(tags))
    words = tuple(parse_form(form, default_stem=None) for form in forms.split(","))
    if not all(word.stem or word.ending for word in words):
        raise FormatError(f"an empty form in {forms!r}")
    return Fill(parse_tags(tags.removesuffix("+")), words, adds=tags.endswith("+"))
