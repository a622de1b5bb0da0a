"""Write CoNLL-U."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from morph.corpus.conllu_reader import (
    COLUMNS,
    EMPTY,
    FEATS,
    FORM,
    ID,
    LEMMA,
    MISC,
    NAME,
    NO_SPACE,
    UPOS,
    XPOS,
)
from morph.corpus.sentence import Sentence, Word
from morph.reading import Reading

if TYPE_CHECKING:
    from morph.model import Model
    from morph.ud import SyntacticWord

    Words = tuple[SyntacticWord, ...]

LEMMA_ID = "LId="


def write(sentence: Sentence, model: Model | None = None) -> str:
    """With the model whose tags they are, words get UPOS and features, and multiword tokens are split.

    A sentence that was read from CoNLL-U keeps its comments, its words and its syntax.
    """
    if sentence.format != NAME and not sentence.words:
        return ""
    tokens = list(zip(sentence.words, _syntactic_words(sentence, model), strict=True))
    if sentence.format == NAME:
        lines = [*sentence.before]
        for token, words in tokens:
            lines += [*token.before, *_updated_rows(token, words)]
        lines += sentence.after
    else:
        lines = [f"# text = {sentence.text}", *_new_rows(tokens)]
    return "\n".join(lines) + "\n\n"


def _syntactic_words(sentence: Sentence, model: Model | None) -> list[Words]:
    from morph.ud import SyntacticWord, convert  # the other formats start faster without it

    readings = [word.readings[0] if word.readings else Reading(word.form, "", "") for word in sentence.words]
    if model is None:
        return [(SyntacticWord(r.form, r.lemma, "", r.tag, ""),) for r in readings]
    # A token that has one row cannot be split, since other rows refer to the words' numbers.
    return convert(
        readings, model, whole={at for at, word in enumerate(sentence.words) if len(word.rows) == 1}
    )


def _new_rows(tokens: list[tuple[Word, Words]]) -> Iterator[str]:
    number = 1
    for token, words in tokens:
        spacing = EMPTY if token.space_after else NO_SPACE
        if len(words) == 1:
            yield _annotated(_blank_row(str(number), token.form, spacing), words[0], token.readings)
        else:
            yield "\t".join(_blank_row(f"{number}-{number + len(words) - 1}", token.form, spacing))
            for offset, word in enumerate(words):
                yield _annotated(_blank_row(str(number + offset), word.form, EMPTY), word, [])
        number += len(words)


def _updated_rows(token: Word, words: Words) -> list[str]:
    rows = [line.split("\t") for line in token.rows]
    if len(rows) == 1:
        return [_annotated(rows[0], words[0], token.readings)]
    if len(words) == 1 or [row[ID].isdigit() for row in rows[1:]] != [True] * len(words):
        return list(token.rows)  # split in a way that the reading says nothing about
    return [token.rows[0], *[_annotated(row, word, []) for row, word in zip(rows[1:], words, strict=True)]]


def _blank_row(number: str, form: str, misc: str) -> list[str]:
    row = [EMPTY] * COLUMNS
    row[ID], row[FORM], row[MISC] = number, form, misc
    return row


def _annotated(row: list[str], word: SyntacticWord, readings: list[Reading]) -> str:
    if word.xpos:
        row[LEMMA], row[XPOS] = word.lemma, word.xpos
    if word.upos:
        row[UPOS], row[FEATS] = word.upos, word.feats or EMPTY
        misc = [entry for entry in row[MISC].split("|") if entry != EMPTY and not entry.startswith(LEMMA_ID)]
        if readings and readings[0].lemma != word.lemma:
            misc.append(LEMMA_ID + readings[0].lemma)
        row[MISC] = "|".join(misc) or EMPTY
    return "\t".join(row)
