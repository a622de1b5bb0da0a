"""The formats by name, and how a file's format is recognised."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING

from morph.corpus import conllu, conllu_reader, csts, drawing, jsonl, vertical
from morph.corpus.sentence import Lines, Sentence
from morph.errors import MorphError, Place
from morph.files import display_name, read_lines

if TYPE_CHECKING:
    from morph.model import Model

READERS: dict[str, Callable[[Lines], Iterator[Sentence]]] = {
    "vertical": vertical.read,
    "conllu": conllu_reader.read,
    "csts": csts.read,
}
WRITERS: dict[str, Callable[[Sentence], str]] = {
    "text": vertical.write_plain,
    "vertical": vertical.write,
    "conllu": conllu.write,
    "csts": csts.write,
    "jsonl": jsonl.write,
}
TREE_WRITERS = {**WRITERS, "tree": drawing.write}
SUFFIXES = {".conllu": "conllu", ".csts": "csts", ".vert": "vertical", ".vrt": "vertical"}

LINES_TO_RECOGNISE = 500
CONLLU_LINE = re.compile(r"1(?:-\d+)?(?:\t[^\t]*){9}|# (?:sent_id|text) = ")
CSTS_LINE = re.compile(r"<csts\b|(?:<s\b[^<>]*>)?<[fd](?: [^<>]*)?>[^<\t]")


def writer(format: str, model: Model) -> Callable[[Sentence], str]:
    """The writer of a format for sentences that the model has tagged."""
    return partial(conllu.write, model=model) if format == "conllu" else TREE_WRITERS[format]


def format_of(path: str | Path) -> str | None:
    """The corpus format that a file's name announces."""
    return SUFFIXES.get(Path(path).suffix.lower())


def read_corpus(
    path: str | Path, format: str | None = None, encoding: str | None = None
) -> Iterator[Sentence]:
    """Stream a corpus. Without a format, its name or else its first lines tell which it is."""
    return parse_corpus(read_lines(path, encoding), display_name(path), format or format_of(path))


def parse_corpus(lines: Iterable[str], name: str, format: str | None = None) -> Iterator[Sentence]:
    """`name` is what messages call the source of the lines."""
    if format is None:
        lines = iter(lines)
        first = list(islice(lines, LINES_TO_RECOGNISE))
        format, lines = _recognise(first), chain(first, lines)
    if format not in READERS:
        raise MorphError(f"unknown corpus format {format!r}; choose from {', '.join(READERS)}")
    yield from READERS[format]((Place(name, n), line.rstrip("\r\n")) for n, line in enumerate(lines, 1))


def _recognise(lines: list[str]) -> str:
    if any(map(CONLLU_LINE.match, lines)):
        return "conllu"
    return "csts" if any(map(CSTS_LINE.match, lines)) else "vertical"
