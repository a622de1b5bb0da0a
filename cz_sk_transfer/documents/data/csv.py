"""CSV and TSV, as a stream. Python's reader would forget how each cell was quoted."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from cz_sk_transfer.documents.data.columns import HEADER_REACH, Columns
from cz_sk_transfer.documents.data.fields import Fields
from cz_sk_transfer.documents.edits import Align
from cz_sk_transfer.documents.source import Source
from cz_sk_transfer.results import apply
from morph.files import split_lines
from morph.files.tables import EXCEL_HINT, as_text_cell, find_delimiter

MAX_ROW_LENGTH = 16_000_000

_SAMPLE_LINES = 200
_UP_TO_QUOTE = r'(?:[^"]++|"")*+'
_QUOTED = re.compile(rf'( *+")({_UP_TO_QUOTE})(" *+)')
_CLOSING = re.compile(f'{_UP_TO_QUOTE}"')
_OPENING = re.compile(' *+"')


def translate(source: Source, align: Align) -> Iterator[bytes]:
    return source.encode_alike(_translated(source, align, None))


def translate_tsv(source: Source, align: Align) -> Iterator[bytes]:
    return source.encode_alike(_translated(source, align, "\t" if b"\t" in source.content else None))


def _translated(source: Source, align: Align, delimiter: str | None) -> Iterator[str]:
    lines = split_lines(source.chunks(), source.name)
    sample = list(islice(lines, _SAMPLE_LINES))
    if sample and (hint := EXCEL_HINT.fullmatch(sample[0])):
        delimiter = hint[1]
        yield sample.pop(0)
    delimiter = delimiter or find_delimiter(sample)
    rows = enumerate(_rows(source, chain(sample, lines), delimiter), 1)
    first = list(islice(rows, max(HEADER_REACH, source.settings.header or 0)))
    fields = Fields(source, align)
    columns = Columns(source, fields, {n: dict(enumerate(map(_value, cells))) for n, (cells, _) in first})
    for number, (cells, line_end) in chain(first, rows):
        translated = (
            _translated_cell(cell, fields, delimiter) if cell and columns.wants(number, index, cell) else cell
            for index, cell in enumerate(cells)
        )
        yield delimiter.join(translated) + line_end
    fields.finish()


def _rows(source: Source, lines: Iterable[str], delimiter: str) -> Iterator[tuple[list[str], str]]:
    """The cells of each row as they are spelled, and its line end."""
    unquoted = re.compile(rf"[^{re.escape(delimiter)}\r\n]*+")
    numbered = enumerate(lines, 1)
    for number, line in numbered:
        cells, position, length = [], 0, 0
        while True:
            parts, start = [], position
            if opening := _OPENING.match(line, position):
                position = opening.end()
                while not (closing := _CLOSING.match(line, position)):
                    parts.append(line[start:])
                    length += len(line)
                    line, start, position = next(numbered, (0, ""))[1], 0, 0
                    if not line or length > MAX_ROW_LENGTH:
                        cause = (
                            f"is not closed within {MAX_ROW_LENGTH:,} characters"
                            if line
                            else "is never closed"
                        )
                        raise source.error(f"a quotation mark {cause}", number)
                position = closing.end()
            rest = unquoted.match(line, position)
            assert rest  # it may be empty
            cells.append("".join(parts) + line[start : rest.end()])
            position = rest.end() + 1
            if not line.startswith(delimiter, rest.end()):
                yield cells, line[rest.end() :]
                break


def _value(cell: str) -> str:
    quoted = _QUOTED.fullmatch(cell)
    return quoted[2].replace('""', '"') if quoted else cell


def _translated_cell(cell: str, fields: Fields, delimiter: str) -> str:
    old = _value(cell)
    if old.startswith("=") or not (edits := fields.edits(old)):
        return cell
    new = apply(old, edits)
    if new.lstrip()[:1] != old.lstrip()[:1]:
        new = as_text_cell(new)
    doubled = new.replace('"', '""')
    if quoted := _QUOTED.fullmatch(cell):
        return quoted[1] + doubled + quoted[3]
    return f'"{doubled}"' if delimiter in new or new.count('"') != old.count('"') else new
