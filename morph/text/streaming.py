"""Cut a stream of text into blocks that can be processed one by one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache

from morph.errors import FormatError
from morph.regexes import regex
from morph.resources import LANGUAGES
from morph.text.abbreviations import Abbreviations, shipped_abbreviations
from morph.text.boundaries import sentence_starts
from morph.text.tokenizer import check_layout

BLOCK_SIZE = 1 << 16
MAX_TOKEN_LENGTH = 1_000_000

# A sentence end is sought this far back at first, which nearly always is enough.
_NEAR = 1 << 12
# The end of a window is no place to judge a sentence end: what follows it is missing.
_MARGIN = 1 << 9
_UP_TO_BLANK_LINE = r"(?s).*\n[^\S\n]*+\n"
_UP_TO_LINE_END = r"(?s).*(?:\n|\r(?=[^\n]))"
_UP_TO_SPACE = r"(?s).*\s"
_SPACE = r"\s"


def blocks(lines: Iterable[str], layout: str = "text", name: str = "the input") -> Iterator[str]:
    """Blocks of at most about 64,000 characters that add up to the input and end where sentences end.

    The input may come in lines or in pieces of any size. A sentence that fills a block is cut at a space.
    `name` is for messages.
    """
    check_layout(layout)
    pending: list[str] = []
    size = 0
    for piece in lines:
        pending.append(piece)
        size += len(piece)
        if size > BLOCK_SIZE:
            text, start = "".join(pending), 0
            while len(text) - start > BLOCK_SIZE and (end := _block_end(text, start, layout)):
                yield text[start:end]
                start = end
            pending = [text[start:]]
            if len(pending[0]) > MAX_TOKEN_LENGTH:
                token = f"{pending[0][:20]!r}..."
                raise FormatError(f"{name}: the token {token} has over {MAX_TOKEN_LENGTH:,} characters")
            # An unfinished token that is longer than a block waits for a block's worth of new text.
            size = len(pending[0]) if len(pending[0]) <= BLOCK_SIZE else 0
    if rest := "".join(pending):
        yield rest


def _block_end(text: str, start: int, layout: str) -> int | None:
    window = text[start : start + BLOCK_SIZE]
    if layout == "text" and (end := _last_sentence_start(window)):
        return start + end
    if found := regex(_UP_TO_LINE_END).match(window) or regex(_UP_TO_SPACE).match(window):
        return start + found.end()
    space = regex(_SPACE).search(text, start, start + MAX_TOKEN_LENGTH + 1)
    return space.end() if space else None


def _last_sentence_start(window: str) -> int | None:
    """Best at the start of a line, because the splitter judges line ends by the lengths of lines."""
    if paragraphs := regex(_UP_TO_BLANK_LINE).match(window, len(window) // 2):
        return paragraphs.end()
    starts: list[int] = []
    for offset in (max(0, len(window) - _NEAR), 0):
        found = [offset + start for start in sentence_starts(window[offset:], _any_language())]
        starts = [start for start in found if offset + _MARGIN < start < len(window) - _MARGIN]
        if at_line_start := [start for start in starts if window[start - 1] in "\r\n"]:
            return at_line_start[-1]
    return starts[-1] if starts else None


@cache
def _any_language() -> Abbreviations:
    """With every abbreviation and no opener, only the ends that hold in each language are found."""
    known = shipped_abbreviations(*LANGUAGES)
    return Abbreviations(leading=known.leading | known.trailing | known.openers, counted=known.counted)
