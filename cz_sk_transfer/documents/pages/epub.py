"""EPUB 2 and 3: the chapters, the table of contents, the title and the description."""

from __future__ import annotations

import re
from dataclasses import replace

from cz_sk_transfer.documents.common.archive import part_of, rewrite_bytes
from cz_sk_transfer.documents.data import xml
from cz_sk_transfer.documents.edits import Align
from cz_sk_transfer.documents.pages import html
from cz_sk_transfer.documents.source import Source

_ENCRYPTION = "META-INF/encryption.xml"
_PARTS = re.compile(rf"(?i).*\.(?:x?html?|opf|ncx)|{_ENCRYPTION}")
_ENCRYPTED_PAGE = re.compile(rb"""URI=["'][^"']*\.x?html?["']""")
_LANGUAGE = re.compile(rb"(<(?:\w+:)?language\b[^<>]*>\s*)([\w-]+)")
_TEXTS = {
    "opf": ("title", "description", "subject", "reference/@title"),
    "ncx": ("docTitle", "navLabel"),
}


def translate(source: Source, align: Align) -> bytes:
    def change(parts: dict[str, bytes]) -> dict[str, bytes]:
        if _ENCRYPTED_PAGE.search(parts.pop(_ENCRYPTION, b"")):
            raise source.error("the book is protected by DRM")
        if not any(name.lower().endswith(".opf") for name in parts):
            raise source.error("not an EPUB book: the archive has no .opf file")
        return {name: _translated(part_of(source, name, content), align) for name, content in parts.items()}

    return rewrite_bytes(source, _PARTS, change)


def _translated(part: Source, align: Align) -> bytes:
    names = _TEXTS.get(part.name[-3:].lower())
    if not names:
        return html.translate(part, align)
    settings = replace(part.settings, only=names, skip=(), is_one_of_many=True, note=lambda line: None)
    content = b"".join(xml.translate(replace(part, settings=settings), align))
    return _LANGUAGE.sub(lambda found: found[1] + part.direction.recode(found[2].decode()).encode(), content)
