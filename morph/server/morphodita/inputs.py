"""From the text of a request to a stream of words with their readings."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from morph.model import Model
from morph.reading import Reading
from morph.server.parameters import RequestError
from morph.text import Tokenizer
from morph.text.tokenizer import MAX_SENTENCE_TOKENS

LINE = re.compile(r"(?!\Z)([^\r\n]*)\r?\n?")

Sentence = list[tuple[int, int]]  # the start and end of each token
Annotate = Callable[[list[str]], list[list[Reading]]]


class Word(NamedTuple):
    form: str
    readings: list[Reading]
    start: int
    end: int
    opens_sentence: bool
    closes_sentence: bool


def words(text: str, sentences: Iterable[Sentence], annotate: Annotate) -> Iterator[Word]:
    for sentence in sentences:
        # A vertical list of words is one sentence of any length, too long for a single step.
        for first in range(0, len(sentence), MAX_SENTENCE_TOKENS):
            spans = sentence[first : first + MAX_SENTENCE_TOKENS]
            forms = [text[start:end] for start, end in spans]
            for form, readings, span in zip(forms, annotate(forms), spans, strict=True):
                yield Word(form, readings, *span, span == sentence[0], span == sentence[-1])


def _untokenized(model: Model, text: str) -> Iterable[Sentence]:
    return Tokenizer.for_language(model.language).sentences(text)


def _vertical(_model: Model, text: str) -> Iterable[Sentence]:
    """A token on each line, and an empty line after each sentence."""
    sentences: list[Sentence] = [[]]
    for number, line in enumerate(LINE.finditer(text), 1):
        token = line[1].strip()
        if "\t" in token:
            raise RequestError(f"line {number} of the data has a tab, and vertical input has one column")
        if token:
            start = line.start() + line[1].index(token)
            sentences[-1].append((start, start + len(token)))
        elif sentences[-1]:
            sentences.append([])
    return sentences


SPLITTERS = {"untokenized": _untokenized, "vertical": _vertical}
