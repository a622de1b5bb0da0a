"""TMX, in which translators' tools exchange memories. Both directions stream."""

from __future__ import annotations

import re
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import BinaryIO, NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from cz_sk_transfer.documents.edits import NO_TEXT, OBJECT
from cz_sk_transfer.documents.source import MAX_NESTING, without_control_characters
from cz_sk_transfer.locales import Direction
from morph.errors import FormatError, Place
from morph.files import atomic_write, display_name, read_chunks

# The author by which translators' tools know a machine translation.
MACHINE = "MT!"
# Tells, when an export is read back, whether a person has corrected it.
_CHECKSUM = "x-machine-checksum"
# Repeats are recognised among this many sentences, which keeps memory flat.
_MAX_REMEMBERED = 100_000
_SPACES = re.compile(r"[^\S\u00a0\u202f\u2009]+")  # those that do not break are the translator's choice
_LINE_BREAK = re.compile(r"<br ?/?>")


class Pair(NamedTuple):
    source: str
    target: str
    is_human: bool
    # In TMX's format, which sorts by time; "" if unknown.
    date: str
    # For each object of the target, the index of the source's; empty if their order is the same.
    order: tuple[int, ...] = ()


def read_pairs(path: str | Path, direction: Direction) -> Iterator[Pair]:
    """The units that have a text in both languages."""
    reader = _UnitReader(display_name(path))
    for chunk in read_chunks(path):
        yield from filter(None, (_pair(unit, direction) for unit in reader.feed(chunk)))
    reader.feed("")


class _UnitReader:
    """expat fetches nothing; entities, which it would expand, are refused."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._builder: TreeBuilder | None = None
        self._depth = 0
        self._units: list[Element] = []
        self._parser = expat.ParserCreate()
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._text
        self._parser.EntityDeclHandler = self._parser.SkippedEntityHandler = self._refuse_entity

    def feed(self, text: str) -> list[Element]:
        """The units that this text completes. An empty text ends the file."""
        self._units = []
        try:
            self._parser.Parse(text, not text)
        except expat.ExpatError as error:
            raise self._error(f"not valid TMX: {expat.ErrorString(error.code)}") from error
        return self._units

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if not self._depth and name != "tmx":
            raise self._error(f"not TMX: the root element is <{name}>")
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise self._error(f"elements are nested more than {MAX_NESTING} deep")
        if name == "tu":
            self._builder = TreeBuilder()
        if self._builder:
            self._builder.start(name, attributes)

    def _text(self, text: str) -> None:
        if self._builder:
            self._builder.data(text)

    def _end(self, name: str) -> None:
        self._depth -= 1
        if self._builder:
            element = self._builder.end(name)
            if name == "tu":
                self._units.append(element)
                self._builder = None

    def _refuse_entity(self, name: str, *details: object) -> None:
        raise self._error(f"the entity &{name}; is not expanded; write its text instead")

    def _error(self, cause: str) -> FormatError:
        return FormatError(cause, Place(self._name, self._parser.CurrentLineNumber))


def _pair(unit: Element, direction: Direction) -> Pair | None:
    languages = [(tuv.get("xml:lang") or tuv.get("lang") or "", tuv) for tuv in unit.iterfind("tuv")]
    old, new = (next((tuv for code, tuv in languages if side.has_code(code)), None) for side in direction)
    if old is None or new is None:
        return None
    (source, source_codes), (target, target_codes) = _segment(old), _segment(new)
    are_paired = len(set(source_codes)) == len(source_codes) and sorted(source_codes) == sorted(target_codes)
    order = (
        tuple(map(source_codes.index, target_codes)) if are_paired and source_codes != target_codes else ()
    )
    about = unit.attrib | new.attrib
    is_machine = (about.get("changeid") or about.get("creationid")) == MACHINE
    checksum = unit.findtext(f"prop[@type='{_CHECKSUM}']")
    is_human = not is_machine or checksum not in (None, _checksum(target))
    date = about.get("changedate") or about.get("creationdate") or ""
    return Pair(source, target, is_human, date, order) if source and target else None


def _segment(variant: Element) -> tuple[str, list[str]]:
    """The text without formatting codes, in which a placeholder is an object, and what identifies each."""
    parts, codes = [], []
    pending: list[Element | str] = list(variant.findall("seg")[:1])
    while pending:
        item = pending.pop()
        if isinstance(item, str):
            parts.append(item)
        elif item.tag in ("seg", "hi"):
            for child in reversed(item):
                pending += child.tail or "", child
            parts.append(item.text or "")
        elif item.tag == "ph" and (item.get("type") == "lb" or _LINE_BREAK.fullmatch(item.text or "")):
            parts.append(" ")
        elif item.tag == "ph":
            parts.append(OBJECT)
            codes.append(item.get("x") or item.text or "")
    return _SPACES.sub(" ", "".join(parts)).strip(), codes


def _checksum(text: str) -> str:
    return f"{zlib.crc32(' '.join(text.split()).encode()):08x}"


class Export:
    """Takes machine translations and writes them as TMX 1.4."""

    def __init__(self, stream: BinaryIO, direction: Direction) -> None:
        self._direction = direction
        self._stream = stream
        self._seen: set[int] = set()
        self._date = time.strftime("%Y%m%dT%H%M%SZ", time.gmtime())

    def add(self, original: str, translation: str) -> None:
        original, translation = (
            _SPACES.sub(" ", without_control_characters(text)).strip() for text in (original, translation)
        )
        if (
            hash((original, translation)) in self._seen
            or not translation
            or not any(map(str.isalpha, original))
        ):
            return
        if len(self._seen) == _MAX_REMEMBERED:
            self._seen.clear()
        self._seen.add(hash((original, translation)))
        source, target = (NO_TEXT.sub("<ph/>", escape(text, quote=False)) for text in (original, translation))
        self._stream.write(
            f'<tu creationid="{MACHINE}" creationdate="{self._date}">\n'
            f'  <prop type="{_CHECKSUM}">{_checksum(translation)}</prop>\n'
            f'  <tuv xml:lang="{self._direction.source.code}"><seg>{source}</seg></tuv>\n'
            f'  <tuv xml:lang="{self._direction.target.code}"><seg>{target}</seg></tuv>\n'
            "</tu>\n".encode()
        )


@contextmanager
def exporting(path: str | Path, direction: Direction) -> Iterator[Export]:
    with atomic_write(path) as stream:
        stream.write(
            '<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4">\n'
            f'<header creationtool="czsk-morph" creationtoolversion="{_version()}"'
            f' creationid="{MACHINE}" segtype="sentence" o-tmf="czsk-morph" adminlang="en"'
            f' srclang="{direction.source.code}"'
            ' datatype="plaintext"/>\n<body>\n'.encode()
        )
        yield Export(stream, direction)
        stream.write(b"</body>\n</tmx>\n")


def _version() -> str:
    from importlib import metadata  # slow to import, and needed only here

    try:
        return metadata.version("czsk-morph")
    except metadata.PackageNotFoundError:  # run from a checkout
        return "unknown"
