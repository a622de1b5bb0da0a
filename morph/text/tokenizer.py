"""Split text into sentences of tokens, as offsets, so that tokens and gaps rebuild it exactly."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import pairwise

from morph.errors import MorphError
from morph.regexes import regex
from morph.text.abbreviations import Abbreviations, shipped_abbreviations
from morph.text.boundaries import sentence_starts
from morph.text.scanner import spaced_spans, token_spans

LAYOUTS = ("text", "sentences", "tokens")

# A longer run without a sentence end is cut, so that no later stage has to hold it whole.
MAX_SENTENCE_TOKENS = 1000

_LINE = r"[^\r\n]+"


class Tokenizer:
    """Tokenizes as the Prague Dependency Treebank does: `Chcete|-|li`, `tzv|.`"""

    def __init__(self, abbreviations: Iterable[str] = ()) -> None:
        """No sentence ends at one of the abbreviations, which may be given with their full stops."""
        self._known = Abbreviations(frozenset(word.lower().removesuffix(".") for word in abbreviations))

    @staticmethod
    @cache
    def for_language(language: str) -> Tokenizer:
        """A tokenizer with the shipped abbreviations of "cs" or "sk"; another language has none."""
        tokenizer = Tokenizer()
        tokenizer._known = shipped_abbreviations(language)
        return tokenizer

    def sentences(self, text: str, layout: str = "text") -> Iterator[list[tuple[int, int]]]:
        """The start and end of each token, sentence by sentence.

        The layout is "text" for running text, "sentences" for a sentence on each line, or "tokens"
        for a sentence on each line with spaces between its tokens.
        """
        check_layout(layout)
        spans: Iterable[tuple[int, int]]
        if layout == "text":
            spans = pairwise([0, *sentence_starts(text, self._known), len(text)])
        else:
            spans = map(re.Match.span, regex(_LINE).finditer(text))
        find_tokens = spaced_spans if layout == "tokens" else token_spans
        for start, end in spans:
            tokens = find_tokens(text, start, end)
            for first in range(0, len(tokens), MAX_SENTENCE_TOKENS):
                yield tokens[first : first + MAX_SENTENCE_TOKENS]


def check_layout(layout: str) -> None:
    if layout not in LAYOUTS:
        raise MorphError(f"unknown layout {layout!r}; choose from {', '.join(LAYOUTS)}")
