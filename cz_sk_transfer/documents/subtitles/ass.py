"""ASS and SSA: the text of dialogue lines. Styles, override tags, drawings and comments stay."""

from __future__ import annotations

import re

from cz_sk_transfer.documents.common.splicing import Passage, splice
from cz_sk_transfer.documents.edits import Align, Edit
from cz_sk_transfer.documents.source import Source

_LINE = re.compile(r"[ \t]*+(?:\[(?P<section>[^\]\r\n]*+)\]|(?P<kind>\w++) *+:)?(?P<rest>[^\r\n]*+)[\r\n]*+")
_MARKUP = re.compile(r"\{[^{}]*+\}|\\[Nnh]|\Z")
_DRAWING = re.compile(r"\\p(\d++)")
_SPACES = {"\\N": " ", "\\n": " ", "\\h": "\u00a0"}
_USUAL_FIELDS = 10
# The format cannot escape anything, so new text gets look-alikes of the signs that start markup.
_LOOK_ALIKES = str.maketrans("{}\\", "()∖")


def translate(source: Source, align: Align) -> bytes:
    text = source.text()
    edits: list[Edit] = []
    passage = Passage(text, align, edits)
    sections, fields = [""], _USUAL_FIELDS
    for line in _LINE.finditer(text):
        kind = (line["kind"] or "").lower() if sections[-1] == "events" else ""
        if line["section"]:
            sections.append(line["section"].lower())
        elif kind == "format":
            fields = line["rest"].count(",") + 1
        elif kind == "dialogue":
            cells = line["rest"].split(",", fields - 1)
            if len(cells) < fields:
                raise source.error(f"expected {fields} fields", text.count("\n", 0, line.start()) + 1)
            _add_dialogue(passage, text, line.end("rest") - len(cells[-1]), line.end("rest"))
    if "events" not in sections:
        raise source.error("no subtitle found: expected a section [Events]")
    passage.finish()
    return b"".join(source.encode_alike([splice(text, edits)]))


def _add_dialogue(passage: Passage, text: str, start: int, end: int) -> None:
    is_drawing = False
    for markup in _MARKUP.finditer(text, start, end):
        if not is_drawing:
            passage.add(start, markup.start(), lambda new: new.translate(_LOOK_ALIKES))
        if markup[0] in _SPACES:
            passage.add_context(_SPACES[markup[0]])
        for scale in _DRAWING.findall(markup[0]):
            is_drawing = bool(scale.strip("0"))
        start = markup.end()
    passage.add_context("\n")
