"""Excel workbooks: cells of text, comments and shapes. Formulas, numbers, styles and sheets' names stay."""

from __future__ import annotations

import copy
import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from cz_sk_transfer.documents.common.archive import rewrite
from cz_sk_transfer.documents.common.runs import Run
from cz_sk_transfer.documents.common.spelling import pieces, respell
from cz_sk_transfer.documents.common.xml_tree import XML_SPACE, Element, Slot, local_name, translate_slots
from cz_sk_transfer.documents.data.columns import HEADER_REACH, Columns
from cz_sk_transfer.documents.data.fields import Fields, is_code
from cz_sk_transfer.documents.edits import Align
from cz_sk_transfer.documents.office.drawings import translate_drawing
from cz_sk_transfer.documents.source import Source, without_control_characters
from morph.files.workbook import Workbook, string_of, text_elements

_PARTS = re.compile(
    r"xl/(?:_rels/workbook\.xml\.rels|(?:(?:worksheets|tables|drawings|charts|comments)/)?[^/]+\.xml)"
)
_FORMULAS = ("{*}f", "{*}formula", "{*}formula1", "{*}formula2", "{*}definedName")
_LITERAL = re.compile(r'"((?:[^"]|"")*+)"')
_ESCAPE = re.compile(r"_x[0-9A-Fa-f]{4}_")


def translate(source: Source, align: Align) -> bytes:
    return rewrite(source, _PARTS, lambda parts: _Translation(source, align, parts).run())


class _Translation:
    def __init__(self, source: Source, align: Align, parts: dict[str, Element]) -> None:
        self._source = source
        self._align = align
        self._parts = parts
        self._fields = Fields(source, align)
        self._workbook = Workbook(parts, source.name)
        # A table's definition repeats its headings, and Excel rejects a file in which the two differ.
        self._headings = {c.get("name") for root in parts.values() for c in root.iter("{*}tableColumn")}
        self._literals = {text.lower() for root in parts.values() for text in _literals(root)}
        self._compared: set[str] = set()

    def run(self) -> None:
        # The cells that use each shared string: those that stay, and those to translate.
        uses: dict[Element, tuple[list[Element], list[Element]]] = defaultdict(lambda: ([], []))
        for name, sheet in self._workbook.sheets():
            first = islice(self._workbook.rows(sheet), max(HEADER_REACH, self._source.settings.header or 0))
            texts = {
                number: {i: self._workbook.text(cell) for i, cell in row.items()} for number, row in first
            }
            columns = Columns(self._source, self._fields, texts, name)
            for number, row in self._workbook.rows(sheet):
                for index, cell in row.items():
                    if (string := self._workbook.string(cell)) is not None:
                        is_wanted = columns.wants(number, index, string_of(string)) and self._is_free(string)
                        uses[string][is_wanted].append(cell)
        self._fields.finish()
        count = len(self._workbook.shared)
        for string, (kept, wanted) in uses.items():
            if wanted and not kept:
                self._translate_string(string)
            elif wanted and self._translate_string(twin := copy.deepcopy(string)):
                _share(twin, count, string, wanted)
                count += 1
        if not self._source.settings.only:
            self._translate_remarks()
        if self._compared:
            self._source.note(
                f"texts that formulas, lists or filters compare with stay ({len(self._compared)}),"
                f" such as '{min(self._compared)}'"
            )

    def _is_free(self, string: Element) -> bool:
        text = string_of(string)
        if text.lower() in self._literals and not is_code(text):
            self._compared.add(text)
        return text not in self._compared and text not in self._headings

    def _translate_string(self, string: Element) -> bool:
        before, elements = string_of(string), text_elements(string)
        if len(elements) == 1:
            spelled = pieces(elements[0].text or "", _ESCAPE, lambda _: " ", without_control_characters)
            elements[0].text = respell(spelled, self._fields.edits) or elements[0].text
        elif not is_code(before):
            translate_slots([Slot(Run(element.text or ""), element) for element in elements], self._align)
        if string_of(string) == before:
            return False
        for element in elements:
            if element.text and element.text != element.text.strip():
                element.set(XML_SPACE, "preserve")
        return True

    def _translate_remarks(self) -> None:
        for root in self._parts.values():
            if local_name(root) == "comments":
                for text in root.iterfind("{*}commentList/{*}comment/{*}text"):
                    self._translate_string(text)
            elif local_name(root) in ("wsDr", "chartSpace"):
                translate_drawing(root, self._source, self._align)


def _share(string: Element, index: int, sibling: Element, cells: list[Element]) -> None:
    """Add a shared string, and point the cells to it."""
    table = next(sibling.iterancestors())
    table.append(string)
    table.set("uniqueCount", str(index + 1))
    for cell in cells:
        for value in cell.iterfind("{*}v"):
            value.text = str(index)


def _literals(root: Element) -> Iterator[str]:
    for formula in root.iter(*_FORMULAS):
        for literal in _LITERAL.findall(formula.text or ""):
            yield from (literal.replace('""', '"').lstrip("=<>"), *map(str.strip, literal.split(",")))
    yield from (choice.get("val", "") for choice in root.iter("{*}filter"))
