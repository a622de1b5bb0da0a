"""Tell a file's format by its content and its name, and refuse what translating as text would damage."""

from __future__ import annotations

import io
import re
from pathlib import Path
from typing import NamedTuple

from cz_sk_transfer.documents.formats import FORMATS, MAX_ARCHIVE_SIZE, PLAIN_TEXT, format_of
from cz_sk_transfer.message_syntax import Message
from morph.errors import FormatError
from morph.files import Input


class Refusal(NamedTuple):
    kind: str
    advice: str
    is_binary: bool = False


def _convert(kind: str, target: str) -> Refusal:
    advice = f"save it as {target.upper()}, for example with `soffice --convert-to {target} FILE`"
    return Refusal(kind, advice, is_binary=True)


def _code(kind: str) -> Refusal:
    return Refusal(kind, "move its texts to a PO, XLIFF, JSON or YAML file and translate that")


_PDF = Refusal(
    "a PDF document",
    "translate the document that it was made from, or convert it with `pdftotext FILE` or"
    " `soffice --infilter=writer_pdf_import --convert-to docx FILE`",
    is_binary=True,
)
_OLD_OFFICE = Refusal(
    "an old Microsoft Office file, or one with a password",
    "save it as DOCX, XLSX or PPTX without a password, for example with `soffice --convert-to docx FILE`",
    is_binary=True,
)
_ARCHIVE = Refusal("a ZIP archive", "unpack it and translate the folder", is_binary=True)
_MAIL = Refusal("an e-mail message (MIME)", "save its body as HTML or text and translate that")
_LATEX = Refusal("a LaTeX source", "convert it, for example with `pandoc FILE -o FILE.md`")
_CARDS = Refusal("an iCalendar or vCard file", "export it as CSV and translate that")
_SETTINGS, _PROGRAM, _PHP = _code("an INI or TOML file"), _code("source code"), _code("PHP source code")
_REFUSED_EXTENSIONS = {
    extension: refusal
    for extensions, refusal in {
        "eml mbox mht mhtml": _MAIL,
        "tex sty": _LATEX,
        "ics vcf": _CARDS,
        "ini toml cfg conf desktop env neon": _SETTINGS,
        "strings ftl rc": _code("a program's strings in a format that is not supported"),
        "rst adoc": Refusal("reStructuredText or AsciiDoc", "convert it to Markdown or HTML"),
        "ipynb": Refusal("a Jupyter notebook", "convert it with `jupyter nbconvert --to markdown FILE`"),
        "css scss less": _code("a style sheet"),
        "sql": Refusal("an SQL script", "export the table as CSV and translate that"),
        # .cs and .pl are left to their content: they also name Czech and Polish text.
        "py js mjs jsx ts tsx vue svelte java kt c h cpp hpp go rs rb swift dart lua sh bat ps1": _PROGRAM,
    }.items()
    for extension in extensions.split()
}
_ARCHIVE_PARTS = {
    "word/document.xml": "docx",
    "word/document2.xml": "docx",
    "xl/workbook.xml": "xlsx",
    "ppt/presentation.xml": "pptx",
    "META-INF/container.xml": "epub",
}
_OPEN_DOCUMENTS: dict[bytes, str | Refusal] = {
    b"opendocument.text": "odt",
    b"opendocument.spreadsheet": _convert("an OpenDocument spreadsheet", "xlsx"),
    b"opendocument.presentation": _convert("an OpenDocument presentation", "pptx"),
}
_XML_ROOTS: dict[str, str | Refusal] = {
    "html": "html",
    "xliff": "xliff",
    "resources": "android",
    "tmx": Refusal("a TMX translation memory", "give it to --memory"),
    "TS": Refusal("a Qt Linguist catalogue", "convert it with `lconvert FILE -o FILE.xlf`"),
    "office:document": _convert("a flat OpenDocument file", "docx"),
    "w:wordDocument": _convert("a Word 2003 XML document", "docx"),
    "pkg:package": _convert("a Word XML document", "docx"),
    "Workbook": _convert("an Excel 2003 XML workbook", "xlsx"),
}
_ROOT = re.compile(
    r"(?:\s++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^>\[]|\[.*?\])*+>)*+<([\w:.-]+)[\s/>]", re.S | re.I
)
_HTML_ELEMENTS = "html|head|body|meta|div|p|h[1-6]|ul|ol|li|table|section|article|span|a|b|i|strong|em|img|br"
_HTML = re.compile(rf"<!DOCTYPE html|</(?:{_HTML_ELEMENTS})>|<(?:br|p|img|meta)\b[^<>]*+>", re.IGNORECASE)
_STARTS_AS_HTML = re.compile(
    rf"(?:\s|<!--.*?-->|\{{[%{{].*?\}}\}}?|<\?php.*?\?>)*+"
    rf"<(?:!DOCTYPE html|(?:{_HTML_ELEMENTS}|title|script)[\s/>])",
    re.IGNORECASE | re.DOTALL,
)
_JSON_STRING = r'"(?:[^"\\\n]|\\.)*+"'
# Beginnings that no running text has. They outrank the name.
_SIGNATURES: dict[str, str | Refusal] = {
    r"\{\\rtf": "rtf",
    r"WEBVTT\b": "vtt",
    r"\[(?:Script Info|V4\+? Styles|Events)\]": "ass",
    r"\d+\s+\d\d?:\d\d:\d\d[,.]\d+ *-->": "srt",
    r'(?:#.*\s+)*+msg(?:id|ctxt) +"': "po",
    rf"(?:\[\s*)*+\{{\s*{_JSON_STRING}\s*:|(?:\[\s*)++{_JSON_STRING}\s*(?:,|\]\s*\Z)": "json",
    r"(?:From .*\n)?(?:[\w-]+:.*\n(?:[ \t].*\n)*+)*?"
    r"(?i:MIME-Version|Received|Message-ID|Content-Type):": _MAIL,
    r"BEGIN:V(?:CALENDAR|CARD)": _CARDS,
    r"(?:%.*\s+)*+\\documentclass": _LATEX,
    r"#! ?/": _PROGRAM,
}
# What most lines look like in a file whose name says nothing.
_PROGRAM_LINE = re.compile(
    r"""\s*+(?:(?:import|package|using)\ [\w.{*"'].*(?:;|['"])$|import\ [a-z_.]+$
      |from\ [\w.]+\ import\ |\#include\b
      |(?:def|class|function|func|fn)\ \w+.*[:{]$|(?:const|let|var)\ \w+\ ?=|return\b|[})\]]+[;,]?$
      |[\w.$>-]+\(.*\);?$|.*\)\ ?\{$|[\w.\#:\ ,>-]+\ \{$|[a-z-]+:\ ?[^;]+;$|[\w.$]+\ =\ .*;$
      |(?:INSERT\ INTO|CREATE\ TABLE|SELECT\ .*\ FROM)\ )""",
    re.VERBOSE | re.ASCII,
)
_SECTION_LINE = re.compile(r"\[[\w. -]+\]$", re.ASCII)
_PROPERTY_LINE = re.compile(r"[A-Za-z][\w.-]+ ?=", re.ASCII)
_YAML_LINE = re.compile(r"\s*+(?:- )?[a-z_][\w.-]*+:(?: |$)|\s++\S|- |---$", re.ASCII)
_YAML_PARENT = re.compile(
    r"^ *[a-z_][\w-]*+:\r?\n +(?:- )?[a-z_][\w-]*+:\s|\A---\s+[a-z_]+:", re.M | re.ASCII
)
_MARKDOWN = re.compile(r"^```|\]\([^\s()]*[/.#][^\s()]*\)|\A---\r?\n(?:.+\n)+?---\r?\n\s*\S", re.MULTILINE)
_HEADING = re.compile(r'"?[^\W\d][\w ()/%.:-]{0,40}(?<![.:])"?|')


