"""SRT and WebVTT. All cues are read as one text, because a sentence often goes on in the next cue."""

from __future__ import annotations

import html
import re

from cz_sk_transfer.documents.edits import Align, Edit
from cz_sk_transfer.documents.markup import ENTITY, escape_text
from cz_sk_transfer.documents.source import Source, to_slovak
from cz_sk_transfer.documents.splicing import Escape, Passage, splice

_LINE = re.compile(r"([^\r\n]*+)(?:\r*\n|\r|\Z)")
_TIME = r"\d{1,4}(?::\d{1,2}){1,2}(?:[.,]\d{1,3})?"
_TIMING = re.compile(rf"\s*+{_TIME}\s*+-->\s*+{_TIME}")
_MARKUP = re.compile(rf"</?\w[^<>]{{0,200}}+>|\{{(?:\\|\w:)[^{{}}]{{0,200}}+\}}|(?P<entity>{ENTITY})")
_LANGUAGE = re.compile(r"(?:^Language: *|<lang )([\w-]+)")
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
    in_cue = has_cue = False
    for line in _LINE.finditer(text):
        edits += (
            Edit(*code.span(1), to_slovak(code[1])).shifted(line.start())
            for code in _LANGUAGE.finditer(line[1])
        )
        if _TIMING.match(line[1]):
            in_cue = has_cue = True
        elif not line[1].strip():
            in_cue = in_cue and not has_other_blocks
        elif in_cue and not line[1].strip().isdigit():
            _add_line(passage, text, *line.span(1), escape)
            cue_lines.add(line.span(1))
    if not has_cue and text.strip() and not text.startswith("WEBVTT"):
        raise source.error("no subtitle found: expected a line like 00:00:01,000 --> 00:00:02,000")
    passage.finish()
    # An empty line would end its cue.
    edits = [e._replace(text=e.text or "\u00a0") if (e.start, e.end) in cue_lines else e for e in edits]
    return source.encode(splice(text, edits))


def _add_line(passage: Passage, text: str, start: int, end: int, escape: Escape) -> None:
    for markup in _MARKUP.finditer(text, start, end):
        passage.add(start, markup.start(), escape)
        if markup["entity"]:
            passage.add(*markup.span(), escape, html.unescape(markup[0]))
        start = markup.end()
    passage.add(start, end, escape)
    passage.add_context("\n")
