"""The cells of an XLSX workbook. It works on the trees of both the standard library and lxml."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from typing import Any
from xml.etree import ElementTree

from morph.errors import FormatError

MAX_TABLE_SIZE = 100 << 20

_BOOK, _RELATIONS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
_PARTS = re.compile(
    r"xl/(?:_rels/workbook\.xml\.rels|workbook\.xml|shared[sS]trings\.xml|worksheets/[^/]+\.xml)"
)
_COLUMN = re.compile("[A-Z]{1,3}")
_NUMBER = re.compile(r"\s*[0-9]{1,9}\s*")


class Workbook:
    def __init__(self, parts: Mapping[str, Any], name: str) -> None:
        if _BOOK not in parts or _RELATIONS not in parts:
            raise FormatError(
                f"{name}: not an XLSX workbook: the archive has no {_BOOK}; save it as XLSX or CSV"
            )
        self._parts = parts
        self._name = name
        self.shared = [string for root in parts.values() for string in root.iterfind("{*}si")]

    @classmethod
    def read(cls, content: bytes, name: str) -> Workbook:
        try:
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                entries = [entry for entry in archive.infolist() if _PARTS.fullmatch(entry.filename)]
                if sum(entry.file_size for entry in entries) > MAX_TABLE_SIZE:
                    raise FormatError(f"{name}: the workbook unpacks to more than {MAX_TABLE_SIZE >> 20} MB")
                parts = {entry.filename: archive.open(entry).read(entry.file_size) for entry in entries}
            if any(b"<!ENTITY" in part.replace(b"\0", b"") for part in parts.values()):
                raise FormatError(f"{name}: the workbook declares entities, which are not expanded")
            return cls({path: ElementTree.fromstring(part) for path, part in parts.items()}, name)
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, SyntaxError) as error:
            raise FormatError(f"{name}: a damaged workbook: {error}") from error

    def sheets(self) -> Iterator[tuple[str, Any]]:
        """The name and the tree of each worksheet, in the order of their tabs."""
        targets = {relation.get("Id"): relation.get("Target", "") for relation in self._parts[_RELATIONS]}
        for sheet in self._parts[_BOOK].iterfind("{*}sheets/{*}sheet"):
            target = next((targets.get(value, "") for key, value in sheet.items() if key.endswith("}id")), "")
            path = target[1:] if target.startswith("/") else f"xl/{target}"
            if path in self._parts:
                yield sheet.get("name", ""), self._parts[path]

    def rows(self, sheet: Any) -> Iterator[tuple[int, dict[int, Any]]]:
        """The number of each row that holds something, and its cells by their indexes."""
        number = 0
        for row in sheet.iterfind("{*}sheetData/{*}row"):
            number = int(row.get("r")) if _NUMBER.fullmatch(row.get("r", "")) else number + 1
            cells, index = {}, -1
            for cell in row.iterfind("{*}c"):
                letters = _COLUMN.match(cell.get("r", ""))
                index = _column_index(letters[0]) if letters else index + 1
                if len(cell):
                    cells[index] = cell
            if cells:
                yield number, cells

    def string(self, cell: Any) -> Any:
        """The element that holds a cell's typed text; None for a number or a formula."""
        if cell.get("t") != "s":
            return cell.find("{*}is")
        index = cell.findtext("{*}v", "")
        if not index:
            return None
        if not _NUMBER.fullmatch(index) or int(index) >= len(self.shared):
            raise FormatError(
                f"{self._name}: a damaged workbook: the text of cell {cell.get('r')} is missing"
            )
        return self.shared[int(index)]

    def text(self, cell: Any) -> str:
        string = self.string(cell)
        return str(cell.findtext("{*}v", "")) if string is None else string_of(string)


def text_elements(string: Any) -> list[Any]:
    return [*string.iterfind("{*}t"), *string.iterfind("{*}r/{*}t")]


def string_of(string: Any) -> str:
    return "".join(element.text or "" for element in text_elements(string))


def _column_index(letters: str) -> int:
    return sum(26**place * (ord(letter) - ord("A") + 1) for place, letter in enumerate(letters[::-1])) - 1
