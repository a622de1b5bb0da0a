"""SRT and WebVTT. All cues are read as one text, because a sentence often goes on in the next cue."""

from __future__ import annotations

import html
import re

from cz_sk_transfer.documents.common.markup import ENTITY, escape_text
from cz_sk_transfer.documents.common.splicing import Escape, Passage, splice
from cz_sk_transfer.documents.common.wording import is_foreign
from cz_sk_transfer.documents.edits import OBJECT, Align, Edit
from cz_sk_transfer.documents.source import Source

_LINE = re.compile(r"([^\r\n]*+)(?:\r*\n|\r|\Z)")
_TIME = r"\d{1,4}(?::\d{1,2}){1,2}(?:[.,]\d{1,3})?"
_TIMING = re.compile(rf"\s*+{_TIME}\s*+-->\s*+{_TIME}")
_MARKUP = re.compile(rf"</?\w[^<>]{{0,200}}+>|\{{(?:\\|\w:)[^{{}}]{{0,200}}+\}}|(?P<entity>{ENTITY})")
_LANGUAGE = re.compile(r"(?:^Language: *|<lang )([\w-]+)")
_LABELLED = re.compile(r"<lang(?:\.\S*+)? ([\w-]++)>((?:(?!</?lang|\n\r?\n).)*+)", re.DOTALL)
# SRT cannot escape anything, so new text gets look-alikes of the signs that start markup.
_LOOK_ALIKES = str.maketrans("<>{}", "‹›()")


def translate_srt(source: Source, align: Align) -> bytes:
    return _translate(source, align, lambda text: text.translate(_LOOK_ALIKES), has_other_blocks=False)


def translate_vtt(source: Source, align: Align) -> bytes:
    return _translate(source, align, escape_text, has_other_blocks=True)


def _translate(source: Source, align: Align, escape: Escape, has_other_blocks: bool) -> bytes:
    """Where there are no blocks but cues, text after a stray blank line still belongs to its cue."""
    text = source.text()
    edits: list[Edit] = []
    passage = Passage(text, align, edits)
    cue_lines: set[tuple[int, int]] = set()
    foreign = _foreign_spans(source, text)
    in_cue = has_cue = False
    for line in _LINE.finditer(text):
        edits += (
            Edit(*code.span(1), source.direction.recode(code[1])).shifted(line.start())
            for code in _LANGUAGE.finditer(line[1])
        )
        if _TIMING.match(line[1]):
            in_cue = has_cue = True
        elif not line[1].strip():
            in_cue = in_cue and not has_other_blocks
        elif in_cue and not line[1].strip().isdigit():
            _add_line(passage, text, line.span(1), escape, foreign)
            cue_lines.add(line.span(1))
    if not has_cue and text.strip() and not text.startswith("WEBVTT"):
        raise source.error("no subtitle found: expected a line like 00:00:01,000 --> 00:00:02,000")
    passage.finish()
    # An empty line would end its cue.
    edits = [e._replace(text=e.text or "\u00a0") if (e.start, e.end) in cue_lines else e for e in edits]
    return source.encode(splice(text, edits))


def _foreign_spans(source: Source, text: str) -> set[int]:
    """The offsets of the characters that are rightly labelled with another language."""
    return {
        offset
        for span in _LABELLED.finditer(text)
        if is_foreign(_MARKUP.sub("", span[2]), span[1], source.direction.source)
        for offset in range(*span.span(2))
    }


def _add_line(passage: Passage, text: str, span: tuple[int, int], escape: Escape, foreign: set[int]) -> None:
    def add(start: int, end: int, character: str | None = None) -> None:
        if start not in foreign:
            passage.add(start, end, escape, character)
        elif passage.last_text != OBJECT:
            passage.add_context(OBJECT)

    position, end = span
    for markup in _MARKUP.finditer(text, position, end):
        add(position, markup.start())
        if markup["entity"]:
            add(*markup.span(), html.unescape(markup[0]))
        position = markup.end()
    add(position, end)
    passage.add_context("\n")
