"""PowerPoint presentations: slides, notes, layouts, tables, diagrams, charts' titles and comments."""

from __future__ import annotations

import re

from cz_sk_transfer.documents.common.archive import rewrite
from cz_sk_transfer.documents.common.xml_tree import Element, translate_attributes, translate_string
from cz_sk_transfer.documents.edits import Align
from cz_sk_transfer.documents.office.drawings import translate_drawing
from cz_sk_transfer.documents.source import Source

_FOLDERS = "slides|slideLayouts|slideMasters|notesSlides|notesMasters|charts|diagrams|drawings|comments"
_PARTS = re.compile(rf"ppt/(?:(?:{_FOLDERS})/[^/]+|presentation)\.xml|docProps/core\.xml")


def translate(source: Source, align: Align) -> bytes:
    def change(parts: dict[str, Element]) -> None:
        if "ppt/presentation.xml" not in parts:
            raise source.error("not a presentation: the archive has no ppt/presentation.xml")
        for root in parts.values():
            translate_drawing(root, source, align)
            for section in root.iter("{*}section"):
                translate_attributes(section, ("name",), align)
            for comment in root.iterfind("{*}cm/{*}text"):
                comment.text = comment.text and translate_string(comment.text, align)
        if any(next(root.iter("{*}strCache"), None) is not None for root in parts.values()):
            source.note("the labels that charts take from their workbooks stay")

    return rewrite(source, _PARTS, change)
