"""The vertical format: form, lemma and tag on each line, between tabs.

A blank line or `</s>` ends a sentence, and `<g/>` means no space. Several readings of a word share
its line: their lemmas, and their tags, stand in the same order between spaces.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from morph.corpus.sentence import Lines, Sentence, SentenceBuilder, Word
from morph.errors import FormatError, Place
from morph.reading import GUESS, Reading
from morph.trees import NO_HEAD

NAME = "vertical"
GLUE = "<g/>"
STRUCTURE = re.compile(r"<(/?[A-Za-z][\w:.-]*|[?!])[^\t]*>")
# A sentence cannot go on across the edge of one of these.
DIVISIONS = frozenset({"s", "p", "doc", "text"})


def read(lines: Lines) -> Iterator[Sentence]:
    builder = SentenceBuilder(NAME)
    for place, line in lines:
        if builder.is_full:
            yield from builder.finish()
        if not line.strip():
            if builder.words:
                builder.add_markup("")
                yield from builder.finish()
        elif structure := STRUCTURE.fullmatch(line.strip()):
            name = structure[1]
            if name in DIVISIONS and builder.words:
                yield from builder.finish()
            builder.add_markup(line)
            if name == "g":
                builder.glue()
            elif name[0] == "/" and name[1:] in DIVISIONS:
                yield from builder.finish()
        else:
            builder.add_word(_read_word(line, place))
    yield from builder.finish()


def _read_word(line: str, place: Place) -> Word:
    form, *columns = (column.strip() for column in line.rstrip().split("\t"))
    if not form:
        raise FormatError("the first column, the form, is empty", place)
    if not columns:
        return Word(form, place=place)
    lemma, tag = (form, columns[0]) if len(columns) == 1 else columns[:2]
    tags = tag.split()
    lemmas = lemma.split(" ") if len(tags) > 1 and " " in lemma else [lemma or form] * len(tags)
    if len(lemmas) != len(tags):
        raise FormatError(f"{len(lemmas)} lemmas and {len(tags)} tags", place)
    readings = [Reading(form, lemma, tag) for lemma, tag in zip(lemmas, tags, strict=True)]
    further = [column for column in columns[2:] if column != GUESS]
    return Word(form, readings, place=place, rows=(line,) if further else ())


def write(sentence: Sentence) -> str:
    """With `<s>` and `<g/>`. A sentence read from this format keeps its own markup and further columns."""
    if sentence.format == NAME:
        lines = [*sentence.before]
        for word in sentence.words:
            further = word.rows[0].split("\t")[3:] if word.rows else []
            lines += [*word.before, "\t".join([_columns(word), *further])]
        return "\n".join([*lines, *sentence.after, ""])
    if not sentence.words:
        return ""
    lines = [_columns(word) + ("" if word.space_after else f"\n{GLUE}") for word in sentence.words[:-1]]
    return "\n".join(["<s>", *lines, _columns(sentence.words[-1]), "</s>", ""])


def write_plain(sentence: Sentence) -> str:
    """Without markup: a last column marks a guess, and a blank line ends the sentence."""
    lines = [
        _columns(word) + (f"\t{GUESS}\n" if word.readings and word.readings[0].source == GUESS else "\n")
        for word in sentence.words
    ]
    return "".join(lines) + "\n" if lines else ""


def _columns(word: Word) -> str:
    if len(word.readings) == 1:
        reading = word.readings[0]
        columns = f"{word.form}\t{reading.lemma}\t{reading.tag}"
        if word.head is not None:
            columns += "\t_\t_" if word.head == NO_HEAD else f"\t{word.head}\t{word.relation}"
        if word.confidence is None:
            return columns
        second = f"{word.second.lemma}\t{word.second.tag}" if word.second else "_\t_"
        return f"{columns}\t{word.confidence:.2f}\t{second}"
    lemmas = " ".join(reading.lemma.replace(" ", "\u00a0") for reading in word.readings)
    return f"{word.form}\t{lemmas}\t{' '.join(reading.tag for reading in word.readings)}"
