"""Word documents: the body, headers, footers, notes, comments, text boxes, charts and the title."""

from __future__ import annotations

import re
from collections.abc import Iterator

from cz_sk_transfer.documents.common.archive import rewrite
from cz_sk_transfer.documents.common.runs import Run
from cz_sk_transfer.documents.common.wording import is_note_mark
from cz_sk_transfer.documents.common.xml_tree import (
    XML_SPACE,
    Element,
    Slot,
    attribute,
    local_name,
    translate_attributes,
    translate_slots,
    without_foreign,
)
from cz_sk_transfer.documents.edits import ASIDE, OBJECT, Align
from cz_sk_transfer.documents.office.drawings import translate_drawing
from cz_sk_transfer.documents.source import CODE_STYLE, Source

_PARTS = re.compile(r"word/(?:(?:glossary|charts|diagrams)/)?[^/]+\.xml|docProps/core\.xml")
_STAND_INS = {
    **{"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"},
    **dict.fromkeys(("sym", "oMath", "object"), OBJECT),
    **dict.fromkeys(("footnoteReference", "endnoteReference", "footnoteRef", "endnoteRef", "inline"), ASIDE),
    # Properties, deleted text, and floating shapes, whose paragraphs are translated on their own.
    **dict.fromkeys(
        ("pPr", "rPr", "sdtPr", "del", "moveFrom", "anchor", "pict", "txbxContent", "Fallback", "rt"), ""
    ),
}
# Text in attributes: the labels of lists, the items of drop-down lists, tooltips, and controls' titles.
_TEXT_ATTRIBUTES = {
    **dict.fromkeys(("lvlText", "listEntry", "alias", "tblCaption", "tblDescription"), ("val",)),
    **{"listItem": ("displayText",), "hyperlink": ("tooltip",), "textpath": ("string",)},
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
            _translate_part(root, code_styles, source, align)
            translate_drawing(root, source, align)

    return rewrite(source, _PARTS, change)


def _translate_part(root: Element, code_styles: set[str], source: Source, align: Align) -> None:
    for paragraph in root.iter("{*}p"):
        if "drawingml" not in str(paragraph.tag) and not _is_code(paragraph, code_styles):
            slots = without_foreign(list(_slots(paragraph, code_styles)), _language, source)
            for changed in translate_slots(slots, align):
                if changed.text and changed.text.strip() != changed.text:
                    changed.set(XML_SPACE, "preserve")
    for element in root.iter(*(f"{{*}}{name}" for name in _TEXT_ATTRIBUTES)):
        translate_attributes(element, _TEXT_ATTRIBUTES[local_name(element)], align)
    for language in root.iter("{*}lang", "{*}themeFontLang"):
        for key, code in language.items():
            language.set(key, source.direction.recode(code))


def _run_property(text: Element, name: str) -> str:
    styles = text.itersiblings("{*}rPr", preceding=True)
    return next((attribute(found, "val") for style in styles for found in style.iterfind(f"{{*}}{name}")), "")


def _language(slot: Slot) -> str:
    return _run_property(slot.element, "lang")


def _slots(parent: Element, code_styles: set[str]) -> Iterator[Slot]:
    for child in parent:
        name = local_name(child)
        if (
            name == "t"
            and _run_property(child, "vertAlign") == "superscript"
            and is_note_mark(child.text or "")
        ):
            yield Slot(Run(ASIDE, editable=False), child)
        elif name == "t":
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
