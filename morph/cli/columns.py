"""Print a CSV table with one column rewritten. Every other cell, and the delimiter, stay."""

from __future__ import annotations

import csv
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from itertools import chain

from morph.errors import FormatError, Place
from morph.files import display_name, read_lines
from morph.files.reading import normalize

DELIMITERS = "\t;,"
_QUOTED = re.compile(r'"[^"]*"')
_EXCEL_HINT = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)


def rewrite_column(
    path: str, encoding: str | None, columns: Sequence[str], into: str | None, rewrite: Callable[..., str]
) -> None:
    """`rewrite` gets the first column's cell, its place, and the other columns' cells.

    Columns are all headings, or all numbers in a table that has none.
    """
    name, lines = display_name(path), read_lines(path, encoding)
    first = next(lines, "")
    if hint := _EXCEL_HINT.fullmatch(first):
        sys.stdout.write(first)
        first = next(lines, "")
    delimiter = hint[1] if hint else next((d for d in DELIMITERS if d in _QUOTED.sub("", first)), ";")
    rows = _rows(chain([first], lines), delimiter, name, skipped=bool(hint))
    writer = csv.writer(
        sys.stdout, delimiter=delimiter, lineterminator="\r\n" if first.endswith("\r\n") else "\n"
    )
    place, top = next(rows, (Place(name, 1), []))
    if all(column.isdecimal() and 0 < int(column) <= len(top) for column in columns):
        places, rows = [int(column) - 1 for column in columns], chain([(place, top)], rows)
    else:
        places = [_place_of(column, top, place) for column in columns]
        writer.writerow([*top, into] if into else top)
    for place, row in rows:
        if len(row) > len(top) and any(row[len(top) :]):
            raise FormatError(f"the row has {len(row)} cells, and the first has {len(top)}", place)
        if row and (len(row) > 1 or row[0].strip()):
            row = (row + [""] * len(top))[: len(top)]
            made = rewrite(row[places[0]], place, *(row[at] for at in places[1:]))
            row = [*row, made] if into else [*row[: places[0]], made, *row[places[0] + 1 :]]
        writer.writerow(row)


def _rows(lines: Iterator[str], delimiter: str, name: str, skipped: int) -> Iterator[tuple[Place, list[str]]]:
    reader = csv.reader(lines, delimiter=delimiter, strict=True)
    place = Place(name, skipped + 1)
    try:
        for row in reader:
            yield place, row
            place = Place(name, skipped + reader.line_num + 1)
    except csv.Error as error:
        raise FormatError(f"a quotation mark is misplaced or never closed ({error})", place) from error


def _place_of(column: str, headings: list[str], place: Place) -> int:
    known = [normalize(heading).strip().casefold() for heading in headings]
    if (wanted := normalize(column).casefold()) not in known:
        raise FormatError(f"no column {column!r} among {', '.join(map(repr, headings)) or 'none'}", place)
    return known.index(wanted)
