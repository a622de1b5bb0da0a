"""Read CoNLL-U. A word's tag is its XPOS, or its UPOS where it has none."""

from __future__ import annotations

import re
from collections.abc import Iterator

from morph.corpus.sentence import MAX_WORDS, Lines, Sentence, Word
from morph.errors import FormatError, Place
from morph.reading import Reading

NAME = "conllu"
COLUMNS = 10
ID, FORM, LEMMA, UPOS, XPOS, FEATS, HEAD, DEPREL, DEPS, MISC = range(COLUMNS)
EMPTY = "_"
NO_SPACE = "SpaceAfter=No"
ROW_ID = re.compile(r"([0-9]{1,9})(?:-([0-9]{1,9})|(\.[0-9]{1,9}))?")


def read(lines: Lines) -> Iterator[Sentence]:
    block: list[tuple[Place, str]] = []
    for place, line in lines:
        if line.strip():
            block.append((place, line))
            if len(block) > MAX_WORDS:
                raise FormatError(f"a sentence has more than {MAX_WORDS:,} lines", place)
        elif block:
            yield _read_sentence(block)
            block = []
    if block:
        yield _read_sentence(block)


def _read_sentence(block: Lines) -> Sentence:
    """A multiword token is one word with no reading; its parts are among its rows."""
    words: list[Word] = []
    markup: list[str] = []
    covered = 0
    for place, line in block:
        if line.startswith("#"):
            markup.append(line)
            continue
        row = line.rstrip("\t ").split("\t")
        if len(row) != COLUMNS:
            raise FormatError(f"CoNLL-U has {COLUMNS} columns between tabs, and here are {len(row)}", place)
        number = ROW_ID.fullmatch(row[ID])
        if not number or not row[FORM].strip():
            raise FormatError(f"bad word number {row[ID]!r}" if not number else "the form is empty", place)
        first, last, empty_node = number.groups()
        line = "\t".join(row)
        if empty_node:
            markup.append(line)
        elif words and not last and int(first) <= covered:
            words[-1].rows += (*markup, line)
            markup = []
        else:
            covered = int(last or 0)
            space_after = NO_SPACE not in row[MISC].split("|")
            words.append(Word(row[FORM], _readings(row), space_after, place, tuple(markup), (line,)))
            markup = []
    sentence = Sentence(words, NAME, after=tuple(markup))
    if words:
        sentence.before, words[0].before = words[0].before, ()
    return sentence


def _readings(row: list[str]) -> list[Reading]:
    tag = row[UPOS] if row[XPOS] in (EMPTY, "") else row[XPOS]
    lemma = row[FORM] if row[LEMMA] in (EMPTY, "") else row[LEMMA]
    return [] if tag in (EMPTY, "") else [Reading(row[FORM], lemma, tag)]
