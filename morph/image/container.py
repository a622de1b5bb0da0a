"""The file format of everything compiled: named sections, memory-mapped, each with a checksum.

    header      magic, kind, format version, number of sections
    directory   name, offset, length and CRC-32 of each section; then the CRC-32 of all so far
    sections    each at a multiple of eight bytes

Numbers are little-endian.
"""

from __future__ import annotations

import mmap
import struct
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from morph.errors import FileError, ModelError, Place

MAGIC = b"czskmrph"
HEADER = struct.Struct("<8s16sII")
SECTION = struct.Struct("<32sQQI")
CHECKSUM = struct.Struct("<I")
ALIGNMENT = 8


def write_container(path: str | Path, kind: str, version: int, sections: Mapping[str, bytes]) -> None:
    from morph.files import atomic_write

    head = HEADER.pack(MAGIC, kind.encode(), version, len(sections))
    offset = HEADER.size + SECTION.size * len(sections) + CHECKSUM.size
    body = []
    for name, data in sections.items():
        padding = -offset % ALIGNMENT
        head += SECTION.pack(name.encode(), offset + padding, len(data), zlib.crc32(data))
        body += [bytes(padding), data]
        offset += padding + len(data)
    with atomic_write(path) as stream:
        stream.writelines([head, CHECKSUM.pack(zlib.crc32(head)), *body])


class Container:
    """An open file of one of the versions. A section is checked when first read: unused ones cost nothing."""

    def __init__(self, path: str | Path, kind: str, *versions: int) -> None:
        self.path = Path(path)
        try:
            with self.path.open("rb") as stream:
                if stream.read(len(MAGIC)) != MAGIC:
                    raise ModelError(f"{path}: not a compiled {kind}")
                self._data = memoryview(mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ))
        except OSError as error:
            raise FileError(f"{path}: {error.strerror}") from error
        self._checked: dict[str, memoryview] = {}
        try:
            self._directory = self._read_directory(kind, versions)
        except struct.error as error:
            raise self.damaged("it is cut short") from error

    def _read_directory(self, kind: str, versions: tuple[int, ...]) -> dict[str, tuple[int, int, int]]:
        _, found_kind, self.version, count = HEADER.unpack_from(self._data)
        end = HEADER.size + SECTION.size * count
        if CHECKSUM.unpack_from(self._data, end) != (zlib.crc32(self._data[:end]),):
            raise self.damaged("its header fails the checksum")
        if _name(found_kind) != kind:
            raise ModelError(f"{self.path}: a compiled {_name(found_kind)}, not a {kind}")
        if self.version not in versions:
            known = " and ".join(map(str, versions))
            raise ModelError(f"{self.path}: format version {self.version}, and this release reads {known}")
        rows = list(SECTION.iter_unpack(self._data[HEADER.size : end]))
        if any(offset + length > len(self._data) for _, offset, length, _ in rows):
            raise self.damaged("it is cut short")
        return {_name(name): (offset, length, checksum) for name, offset, length, checksum in rows}

    def damaged(self, cause: str) -> ModelError:
        return ModelError(f"{self.path}: the file is damaged ({cause})")

    @property
    def names(self) -> list[str]:
        return list(self._directory)

    def __contains__(self, name: str) -> bool:
        return name in self._directory

    def section(self, name: str) -> memoryview:
        if name not in self._checked:
            if name not in self._directory:
                raise self.damaged(f"it has no section {name!r}")
            offset, length, checksum = self._directory[name]
            data = self._data[offset : offset + length]
            if zlib.crc32(data) != checksum:
                raise self.damaged(f"section {name!r} fails the checksum")
            self._checked[name] = data
        return self._checked[name]

    def words(self, name: str) -> memoryview:
        """A section of unsigned 32-bit numbers."""
        section = self.section(name)
        if len(section) % 4:
            raise self.damaged(f"section {name!r} is cut short")
        return section.cast("I")

    def text(self, name: str) -> str:
        try:
            return str(self.section(name), "utf-8")
        except UnicodeDecodeError as error:
            raise self.damaged(f"section {name!r} is not text") from error

    def lines(self, name: str) -> list[str]:
        text = self.text(name)
        return text.split("\n") if text else []

    def records(self, name: str) -> list[tuple[Place, str]]:
        """The lines of a source file that the compiler copied in."""
        return [
            (Place(f"{self.path}:{name}", number), line) for number, line in enumerate(self.lines(name), 1)
        ]

    def trie(self, name: str) -> Any:
        """A marisa_trie.Trie mapped from a section. It is valid while this container lives."""
        import marisa_trie

        try:
            return marisa_trie.Trie().map(self.section(name))
        except RuntimeError as error:
            raise self.damaged(f"section {name!r} is not a trie") from error

    def table(self, name: str) -> StringTable:
        return StringTable(self, name)


class StringTable:
    """A big map from a string to strings, kept as a trie of `key<TAB>value` rows."""

    def __init__(self, container: Container, name: str) -> None:
        self._container = container  # keeps the mapped memory alive
        self._trie = container.trie(name)

    @staticmethod
    def pack(rows: list[str]) -> bytes:
        import marisa_trie

        packed: bytes = marisa_trie.Trie(rows).tobytes()
        return packed

    def get(self, key: str) -> list[str]:
        try:
            return [row[len(key) + 1 :] for row in self._trie.keys(key + "\t")]
        except UnicodeEncodeError:  # a lone surrogate is in no key
            return []

    def rows(self) -> list[str]:
        return sorted(self._trie.keys())


def _name(field: bytes) -> str:
    return field.rstrip(b"\0").decode(errors="replace")
