"""OpenDocument text: the body, headers, footers, notes, comments, frames and the title."""

from __future__ import annotations

import re

from cz_sk_transfer.documents.common.archive import rewrite
from cz_sk_transfer.documents.common.wording import is_note_mark
from cz_sk_transfer.documents.common.xml_tree import (
    Element,
    Slot,
    attribute,
    local_name,
    slots,
    translate_attributes,
    translate_slots,
    translate_string,
    without_foreign,
)
from cz_sk_transfer.documents.edits import ASIDE, OBJECT, Align
from cz_sk_transfer.documents.source import CODE_STYLE, Source

_PARTS = re.compile(r"(?:Object \d+/)?(?:content|styles|meta)\.xml")
_INLINE = {"span", "a", "meta", "ruby", "ruby-base", "bookmark-ref", "reference-ref", "content-control"}
# Text in attributes: the labels of lists, the items of drop-down lists, and tooltips.
_TEXT_ATTRIBUTES = {
    **dict.fromkeys(
        ("list-level-style-number", "outline-level-style"), ("num-prefix", "num-suffix", "num-list-format")
    ),
    **{
        "list-item": ("display-text",),
        "label": ("value",),
        "a": ("title", "name"),
        "content-control": ("alias",),
    },
}
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
_FORMATTING = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}"
_PLAIN_TEXTS = (
    *(f"{{urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0}}{name}" for name in ("title", "desc")),
    *(f"{{http://purl.org/dc/elements/1.1/}}{name}" for name in ("title", "subject", "description")),
)


def translate(source: Source, align: Align) -> bytes:
    def change(parts: dict[str, Element]) -> None:
        if "content.xml" not in parts:
            raise source.error("not an OpenDocument text: the archive has no content.xml")
        for root in parts.values():
            _translate_part(root, source, align)
            _set_language(root, source)

    return rewrite(source, _PARTS, change)


def _translate_part(root: Element, source: Source, align: Align) -> None:
    # Direct formatting makes an automatic style, whose parent is the style that the author chose.
    parents = {
        attribute(style, "name"): attribute(style, "parent-style-name") for style in root.iter("{*}style")
    }

    formats = {
        attribute(style, "name"): properties
        for style in root.iterfind("{*}automatic-styles/{*}style")
        for properties in style.iterfind("{*}text-properties")
    }

    def formatting(element: Element, name: str) -> str:
        properties = formats.get(attribute(element, "style-name"))
        return "" if properties is None else attribute(properties, name)

    def language(slot: Slot) -> str:
        holders = [
            *([] if slot.is_tail else [slot.element]),
            *slot.element.iterancestors("{*}span", "{*}p", "{*}h"),
        ]
        code = next(filter(None, (formatting(holder, "language") for holder in holders)), "")
        return "" if code in ("zxx", "none") else code

    def is_code(element: Element) -> bool:
        style = attribute(element, "style-name")
        return bool(
            CODE_STYLE.search(f"{style} {parents.get(style, '')}".replace("_20_", " ").replace("_", " "))
        )

    def stand_in(element: Element) -> str | None:
        name = local_name(element)
        if name in _INLINE:
            is_raised = formatting(element, "text-position").startswith(("super", "33%"))
            return (
                OBJECT
                if is_code(element)
                else ASIDE
                if is_raised and is_note_mark(element.text or "")
                else None
            )
        if name in _SPACES:
            return _SPACES[name]
        if name == "note" or attribute(element, "anchor-type") == "as-char":
            return ASIDE
        return OBJECT if element.text and name != "annotation" else ""

    for paragraph in root.iter("{*}p", "{*}h"):
        if not is_code(paragraph) and next(paragraph.iterancestors("{*}deletion"), None) is None:
            translate_slots(without_foreign(list(slots(paragraph, stand_in)), language, source), align)
    for element in root.iter(*(f"{{*}}{name}" for name in _TEXT_ATTRIBUTES)):
        translate_attributes(element, _TEXT_ATTRIBUTES[local_name(element)], align)
    for choices in root.iter("{*}drop-down"):  # its text follows its labels
        for label in choices[-1:]:
            label.tail = label.tail and translate_string(label.tail, align)
    for element in root.iter(*_PLAIN_TEXTS):
        element.text = element.text and translate_string(element.text, align)


def _set_language(root: Element, source: Source) -> None:
    direction = source.direction
    for properties in root.iter("{*}text-properties"):
        if direction.source.has_code(properties.get(f"{_FORMATTING}language", "")):
            properties.set(f"{_FORMATTING}language", direction.target.code)
            properties.set(f"{_FORMATTING}country", direction.target.country)
    for language in root.iter("{*}language"):
        language.text = language.text and direction.recode(language.text)
