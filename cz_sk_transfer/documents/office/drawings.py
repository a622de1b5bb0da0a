"""What Word, PowerPoint and Excel share: the text of shapes and charts, and a document's properties."""

from __future__ import annotations

from collections.abc import Iterator

from cz_sk_transfer.documents.common.runs import Run
from cz_sk_transfer.documents.common.wording import is_note_mark
from cz_sk_transfer.documents.common.xml_tree import (
    Element,
    Slot,
    local_name,
    translate_attributes,
    translate_slots,
    translate_string,
    without_foreign,
)
from cz_sk_transfer.documents.edits import ASIDE, OBJECT, Align
from cz_sk_transfer.documents.source import Source

_STAND_INS = {"br": "\n", "fld": OBJECT, "m": OBJECT, "AlternateContent": OBJECT}


def translate_drawing(root: Element, source: Source, align: Align) -> None:
    for paragraph in root.iter("{*}p"):
        if "drawingml" in str(paragraph.tag):
            translate_slots(without_foreign(list(_slots(paragraph)), _language, source), align)
    for element in root.iter("{*}docPr", "{*}cNvPr", "{*}hlinkClick"):
        translate_attributes(element, ("descr", "title", "tooltip"), align)
    for properties in root.iter("{*}rPr", "{*}endParaRPr", "{*}defRPr"):
        if code := properties.get("lang"):
            properties.set("lang", source.direction.recode(code))
    if local_name(root) == "coreProperties":
        for field in root:
            if field.text and local_name(field) in ("title", "subject", "description"):
                field.text = translate_string(field.text, align)
            elif field.text and local_name(field) == "language":
                field.text = source.direction.recode(field.text)


def _slots(paragraph: Element) -> Iterator[Slot]:
    for child in paragraph:
        if local_name(child) in _STAND_INS:
            yield Slot(Run(_STAND_INS[local_name(child)], editable=False), child)
            continue
        is_raised = any(style.get("baseline", "0") != "0" for style in child.iterfind("{*}rPr"))
        for text in child.iterfind("{*}t"):
            is_mark = is_raised and is_note_mark(text.text or "")
            yield Slot(Run(ASIDE, editable=False) if is_mark else Run(text.text or ""), text)


def _language(slot: Slot) -> str:
    return next((style.get("lang", "") for style in slot.element.itersiblings("{*}rPr", preceding=True)), "")
