# cython: infer_types=True, wraparound=False
"""Find tokens. Plain words and marks are read here, and the rest is left to the expressions of tokens.py."""

from __future__ import annotations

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


def forms_at(text: str, spans: list[tuple[int, int]]) -> list[str]:
    forms = []
    for start, end in spans:
        forms.append(text[start:end])
    return forms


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
