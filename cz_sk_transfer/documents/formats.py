"""The table of formats. A format's module is imported when a document needs it."""

from __future__ import annotations

import importlib
from pathlib import Path
from typing import NamedTuple

from cz_sk_transfer.documents.edits import Align
from cz_sk_transfer.documents.source import Source
from morph.errors import MorphError
from morph.files import display_name, read_bytes

PLAIN_TEXT = "text"
MAX_TEXT_DOCUMENT_SIZE = 100 << 20
MAX_ARCHIVE_SIZE = 500 << 20


class Format(NamedTuple):
    extensions: tuple[str, ...]
    module: str
    function: str = "translate"
    is_archive: bool = False


FORMATS = {
    "html": Format((".html", ".htm", ".xhtml"), "html"),
    "markdown": Format((".md", ".markdown"), "markdown"),
    "rtf": Format((".rtf",), "rtf"),
    "docx": Format((".docx", ".docm", ".dotx"), "docx", is_archive=True),
    "odt": Format((".odt", ".ott"), "odt", is_archive=True),
    "srt": Format((".srt",), "subtitles", "translate_srt"),
    "vtt": Format((".vtt",), "subtitles", "translate_vtt"),
    "po": Format((".po", ".pot"), "po"),
    "xliff": Format((".xlf", ".xliff"), "xliff"),
}


def format_of(path: str | Path) -> str | None:
    """The format that the extension names, if it names one."""
    extension = Path(path).suffix.lower()
    if extension == ".txt":
        return PLAIN_TEXT
    return next((name for name, format in FORMATS.items() if extension in format.extensions), None)


def translate_document(
    path: str | Path, format_name: str, align: Align, encoding: str | None = None
) -> bytes:
    """The content of the translated document."""
    format, name = FORMATS[format_name], display_name(path)
    try:
        module = importlib.import_module(f"{__package__}.{format.module}")
    except ModuleNotFoundError as error:
        raise MorphError(
            f"{name}: the format {format_name} needs an extra: pip install 'czsk-morph[documents]'"
        ) from error
    content = read_bytes(path, MAX_ARCHIVE_SIZE if format.is_archive else MAX_TEXT_DOCUMENT_SIZE)
    translated: bytes = getattr(module, format.function)(Source(name, content, encoding), align)
    return translated
