"""JSON, also with comments or a document on each line. Only the letters that change are written anew."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass

from cz_sk_transfer.documents.common.spelling import pieces, respell, unbackslash
from cz_sk_transfer.documents.common.splicing import splice
from cz_sk_transfer.documents.data.fields import Fields, Path, Value
from cz_sk_transfer.documents.edits import Align, Edit
from cz_sk_transfer.documents.source import Source

MAX_NESTING = 200

_TOKEN = re.compile(
    r"""(?:\s++|//.*+|/\*(?s:.*?)\*/)*+
        (?: (?P<string>"(?:[^"\\\x00-\x1f]++|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*+")
          | (?P<other>-?\d++(?:\.\d++)?(?:[eE][-+]?\d++)?|true|false|null|NaN|-?Infinity)
          | (?P<sign>[][{}:,]) | (?P<end>\Z) | (?P<fault>.) )""",
    re.VERBOSE,
)
_ESCAPE = re.compile(r"\\u....|\\.")


@dataclass
class _Container:
    closer: str
    path: Path
    start: int
    is_listed: bool
    key: str = ""


def translate(source: Source, align: Align) -> bytes:
    text = source.text()
    fields = Fields(source, align)
    in_ascii = text.isascii() and "\\u" in text

    def escape(new: str) -> str:
        return json.dumps(new, ensure_ascii=in_ascii)[1:-1]

    edits = [
        Edit(start, end, respell(pieces(text[start:end], _ESCAPE, unbackslash, escape), fields.edits))
        for path, start, end, *_ in fields.wanted(list(_values(source, text)))
        # Such keys describe the data, in ARB, JSON-LD and schemas.
        if fields.chosen(path) or not any(key.startswith(("@", "$")) and key != "@graph" for key in path)
    ]
    fields.finish()
    return b"".join(source.encode_alike([splice(text, edits)]))


def _values(source: Source, text: str) -> Iterator[Value]:
    opened = [_Container("", (), -1, is_listed=False)]
    expected = "a value"
    for token in _TOKEN.finditer(text):
        kind, inner = token.lastgroup or "", opened[-1]
        found, (start, end) = token[kind], token.span(kind)
        path = (*inner.path, inner.key) if inner.closer == "}" else inner.path
        if kind == "end" and not inner.closer:
            return
        if expected == "a key" and kind == "string":
            inner.key, expected = json.loads(found), "a colon"
        elif (expected, found) == ("a colon", ":"):
            expected = "a key's value"
        elif (expected, found) == ("a comma", ","):
            expected = "a key" if inner.closer == "}" else "a value"
        elif found and found == inner.closer and expected in ("a comma", "a key", "a value"):
            opened.pop()
            expected = "a comma" if opened[-1].closer else "a value"
        elif expected.endswith("value") and found in ("{", "["):
            opened.append(
                _Container("}" if found == "{" else "]", path, start, inner.is_listed or found == "[")
            )
            expected = "a key" if found == "{" else "a value"
            if len(opened) > MAX_NESTING + 1:
                raise source.error(f"values are nested more than {MAX_NESTING} deep", _line(text, start))
        elif expected.endswith("value") and kind in ("string", "other"):
            value = json.loads(found) if kind == "string" else None
            yield Value(path, start + 1, end - 1, value, inner.start, inner.is_listed)
            expected = "a comma" if inner.closer else "a value"
        else:
            raise source.error(f"not valid JSON: expected {expected}", _line(text, start))


def _line(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1