def recognise(file: Input) -> str:
    """The name of the file's format."""
    found = _binary_format(file) or _text_format(file)
    if isinstance(found, str):
        return found
    force = "" if found.is_binary else "; --format text translates it as it is, syntax and all"
    raise FormatError(f"{file.name}: this is {found.kind}, which cannot be translated: {found.advice}{force}")


def _binary_format(file: Input) -> str | Refusal | None:
    if file.head.startswith(b"%PDF-"):
        return _PDF
    if file.head.startswith(b"\xd0\xcf\x11\xe0"):
        return _OLD_OFFICE
    if not file.head.startswith(b"PK\x03\x04"):
        return None
    import zipfile

    try:
        with zipfile.ZipFile(io.BytesIO(file.whole(MAX_ARCHIVE_SIZE))) as archive:
            names = set(archive.namelist())
    except (zipfile.BadZipFile, NotImplementedError, UnicodeError) as error:
        raise FormatError(f"{file.name}: a damaged archive or office document: {error}") from error
    found = [
        *(kind for mark, kind in _OPEN_DOCUMENTS.items() if mark in file.head[:200]),
        *(kind for part, kind in _ARCHIVE_PARTS.items() if part in names),
    ]
    named = format_of(file.path) or ""
    return found[0] if found else named if named in FORMATS and FORMATS[named].is_archive else _ARCHIVE


