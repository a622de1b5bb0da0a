"""A document as it was read, and what all formats say alike."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass

from morph.errors import FormatError, Place
from morph.files import decode

MAX_NESTING = 1000

# The names that word processors and converters give to styles for code.
CODE_STYLE = re.compile(
    r"\b(?:code|source ?(?:code|text)|preformatted|verbatim|teletype|html (?:typewriter|keyboard|sample))\b",
    re.IGNORECASE,
)

_BYTE_ORDER_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_CZECH = re.compile(r"(?:cs|cz|ces|cze)(?:([-_])(?:CZ|Latn(?:-CZ)?))?(?:\.[\w-]+)?", re.IGNORECASE)
_SLOVAK = re.compile(r"(?:sk|slk|slo)(?:[-_.].*)?", re.IGNORECASE)


@dataclass(frozen=True)
class Source:
    name: str
    content: bytes
    encoding: str | None = None

    def text(self) -> str:
        return decode(self.content, self.name, self.encoding)

    def encode(self, text: str) -> bytes:
        """In UTF-8, with a byte-order mark if the source had one: its reader may depend on it."""
        return text.encode("utf-8-sig" if self.content.startswith(_BYTE_ORDER_MARKS) else "utf-8")

    def error(self, cause: str, line: int | None = None) -> FormatError:
        return FormatError(cause, Place(self.name, line)) if line else FormatError(f"{self.name}: {cause}")


def is_czech(language: str) -> bool:
    return bool(_CZECH.fullmatch(language.strip()))


def is_slovak(language: str) -> bool:
    return bool(_SLOVAK.fullmatch(language.strip()))


def to_slovak(language: str) -> str:
    """The Slovak code in the style of a Czech one (cs, cs-CZ, cs_CZ). Any other code stays."""
    if not (code := _CZECH.fullmatch(language.strip())):
        return language
    return f"sk{code[1]}SK" if code[1] else "sk"


def without_control_characters(text: str) -> str:
    """XML cannot hold them, even escaped."""
    return _NOT_XML.sub("", text)
