"""A document as it was read, and what its user has asked for."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

from cz_sk_transfer.locales import Direction
from morph.errors import FormatError, Place
from morph.files import Encoding, decode, decode_stream, detect_encoding

MAX_NESTING = 1000

# The names that word processors and converters give to styles for code.
CODE_STYLE = re.compile(
    r"\b(?:code|source ?(?:code|text)|preformatted|verbatim|teletype|html (?:typewriter|keyboard|sample))\b",
    re.IGNORECASE,
)

_BYTE_ORDER_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


@dataclass(frozen=True)
class Settings:
    direction: Direction = field(default_factory=lambda: Direction.of("cs-sk"))
    encoding: str | None = None
    # Names of columns, keys or elements.
    only: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    # The number of a table's header row; 0 if it has none, None if it is to be found.
    header: int | None = None
    # Among many files, one may well lack the names in `only`.
    is_one_of_many: bool = False
    # Takes a line for the user.
    note: Callable[[str], None] = lambda line: None
    # Hands over, as lines, the doubts about what has been translated since it was last called.
    take_doubts: Callable[[], list[str]] = list


@dataclass(frozen=True)
class Source:
    name: str
    # Of a format that streams, only the beginning; `reread` then gives all of it, as often as needed.
    content: bytes
    settings: Settings = field(default_factory=Settings)
    reread: Callable[[], Iterable[bytes]] | None = None

    @property
    def direction(self) -> Direction:
        return self.settings.direction

    def text(self) -> str:
        return decode(self.content, self.name, self.settings.encoding)

    def chunks(self) -> Iterator[str]:
        return decode_stream(self._bytes(), self.name, self.encoding.codec)

    @cached_property
    def encoding(self) -> Encoding:
        return detect_encoding(self._bytes(), self.name, self.settings.encoding)

    def encode(self, text: str) -> bytes:
        """In UTF-8, with a byte-order mark if the source had one: its reader may depend on it."""
        return text.encode("utf-8-sig" if self.content.startswith(_BYTE_ORDER_MARKS) else "utf-8")

    def encode_alike(self, pieces: Iterable[str]) -> Iterator[bytes]:
        """In the source's own encoding, which the program that imports the file expects."""
        yield self.encoding.mark
        try:
            yield from codecs.iterencode(pieces, self.encoding.codec)
        except UnicodeEncodeError as error:
            raise self.error(
                f"{self.encoding.codec} cannot hold '{error.object[error.start]}'; save the file in UTF-8"
            ) from error

    def note(self, line: str) -> None:
        self.settings.note(f"{self.name}: {line}")

    def error(self, cause: str, line: int | None = None) -> FormatError:
        return FormatError(cause, Place(self.name, line)) if line else FormatError(f"{self.name}: {cause}")

    def _bytes(self) -> Iterable[bytes]:
        return self.reread() if self.reread else [self.content]


def without_control_characters(text: str) -> str:
    """XML cannot hold them, even escaped."""
    return _NOT_XML.sub("", text)
