"""The table of formats. A format's module is imported when a document needs it."""

from __future__ import annotations

import importlib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from cz_sk_transfer.documents.edits import Align
from cz_sk_transfer.documents.source import Settings, Source
from morph.clashes import check_toolkit
from morph.errors import MorphError
from morph.files import Input

PLAIN_TEXT = "text"
MAX_TEXT_DOCUMENT_SIZE = 100 << 20
MAX_ARCHIVE_SIZE = 500 << 20


class Format(NamedTuple):
    extensions: str
    module: str
    function: str = "translate"
    is_archive: bool = False
    streams: bool = False

    @property
    def has_fields(self) -> bool:
        return self.module.startswith("data.")

    @property
    def holds_notes(self) -> bool:
        return self.module.startswith("catalogues.")


FORMATS = {
    "html": Format(
        ".html .htm .xhtml .phtml .twig .latte .liquid .jinja .jinja2 .njk .tpl .hbs", "pages.html"
    ),
    "markdown": Format(".md .markdown", "pages.markdown"),
    "epub": Format(".epub", "pages.epub", is_archive=True),
    "rtf": Format(".rtf", "office.rtf"),
    "docx": Format(".docx .docm .dotx", "office.docx", is_archive=True),
    "odt": Format(".odt .ott", "office.odt", is_archive=True),
    "pptx": Format(".pptx .pptm .ppsx .potx", "office.pptx", is_archive=True),
    "srt": Format(".srt", "subtitles.cues", "translate_srt"),
    "vtt": Format(".vtt", "subtitles.cues", "translate_vtt"),
    "ass": Format(".ass .ssa", "subtitles.ass"),
    "po": Format(".po .pot", "catalogues.po"),
    "xliff": Format(".xlf .xliff .sdlxliff .mqxliff .mxliff", "catalogues.xliff"),
    "json": Format(".json .jsonl .ndjson .jsonc .arb", "data.json"),
    "yaml": Format(".yml .yaml", "data.yaml"),
    "properties": Format(".properties", "data.properties"),
    "android": Format("", "data.android", streams=True),
    "xml": Format(".xml .rss .atom .resx", "data.xml", streams=True),
    "csv": Format(".csv", "data.csv", streams=True),
    "tsv": Format(".tsv .tab", "data.csv", "translate_tsv", streams=True),
    "xlsx": Format(".xlsx .xlsm .xltx", "data.xlsx", is_archive=True),
}


def format_of(path: str | Path) -> str | None:
    """The format that the extension names, if it names one."""
    extension = Path(path).suffix.lower()
    if extension == ".txt":
        return PLAIN_TEXT
    return next((name for name, format in FORMATS.items() if extension in format.extensions.split()), None)


def translate_document(file: Input, format_name: str, align: Align, settings: Settings) -> Iterator[bytes]:
    """The content of the translated document, in pieces."""
    format = FORMATS[format_name]
    if format_name == "po":
        check_toolkit()
    try:
        module = importlib.import_module(f"{__package__}.{format.module}")
    except ModuleNotFoundError as error:
        raise MorphError(
            f"{file.name}: the format {format_name} needs an extra: pip install 'czsk-morph[documents]'"
        ) from error
    translate = getattr(module, format.function)
    if format.streams:
        yield from translate(Source(file.name, file.head, settings, file.reread), align)
    else:
        content = file.whole(MAX_ARCHIVE_SIZE if format.is_archive else MAX_TEXT_DOCUMENT_SIZE)
        yield translate(Source(file.name, content, settings), align)
