"""Read tables as spreadsheets save them."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from morph.errors import FormatError, Place
from morph.files.decoding import decode_stream
from morph.files.input import Input
from morph.files.reading import normalize, split_lines

# In the order of preference: a comma is the likeliest to be part of a cell.
DELIMITERS = "\t;,"
_SAMPLE_LINES = 200
EXCEL_HINT = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')


def read_table(path: str | Path, encoding: str | None = None) -> Iterator[tuple[Place, list[str]]]:
    """The rows of a workbook's first sheet, or of a file with commas, semicolons or tabs between its cells.

    Cells are trimmed and composed. Empty rows, rows that start with `#`, and empty cells at the end of a
    row are dropped. A header is a row like any other.
    """
    with Input(path) as file:
        rows = _sheet_rows(file) if file.head.startswith(b"PK\x03\x04") else _text_rows(file, encoding)
        for place, row in rows:
            cells = [normalize(cell).strip() for cell in row]
            while cells and not cells[-1]:
                cells.pop()
            if cells and not cells[0].startswith("#"):
                yield place, cells


def _sheet_rows(file: Input) -> Iterator[tuple[Place, list[str]]]:
    from morph.files.workbook import MAX_TABLE_SIZE, Workbook

    workbook = Workbook.read(file.whole(MAX_TABLE_SIZE), file.name)
    for _, sheet in islice(workbook.sheets(), 1):
        for number, cells in workbook.rows(sheet):
            texts = [workbook.text(cells[index]) if index in cells else "" for index in range(max(cells) + 1)]
            yield Place(file.name, number), texts


def _text_rows(file: Input, encoding: str | None) -> Iterator[tuple[Place, list[str]]]:
    name = file.name
    chunks = decode_stream(file.chunks(), name, encoding)
    lines = ("\n" if line.startswith("#") else line for line in split_lines(chunks, name))
    sample = list(islice(lines, _SAMPLE_LINES))
    if sample and (hint := EXCEL_HINT.fullmatch(sample[0])):
        delimiter, sample[0] = hint[1], "\n"
    else:
        delimiter = find_delimiter(sample)
    padded_quote = re.compile(rf'" +(?={re.escape(delimiter)}|[\r\n]|\Z)')
    trimmed = (padded_quote.sub('"', line) for line in chain(sample, lines))
    rows = csv.reader(trimmed, delimiter=delimiter, skipinitialspace=True, strict=True)
    place = Place(name, 1)
    try:
        for row in rows:
            yield place, row
            place = Place(name, rows.line_num + 1)
    except csv.Error as error:
        raise FormatError(f"a quotation mark is misplaced or never closed ({error})", place) from error


def find_delimiter(sample: list[str]) -> str:
    """The one that the most lines have."""
    unquoted = _QUOTED.sub("", "".join(sample)).splitlines()
    counts = {delimiter: sum(delimiter in line for line in unquoted) for delimiter in DELIMITERS}
    # Commas in a few of the lines are the text of a single column.
    if 2 * counts[","] < sum(bool(line.strip()) for line in unquoted) - 2:
        counts[","] = 0
    return max(DELIMITERS, key=counts.__getitem__)


def as_text_cell(text: str) -> str:
    """With an apostrophe if a spreadsheet would take it for a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
