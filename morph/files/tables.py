"""Read tables as spreadsheets save them."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from morph.errors import FormatError, Place
from morph.files.reading import display_name, normalize, read_lines

# In the order of preference: a comma is the likeliest to be part of a cell.
DELIMITERS = "\t;,"
_SAMPLE_LINES = 200
_EXCEL_HINT = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')


def read_table(path: str | Path, encoding: str | None = None) -> Iterator[tuple[Place, list[str]]]:
    """The rows of a file with commas, semicolons or tabs between its cells.

    Cells are trimmed and composed. Empty rows, rows that start with `#`, and empty cells at the end of a
    row are dropped. A header is a row like any other.
    """
    name = display_name(path)
    lines = ("\n" if line.startswith("#") else line for line in read_lines(path, encoding))
    sample = list(islice(lines, _SAMPLE_LINES))
    if sample and (hint := _EXCEL_HINT.fullmatch(sample[0])):
        delimiter, sample[0] = hint[1], "\n"
    else:
        delimiter = _delimiter(sample)
    padded_quote = re.compile(rf'" +(?={re.escape(delimiter)}|[\r\n]|\Z)')
    trimmed = (padded_quote.sub('"', line) for line in chain(sample, lines))
    rows = csv.reader(trimmed, delimiter=delimiter, skipinitialspace=True, strict=True)
    place = Place(name, 1)
    try:
        for row in rows:
            cells = [normalize(cell).strip() for cell in row]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield place, cells
            place = Place(name, rows.line_num + 1)
    except csv.Error as error:
        raise FormatError(f"a quotation mark is misplaced or never closed ({error})", place) from error


def _delimiter(sample: list[str]) -> str:
    """The one that the most lines have."""
    unquoted = [_QUOTED.sub("", line) for line in sample]
    return max(DELIMITERS, key=lambda delimiter: sum(delimiter in line for line in unquoted))
