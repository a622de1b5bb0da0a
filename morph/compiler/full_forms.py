"""Read a table of lemma, tag and form, such as MorfFlex, as words with shared ending tables."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from os.path import commonprefix
from pathlib import Path

from morph.errors import FormatError, Place
from morph.files import Input, read_lines, read_table
from morph.sources import Cell, Entry, Table, Word, bare_lemma
from morph.tags.positions import LENGTH
from morph.text import clean_form

LONGEST_PREFIX = 5
ANCHOR = 3  # letters of the lemma that show where a prefix ends


def read_full_forms(path: Path, encoding: str | None = None) -> Iterator[Word]:
    """Streams, so a lemma's lines should stand together: scattered ones compile right, but larger."""
    tables: dict[tuple[str, tuple[Cell, ...]], Table] = {}
    for lemma, group in groupby(_rows(path, encoding), key=lambda row: row[0]):
        rows = list(group)
        anchor = bare_lemma(lemma)[:ANCHOR]
        split = [(_prefix(form, anchor), form, tag) for _, tag, form, _ in rows]
        stem = commonprefix([bare_lemma(lemma), *(form[len(prefix) :] for prefix, form, _ in split)])
        ranks: Counter[str] = Counter()
        cells = []
        for prefix, form, tag in dict.fromkeys(split):
            cells.append(Cell(prefix, form[len(prefix) + len(stem) :], tag, ranks[tag]))
            ranks[tag] += 1
        key = bare_lemma(lemma)[len(stem) :], tuple(cells)
        yield Word(Entry(lemma, "", place=rows[0][3]), stem, tables.setdefault(key, Table(*key)))


def _rows(path: Path, encoding: str | None) -> Iterator[tuple[str, str, str, Place]]:
    for place, cells in _cells(path, encoding):
        match clean_form(" ".join(cells)).split():
            case [lemma, tag, form] if len(tag) == LENGTH:
                yield _without_comments(lemma), tag, form, place
            case [lemma, tag, _] if (lemma.lower(), tag.lower()) == ("lemma", "tag"):
                pass  # a header
            case [first, *_] if not first.startswith("#"):
                raise FormatError(f"expected a lemma, a tag of {LENGTH} positions and a form", place)


def _cells(path: Path, encoding: str | None) -> Iterator[tuple[Place, list[str]]]:
    """Between tabs or spaces nothing is quoted, since a quotation mark may be a lemma."""
    with Input(path) as file:
        lines = file.glimpse().splitlines()
    if not any(len(line.split()) == 3 and len(line.split()[1]) == LENGTH for line in lines):
        return read_table(path, encoding)
    return ((Place(file.name, number), [line]) for number, line in enumerate(read_lines(path, encoding), 1))


def _without_comments(lemma: str) -> str:
    """MorfFlex appends notes to lemmas: stát-1_^(státní_útvar), jeden`1."""
    return lemma[0] + lemma[1:].partition("_")[0].partition("`")[0]


def _prefix(form: str, anchor: str) -> str:
    return form[: max(form.find(anchor, 0, LONGEST_PREFIX + len(anchor)), 0)]