def _text_format(file: Input) -> str | Refusal:
    head, named = file.glimpse().lstrip(), format_of(file.path)
    extension = Path(file.path).suffix.lower()[1:]
    if extension in _REFUSED_EXTENSIONS and not head.startswith("<?xml"):
        return _REFUSED_EXTENSIONS[extension]
    if named in ("markdown", "yaml", "properties"):  # they may start like anything
        return named
    for signature, kind in _SIGNATURES.items():
        if re.match(signature, head) and (isinstance(kind, str) or named in (None, PLAIN_TEXT)):
            return kind
    if extension == "php" or head.startswith("<?php"):
        return "html" if named == "html" or _HTML.search(Message(head).text) else _PHP
    if markup := _markup_format(head, named):
        return markup
    if named not in (None, PLAIN_TEXT):
        return named
    return _format_by_lines(head, is_named_text=named == PLAIN_TEXT)


def _markup_format(head: str, named: str | None) -> str | Refusal | None:
    root = _ROOT.match(head)
    if root and root[1] in _XML_ROOTS:
        return _XML_ROOTS[root[1]]
    if named in ("html", "xml", "xliff"):
        return named
    if head.startswith("<?xml"):
        return "xml"
    if named in (None, PLAIN_TEXT) and _STARTS_AS_HTML.match(head):
        return "html"
    if root and named in (None, PLAIN_TEXT) and re.search(r"</[\w:.-]+>|/>", head):
        return "xml" if head.count(f"<{root[1]}>") < 2 and not _ends_in_text(head) else "html"
    return "html" if named is None and _HTML.search(head) and not _MARKDOWN.search(head) else None


def _ends_in_text(head: str) -> bool:
    return len(head) < 2000 and not head.rstrip().endswith(">")


def _format_by_lines(head: str, is_named_text: bool) -> str | Refusal:
    """A file that is named as text is believed, unless it is a table: spreadsheets save those as .txt."""
    lines = [line.rstrip()[:500] for line in head.splitlines()[:200] if line.strip()]
    if table := _table_format(lines):
        return table
    if is_named_text:
        return PLAIN_TEXT
    if _MARKDOWN.search(head):
        return "markdown"
    lines = [line for line in lines if not line.lstrip().startswith(("# ", "//", ";", "/*", "* "))] or [""]

    def share(pattern: re.Pattern[str]) -> float:
        return sum(bool(pattern.match(line)) for line in lines) / len(lines)

    if share(_PROGRAM_LINE) > 0.4 and len(lines) > 1:
        return _PROGRAM
    if share(_PROPERTY_LINE) and share(_PROPERTY_LINE) + share(_SECTION_LINE) > 0.8:
        return _SETTINGS if share(_SECTION_LINE) else "properties"
    return "yaml" if share(_YAML_LINE) == 1 and _YAML_PARENT.search(head) else PLAIN_TEXT


def _table_format(lines: list[str]) -> str | None:
    """A row of headings, perhaps under a title, and then rows of as many cells."""
    for delimiter in "\t;,":
        rows = [re.sub(r'"[^"]*"', "x", line).split(delimiter) for line in lines[:20] if len(line) < 500]
        rows = rows[1:] if len(rows) > 2 and len(rows[0]) == 1 else rows
        if len(rows) < 2 or len(rows[0]) < 2 or not all(map(_HEADING.fullmatch, rows[0])):
            continue
        widths = {len(row) for row in rows[: max(2, len(rows) - 1)]}
        if len(widths) == 1 and all(len(cell.split()) <= 3 for cell in rows[0]):
            return "tsv" if delimiter == "\t" else "csv"
    return None
