"""What a translator returns."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from cz_sk_transfer.words import DOUBTFUL
from morph import Token

MARK = "*"


class Replacement(NamedTuple):
    """The translation of `source[start:end]`, and where it comes from."""

    start: int
    end: int
    text: str
    origin: str


class Moved(Replacement):
    """The arrival of a moved word. `source` is the span that it left, whose markup should follow it."""

    source: tuple[int, int]


class Step(NamedTuple):
    """What each stage made of a word or term."""

    tokens: list[Token]  # the parsed source words; none where a moved word arrives
    lemma: str  # of the target; a term's words are between spaces
    patterns: list[str]  # the priority list that generation was given
    tag: str  # of the target's form
    replacement: Replacement


class Firing(NamedTuple):
    rule: str
    words: list[int]  # those that it matched, as numbers of the sentence's tokens, from 1


class Steps(list[Step]):
    """The steps of a sentence, and the rules that fired on it, in their order."""

    fired: list[Firing]


class Doubt(NamedTuple):
    """A place to check: `source[start:end]`, why, and other translations of it."""

    start: int
    end: int
    reason: str  # reading, sense, cognate or guess
    alternatives: tuple[str, ...]


class Change(Protocol):
    """New text for a span."""

    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...
    @property
    def text(self) -> str: ...


def apply(text: str, changes: Iterable[Change]) -> str:
    parts: list[str] = []
    position = 0
    for change in changes:
        parts += text[position : change.start], change.text
        position = change.end
    return "".join(parts) + text[position:]


def marked(replacement: Replacement) -> Replacement:
    if replacement.origin not in DOUBTFUL or not (word := replacement.text.lstrip()):
        return replacement
    return replacement._replace(text=replacement.text.removesuffix(word) + MARK + word)
