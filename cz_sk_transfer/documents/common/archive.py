"""Office documents and e-books are ZIP archives: change some parts, and copy the rest as they are."""

from __future__ import annotations

import copy
import io
import re
import zipfile
import zlib
from collections.abc import Callable
from dataclasses import replace

from cz_sk_transfer.documents.common.xml_tree import Element, parse, serialize
from cz_sk_transfer.documents.source import Source

MAX_ENTRIES = 20_000
MAX_UNPACKED_SIZE = 1 << 30
MAX_XML_SIZE = 1 << 28

_MANIFEST = "META-INF/manifest.xml"
_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"


def rewrite(source: Source, wanted: re.Pattern[str], change: Callable[[dict[str, Element]], None]) -> bytes:
    """`change` edits the parsed parts, which are those whose names match `wanted`."""

    def change_trees(contents: dict[str, bytes]) -> dict[str, bytes]:
        parts = {name: parse(part_of(source, name, content)) for name, content in contents.items()}
        before = {name: hash(serialize(root)) for name, root in parts.items()}
        change(parts)
        after = {name: serialize(root) for name, root in parts.items()}
        return {name: xml for name, xml in after.items() if hash(xml) != before[name]}

    return rewrite_bytes(source, wanted, change_trees)


def part_of(source: Source, name: str, content: bytes) -> Source:
    return Source(f"{source.name}/{name}", content, replace(source.settings, encoding=None))


def rewrite_bytes(
    source: Source, wanted: re.Pattern[str], change: Callable[[dict[str, bytes]], dict[str, bytes]]
) -> bytes:
    """`change` takes the parts whose names match `wanted`, and gives the new content of some."""
    if source.content.startswith(_OLE_SIGNATURE):
        raise source.error(
            "the document has a password or is in an old format; save it as DOCX, XLSX or PPTX"
        )
    try:
        with zipfile.ZipFile(io.BytesIO(source.content)) as archive:
            entries = [entry for entry in archive.infolist() if wanted.fullmatch(entry.filename)]
            _check_limits(source, archive.infolist(), entries)
            if _has_password(archive):
                raise source.error("the document has a password; save it without one")
            parts = {entry.filename: _read(archive, entry) for entry in entries if entry.file_size}
            changed = {name: new for name, new in change(parts.copy()).items() if new != parts[name]}
            return _repack(archive, changed) if changed else source.content
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, UnicodeError) as error:
        raise source.error(f"not an office document, or a damaged one: {error}") from error


def _check_limits(source: Source, entries: list[zipfile.ZipInfo], xml: list[zipfile.ZipInfo]) -> None:
    if len(entries) > MAX_ENTRIES:
        raise source.error(f"the archive has more than {MAX_ENTRIES:,} entries")
    for kind, group, limit in (("archive", entries, MAX_UNPACKED_SIZE), ("text", xml, MAX_XML_SIZE)):
        if sum(entry.file_size for entry in group) > limit:
            raise source.error(f"the {kind} unpacks to more than {limit >> 20} MB")
    for entry in entries:
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or entry.header_offset < 0:
            raise zipfile.BadZipFile(f"{entry.filename} cannot be unpacked")


def _has_password(archive: zipfile.ZipFile) -> bool:
    return any(
        entry.flag_bits & 1 or (entry.filename == _MANIFEST and b":encryption-data" in _read(archive, entry))
        for entry in archive.infolist()
    )


def _read(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    """No more than the declared size is unpacked, so the limits hold even if the archive misstates it."""
    with archive.open(entry) as stream:
        return stream.read(entry.file_size + 1)


def _repack(archive: zipfile.ZipFile, changed: dict[str, bytes]) -> bytes:
    """In the same order and with the same compression, as OpenDocument's `mimetype` requires."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as result:
        for entry in archive.infolist():
            result.writestr(copy.copy(entry), changed.get(entry.filename) or _read(archive, entry))
    return packed.getvalue()
