"""Java's .properties."""

from __future__ import annotations

import re

from cz_sk_transfer.documents.common.spelling import ascii_escaped, pieces, respell, unbackslash
from cz_sk_transfer.documents.common.splicing import splice
from cz_sk_transfer.documents.data.fields import Fields, Value
from cz_sk_transfer.documents.edits import Align, Edit
from cz_sk_transfer.documents.source import Source

_CONTINUATION = r"\\(?:\r\n?|\n)[ \t\f]*+"
_SPACE = rf"(?:[ \t\f]|{_CONTINUATION})*+"
_ENTRY = re.compile(
    rf"""\s*+(?: [\#!][^\r\n]*+
      | (?P<key>(?:[^ \t\f\r\n=:\\]|{_CONTINUATION}|\\.?)*+) {_SPACE} [=:]? {_SPACE}
        (?P<value>(?:[^\r\n\\]++|{_CONTINUATION}|\\.?)*+) )""",
    re.VERBOSE,
)
_ESCAPE = re.compile(rf"{_CONTINUATION}|\\u[0-9a-fA-F]{{4}}|\\.")


def translate(source: Source, align: Align) -> bytes:
    text = source.text()
    fields = Fields(source, align)
    # Older Java reads Latin-1, so letters are written as they are only where the file already does so.
    is_unicode = not text.isascii() and source.encoding.codec.startswith("utf")

    def escape(new: str) -> str:
        return new.replace("\\", "\\\\") if is_unicode else ascii_escaped(new.replace("\\", "\\\\"))

    values = [
        Value((_plain(entry["key"]),), *entry.span("value"), _plain(entry["value"]), entry.start())
        for entry in _ENTRY.finditer(text)
        if entry["key"]
    ]
    edits = [
        Edit(start, end, respell(pieces(text[start:end], _ESCAPE, _unescape, escape), fields.edits))
        for _path, start, end, *_ in fields.wanted(values)
    ]
    fields.finish()
    return b"".join(source.encode_alike([splice(text, edits)]))


def _unescape(escape: str) -> str:
    return "" if escape[1] in "\r\n" else unbackslash(escape)


def _plain(spelling: str) -> str:
    return _ESCAPE.sub(lambda escape: _unescape(escape[0]), spelling)
