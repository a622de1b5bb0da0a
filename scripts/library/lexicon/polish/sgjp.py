"""Read the tables of SGJP through Morfeusz, and split them into lexemes by the Czech conventions."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import morfeusz2

from morph.files import read_records
from morph.resources import data_path
from morph.tags.positions import VARIANT, overlay
from scripts.library.lexicon.polish.tags import PASSIVE, positional_tags

OUT_OF_USE = re.compile(r"daw\.|przest\.(?!_dziś)|arch\.|gwar\.|indyw\.|niepopr|pisane_łącznie")
COLLOQUIAL = re.compile(r"pot\.|środ\.|wulg\.|pogard\.|reg\.")
BOOKISH = re.compile(r"rzad\.|książk\.|poet\.")
# A verb's nouns and adjectives are lexemes of their own, named by this form.
DERIVED = {"ger": "NNNS1", "ppas": "AAMS1", "pact": "AGMS1"}
SELF_NAMED = ("adjp", "pacta", "brev")
ASPECTS = {"imperf": "N", "perf": "D", "imperf.perf": "O", "perf.imperf": "O"}
PREFIXED_NAME = re.compile(r"[a-ząćęłńóśźż]+[A-ZĆŁŚŹŻ]")  # Morfeusz makes up such words as euroPol
WORD = re.compile(r"[^\W\d_]+(-[^\W\d_]{2,})?")

Cells = tuple[tuple[str, tuple[str, ...]], ...]  # each tag with its forms, as paradigm files write them


class Row(NamedTuple):
    form: str
    lexeme: str
    tag: str
    names: list[str]
    labels: list[str]


class Lexeme(NamedTuple):
    lemma: str
    cells: Cells
    aspect: str
    is_marked: bool  # colloquial, rare, old, a surname, or bound to a preposition (z czeska)

    @property
    def part_of_speech(self) -> str:
        return self.cells[0][0][0]


class Dictionary:
    def __init__(self, frequencies: Mapping[str, float]) -> None:
        self._morfeusz = morfeusz2.Morfeusz(expand_tags=False, aggl="isolated", praet="composite")
        self._frequencies = frequencies
        self._kinds = {
            (kind, lemma): changes
            for _, record in read_records(data_path("lexicon/pl/conversion/kinds.tsv"))
            for kind, changes, *lemmas in [record.split()]
            for lemma in lemmas
        }

    def headwords(self, words: Iterable[str]) -> list[str]:
        """The headwords that have one of these words among their forms, in any capitals."""
        found = {
            lexeme.partition(":")[0]
            for word in words
            for _, _, (form, lexeme, tag, _, _) in self._morfeusz.analyse(word.capitalize())
            if len(form) == len(word) and tag != "ign"
        }
        return sorted(word for word in found if not PREFIXED_NAME.match(word))

    def rows(self, headword: str) -> list[Row]:
        """SGJP calls many a living word old (aukcja), so only a label of some of its forms excludes them."""
        rows = [
            Row(form, lexeme, tag, names, ",".join(labels).split(","))
            for form, lexeme, tag, names, labels in self._morfeusz.generate(headword)
        ]
        shared: dict[str, set[str]] = {}
        for row in rows:
            shared.setdefault(row.lexeme, set(row.labels)).intersection_update(row.labels)
        return [row for row in rows if not any(map(OUT_OF_USE.match, set(row.labels) - shared[row.lexeme]))]

    def lexemes(self, headword: str) -> Iterator[Lexeme]:
        groups: dict[tuple[str, str, str], list[Row]] = defaultdict(list)
        for row in self.rows(headword):
            kind = row.tag.partition(":")[0]
            tags = positional_tags(row.tag)
            if tags and WORD.fullmatch(row.form):
                own = row.form if kind in SELF_NAMED else kind if kind in DERIVED else ""
                groups[row.lexeme, own, tags[0][0]].append(row)
                if kind == "ppas" and ":nom" in row.tag:
                    groups[row.lexeme, "", "V"].append(row)
        for (_, own, _), rows in groups.items():
            if lexeme := self._lexeme(headword, own, rows):
                yield lexeme

    def _lexeme(self, headword: str, own: str, rows: list[Row]) -> Lexeme | None:
        kinds = {row.tag.partition(":")[0] for row in rows}
        changes = next((self._kinds[kind, headword] for kind in kinds if (kind, headword) in self._kinds), "")
        cells = self._cells(rows, changes, is_verb=not own) if changes != "none" else ()
        if not cells:
            return None
        lemma = own or headword
        if own in DERIVED:
            lemma = next((forms[0].partition("/")[0] for tag, forms in cells if tag[:5] == DERIVED[own]), "")
        if not any(form.partition("/")[0] == lemma for _, forms in cells for form in forms):
            return None
        aspect = next((ASPECTS[row.tag[4:]] for row in rows if row.tag.startswith("inf:")), "")
        labels = ",".join(set.intersection(*(set(row.labels) for row in rows)))
        is_surname = rows[0].names == ["nazwisko"]
        if is_surname and len({forms for _, forms in cells}) == 1:  # any man's surname may be a woman's too
            return None
        is_marked = any(kind.search(labels) for kind in (COLLOQUIAL, BOOKISH, OUT_OF_USE))
        return Lexeme(lemma, cells, aspect, is_marked or is_surname or kinds == {"adjp"})

    def _cells(self, rows: list[Row], changes: str, is_verb: bool) -> Cells:
        styles = [_style(",".join(row.labels)) if row.labels else "" for row in rows]
        plainest = min(styles)
        ranked: dict[str, list[tuple[str, bool, float, str]]] = defaultdict(list)
        for row, style in zip(rows, styles, strict=True):
            # Of dwaj and dwóch, the numeral that agrees comes first.
            rank = (":rec" in row.tag, -self._frequencies.get(row.form.lower(), 0.0), row.form)
            for tag in positional_tags(row.tag, PASSIVE if is_verb and row.tag.startswith("ppas") else ""):
                if changes and tag[:2] in ("A2", "AC"):
                    continue
                if changes and tag[:2] != "Cj":
                    tag = overlay(tag, changes.ljust(len(tag), "."))
                variant = tag[VARIANT].strip("-") or ("" if style == plainest else style)
                ranked[tag[:VARIANT] + "-"].append((variant, *rank))
        return tuple((tag, _written(found)) for tag, found in sorted(ranked.items()))


def _style(labels: str) -> str:
    return "6" if COLLOQUIAL.search(labels) else "2" if BOOKISH.search(labels) else ""


def _written(ranked: list[tuple[str, bool, float, str]]) -> tuple[str, ...]:
    """The forms of a cell, the usual one first, each of the others with its variant."""
    forms: dict[str, str] = {}
    for variant, _, _, form in sorted(ranked):
        forms.setdefault(form, f"{form}/{variant or 1}" if variant or forms else form)
    return tuple(forms.values())
