"""Find a table's header, and tell by it which cells hold people's text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from cz_sk_transfer.documents.data.fields import Fields, is_technical
from cz_sk_transfer.documents.source import Source

# The header is sought among this many rows that hold something.
HEADER_REACH = 30

_DATA = re.compile(
    r"(?!(?:19|20)\d\d\Z)[-+]?\d[\d\s.,:/%-]*+(?:Kč|€)?|[A-Z]++[-_]?\d{2,}|[A-Z]+-\d+"
    r"|https?://.*|.* .* .*[.!]"
)
_COMMON_HEADING = re.compile(r"name|title|text|desc|price|n[áa]z[eo]v|popis|cena|kateg|categ|polo[žz]k", re.I)


class Columns:
    """`rows` are the first rows by their numbers, each with its cells by their indexes."""

    def __init__(
        self, source: Source, fields: Fields, rows: Mapping[int, Mapping[int, str]], sheet: str = ""
    ) -> None:
        self._fields = fields
        self._sheet = (sheet,) if sheet else ()
        given = source.settings.header
        self._header = _header_row(rows) if given is None else given
        self._names = {index: name.strip() for index, name in rows.get(self._header, {}).items()}
        for index in self._names:
            self.wants(self._header + 1, index, "")  # so that the names count as seen in a table without rows
        if (
            self._header
            and given is None
            and not _is_evident(self._names.values())
            and not source.settings.only
        ):
            place = f"row {self._header}" + (f" of '{sheet}'" if sheet else "")
            source.note(f"{place} is taken for the header and stays; --header 0 translates it")

    def wants(self, row: int, column: int, text: str) -> bool:
        if row <= self._header:  # a title above the header is text like any other
            return row < self._header and self._fields.chosen(self._sheet) is None
        path = (*self._sheet, _letters(column), str(column + 1), self._names.get(column, ""))
        if not (is_wanted := self._fields.wants(path)):
            self._fields.keep(path, text)
        return is_wanted


def _header_row(rows: Mapping[int, Mapping[int, str]]) -> int:
    """The first row that is about as wide as the table and holds no data. A title may be wide too."""
    filled = {number: [cell.strip() for cell in row.values() if cell.strip()] for number, row in rows.items()}
    width = max(map(len, filled.values()), default=0)
    wide = [(number, cells) for number, cells in filled.items() if 2 * len(cells) > width]
    if (
        len(wide) > 2
        and len(wide[0][1]) < len(wide[1][1])
        and _is_evident(wide[1][1])
        and not _is_evident(wide[0][1])
    ):
        del wide[0]
    for number, cells in wide[:1]:
        is_last = not any(later > number and others for later, others in filled.items())
        is_data = any(len(cell) > 100 or _DATA.fullmatch(cell) for cell in cells)
        return 0 if is_data or (is_last and not _is_evident(cells)) else number
    return 0


def _is_evident(headings: Iterable[str]) -> bool:
    return any(is_technical(name) or _COMMON_HEADING.search(name) for name in headings)


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
