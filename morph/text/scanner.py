# cython: infer_types=True, wraparound=False
"""The loops over characters and spans. A token that is not plain is left to the expressions of tokens.py."""

from __future__ import annotations

from morph.reading import Reading, Token
from morph.text.tokens import token_end


def token_spans(text: str, start: int, end: int) -> list[tuple[int, int]]:
    spans = []
    while start < end:
        if text[start].isspace():
            start += 1
            continue
        after = _plain_end(text, start, end) or token_end(text, start, end)
        if after:
            spans.append((start, after))
        start = after or start + 1
    return spans


def spaced_spans(text: str, start: int, end: int) -> list[tuple[int, int]]:
    """For text whose tokens have spaces between them."""
    spans = []
    while start < end:
        after = start
        while after < end and not text[after].isspace():
            after += 1
        if after > start:
            spans.append((start, after))
        start = after + 1
    return spans


def next_stop(text: str, start: int) -> int:
    """The first line end, or mark such as a full stop, before the last character; -1 if there is none."""
    for at in range(start, len(text) - 1):
        if text[at] in ".!?…\n\r\f\u2028\u2029":
            return at
    return -1


def forms_at(text: str, spans: list[tuple[int, int]]) -> list[str]:
    forms = []
    for start, end in spans:
        forms.append(text[start:end])
    return forms


def tokens_at(readings: list[Reading], spans: list[tuple[int, int]]) -> list[Token]:
    tokens = []
    for at in range(len(spans)):
        start, end = spans[at]
        tokens.append(Token(readings[at], start, end))
    return tokens


def _plain_end(text: str, start: int, end: int) -> int:
    """What `token_end` would give, where the characters around make that certain; otherwise 0."""
    after = start
    while after < end and text[after].isalnum():
        after += 1
    if after > start:
        at = after
        while at < end and _is_closing(text[at]):
            at += 1
        return after if at == end or text[at].isspace() else 0
    mark, following = text[start], text[start + 1] if start + 1 < end else " "
    if mark == ".":
        is_alone = following.isspace() or (following != "." and _is_closing(following))
    elif _is_closing(mark) or mark in "([„‚–—":
        is_alone = following.isspace() or following.isalnum() or _is_closing(following)
    else:
        is_alone = following.isspace() and mark in "-+*/=%&§"
    return start + 1 if is_alone else 0


def _is_closing(mark: str) -> bool:
    return mark in ".,;:!?…)]\"'“”‘’«»"
