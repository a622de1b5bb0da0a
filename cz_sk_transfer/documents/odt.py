"""OpenDocument text: the body, headers, footers, notes, comments, frames and the title."""

from __future__ import annotations

import re

from cz_sk_transfer.documents.archive import rewrite
from cz_sk_transfer.documents.edits import OBJECT, Align
from cz_sk_transfer.documents.source import CODE_STYLE, Source, is_czech, to_slovak
from cz_sk_transfer.documents.xml_tree import (
    Element,
    attribute,
    local_name,
    slots,
    translate_slots,
    translate_string,
)

_PARTS = re.compile(r"(?:Object \d+/)?(?:content|styles|meta)\.xml")
_INLINE = {"span", "a", "meta", "ruby", "ruby-base", "bookmark-ref", "reference-ref"}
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
            _translate_part(root, align)
            _set_language(root)

    return rewrite(source, _PARTS, change)


def _translate_part(root: Element, align: Align) -> None:
    # Direct formatting makes an automatic style, whose parent is the style that the author chose.
    parents = {
        attribute(style, "name"): attribute(style, "parent-style-name") for style in root.iter("{*}style")
    }

    def is_code(element: Element) -> bool:
        style = attribute(element, "style-name")
        return bool(
            CODE_STYLE.search(f"{style} {parents.get(style, '')}".replace("_20_", " ").replace("_", " "))
        )

    def stand_in(element: Element) -> str | None:
        name = local_name(element)
        if name in _INLINE:
            return OBJECT if is_code(element) else None
        if name in _SPACES:
            return _SPACES[name]
        is_visible = element.text or name == "note" or attribute(element, "anchor-type") == "as-char"
        return OBJECT if is_visible and name != "annotation" else ""

    for paragraph in root.iter("{*}p", "{*}h"):
        if not is_code(paragraph) and next(paragraph.iterancestors("{*}deletion"), None) is None:
            translate_slots(list(slots(paragraph, stand_in)), align)
    for element in root.iter(*_PLAIN_TEXTS):
        element.text = element.text and translate_string(element.text, align)


def _set_language(root: Element) -> None:
    for properties in root.iter("{*}text-properties"):
        if is_czech(properties.get(f"{_FORMATTING}language", "")):
            properties.set(f"{_FORMATTING}language", "sk")
            properties.set(f"{_FORMATTING}country", "SK")
    for language in root.iter("{*}language"):
        language.text = language.text and to_slovak(language.text)
