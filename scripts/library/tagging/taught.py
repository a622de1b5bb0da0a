"""The plain text that the teacher labels, and the files that it makes of it."""

from __future__ import annotations

import gzip
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from random import Random

from morph.corpus import Sentence, read_corpus
from morph.errors import FileError
from morph.text import Tokenizer
from scripts.library.tagging.conventions import updated

# Thousands of tokens from each file of DATA/text, from which the parts are drawn.
SAMPLES = {
    "cs": {
        "fiction": 200, "faktaoklimatu": 185, "tatoeba": 140, "games": 110, "parczech": 78, "commonvoice": 65,
        "datagov": 50, "laws": 45, "naucse": 40, "gnome-help": 30, "libreoffice-help": 25,
        "debian-manuals": 20, "djangogirls": 8, "restaurant": 4,
    },
    "sk": {
        "wikipedia": 129, "games": 90, "snk": 78, "faktaoklimatu": 35, "laws": 32, "djangogirls": 18,
        "tatoeba": 9, "commonvoice": 9,
    },
}  # fmt: skip
PART = {"cs": 60_000, "sk": 25_000}  # tokens in a file
PARTS = 10  # that are labelled, of about 16
MOST_TOKENS, LEAST_WORDS = 60, 0.6  # of a sentence; the second is a share
CONFIDENCE = "Confidence="


def parts(data: Path, language: str) -> list[list[list[str]]]:
    """Sentences without repeats, in parts that each mix all the genres."""
    sentences = [s for name, size in SAMPLES[language].items() for s in _sample(data, language, name, size)]
    sentences = list(dict.fromkeys(sentences))
    Random(0).shuffle(sentences)
    found: dict[int, list[list[str]]] = {}
    for sentence, end in zip(sentences, accumulate(map(len, sentences)), strict=True):
        found.setdefault(end // PART[language], []).append(list(sentence))
    return list(found.values())[:PARTS]


def _sample(data: Path, language: str, name: str, thousands: int) -> Iterator[tuple[str, ...]]:
    with gzip.open(data / "text" / language / f"{name}.txt.gz", "rt", encoding="utf-8") as stream:
        lines = stream.read().splitlines()
    Random(0).shuffle(lines)
    tokenizer, left = Tokenizer.for_language(language), 1000 * thousands
    for line in lines:
        for spans in tokenizer.sentences(line, "text"):
            forms = tuple(line[start:end] for start, end in spans)
            if len(forms) <= MOST_TOKENS and sum(map(str.isalpha, forms)) >= LEAST_WORDS * len(forms):
                yield forms
                left -= len(forms)
        if left <= 0:
            return


def taught_text(folder: Path, language: str, least: float = 0.0) -> Iterator[Sentence]:
    """A word of which the teacher was less sure than `least` has no reading."""
    paths = sorted(folder.glob(f"{language}-[0-9]*.conllu"))
    if not paths:
        raise FileError(f"{folder}: no taught text for {language!r}; scripts.teach makes it")
    for path in paths:
        for sentence in read_corpus(path):
            for word in sentence.words:
                if float(word.rows[0].rpartition(CONFIDENCE)[2]) < least:
                    word.readings = []
            yield updated(sentence, language)
