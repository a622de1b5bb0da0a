"""Change a text that its file spells with escapes, and keep the spelling of all that does not change."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from cz_sk_transfer.documents.common.splicing import Escape
from cz_sk_transfer.documents.edits import Edit

BACKSLASHED = {"n": "\n", "r": "\r", "t": "\t", "b": "\b", "f": "\f"}
# Takes a text, and gives the edits that translate it, in order.
Editor = Callable[[str], list[Edit]]


class Piece(NamedTuple):
    """`text` is either `spelling` itself, or the one character that it stands for, or nothing."""

    spelling: str
    text: str
    # None if no new text may be written here.
    escape: Escape | None = None


def pieces(
    spelling: str, escapes: re.Pattern[str], unescape: Callable[[str], str], escape: Escape
) -> Iterator[Piece]:
    position = 0
    for found in escapes.finditer(spelling):
        literal = spelling[position : found.start()]
        yield Piece(literal, literal, escape)
        yield Piece(found[0], unescape(found[0]), escape)
        position = found.end()
    yield Piece(spelling[position:], spelling[position:], escape)


def respell(parts: Iterable[Piece], editor: Editor) -> str:
    parts = list(parts)
    edits = editor("".join(part.text for part in parts))
    return _edited(parts, edits) if edits else "".join(part.spelling for part in parts)


def _edited(parts: Sequence[Piece], edits: list[Edit]) -> str:
    cells: list[str] = []
    characters: list[tuple[int, Escape | None]] = []  # the cell of each character of the text
    for spelling, text, escape in parts:
        characters += ((len(cells) + index, escape) for index in range(len(text)))
        cells += spelling if text == spelling else [spelling]
    for start, end, new in reversed(edits):
        for cell, escape in characters[start:end]:
            cells[cell] = "" if escape else cells[cell]
        if start == end and start and (before := characters[start - 1][1]):
            cells[characters[start - 1][0]] += before(new)
        elif start < len(characters) and (here := characters[start][1]):
            cells[characters[start][0]] = here(new) + cells[characters[start][0]]
    return "".join(cells)


def unbackslash(escape: str) -> str:
    """What `\\n`, `\\u0159` or `\\"` stands for. Half a surrogate pair is only a sign."""
    if len(escape) == 2:
        return BACKSLASHED.get(escape[1], escape[1])
    code = int(escape[2:], 16)
    return "\ufffd" if 0xD800 <= code <= 0xDFFF or code > 0x10FFFF else chr(code)


def ascii_escaped(text: str) -> str:
    """With `\\u0159` for each character beyond ASCII."""
    units = memoryview(text.encode("utf-16")[2:]).cast("H")
    return "".join(chr(unit) if unit < 128 else f"\\u{unit:04x}" for unit in units)
