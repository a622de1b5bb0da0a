"""Word documents: the body, headers, footers, notes, comments, text boxes, charts and the title."""

from __future__ import annotations

import re
from collections.abc import Iterator

from cz_sk_transfer.documents.archive import rewrite
from cz_sk_transfer.documents.edits import OBJECT, Align
from cz_sk_transfer.documents.runs import Run
from cz_sk_transfer.documents.source import CODE_STYLE, Source, to_slovak
from cz_sk_transfer.documents.xml_tree import (
    XML_SPACE,
    Element,
    Slot,
    attribute,
    local_name,
    translate_slots,
    translate_string,
)

_PARTS = re.compile(r"word/(?:(?:glossary|charts|diagrams)/)?[^/]+\.xml|docProps/core\.xml")
_STAND_INS = {
    **{"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"},
    **dict.fromkeys(("footnoteReference", "endnoteReference", "sym", "oMath", "object", "inline"), OBJECT),
    # Properties, deleted text, and floating shapes, whose paragraphs are translated on their own.
    **dict.fromkeys(("pPr", "rPr", "sdtPr", "del", "anchor", "pict", "txbxContent", "Fallback", "rt"), ""),
}
_STYLE_REFERENCES = ("{*}rPr/{*}rStyle", "{*}pPr/{*}pStyle")


def translate(source: Source, align: Align) -> bytes:
    def change(parts: dict[str, Element]) -> None:
        if not any(local_name(root) == "document" for root in parts.values()):
            raise source.error("not a Word document: the archive has no word/document.xml")
        code_styles = {
            attribute(style, "styleId")
            for root in parts.values()
            for style in root.iterfind("{*}style")
            if any(CODE_STYLE.search(attribute(name, "val")) for name in style.iterfind("{*}name"))
        }
        for root in parts.values():
            _translate_part(root, code_styles, align)

    return rewrite(source, _PARTS, change)


def _translate_part(root: Element, code_styles: set[str], align: Align) -> None:
    for paragraph in root.iter("{*}p"):
        if not _is_code(paragraph, code_styles):
            for changed in translate_slots(list(_slots(paragraph, code_styles)), align):
                if "wordprocessingml" in str(changed.tag) and (changed.text or "").strip() != changed.text:
                    changed.set(XML_SPACE, "preserve")
    for picture in root.iter("{*}docPr", "{*}cNvPr"):
        for key in ("descr", "title"):
            if text := picture.get(key):
                picture.set(key, translate_string(text, align))
    for language in root.iter("{*}lang", "{*}themeFontLang"):
        for key, code in language.items():
            language.set(key, to_slovak(code))
    if local_name(root) == "coreProperties":
        for field in root:
            if field.text and local_name(field) in ("title", "subject", "description"):
                field.text = translate_string(field.text, align)
            elif field.text and local_name(field) == "language":
                field.text = to_slovak(field.text)


def _slots(parent: Element, code_styles: set[str]) -> Iterator[Slot]:
    for child in parent:
        name = local_name(child)
        if name == "t":
            yield Slot(Run(child.text or ""), child)
        elif name in _STAND_INS:
            yield Slot(Run(_STAND_INS[name], editable=False), child)
        elif name == "r" and _is_code(child, code_styles):
            yield Slot(Run(OBJECT, editable=False), child)
        else:
            yield from _slots(child, code_styles)


def _is_code(element: Element, code_styles: set[str]) -> bool:
    return bool(code_styles) and any(
        attribute(style, "val") in code_styles
        for path in _STYLE_REFERENCES
        for style in element.iterfind(path)
    )
