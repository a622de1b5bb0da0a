"""Write CoNLL-U."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import TYPE_CHECKING

from morph.corpus.conllu_reader import (
    COLUMNS,
    DEPREL,
    EMPTY,
    FEATS,
    FORM,
    HEAD,
    ID,
    LEMMA,
    MISC,
    NAME,
    NO_SPACE,
    UPOS,
    XPOS,
)
from morph.corpus.sentence import Sentence, Word
from morph.reading import GUESS, UNKNOWN, Reading
from morph.trees import NO_HEAD, UNSPECIFIED

if TYPE_CHECKING:
    from morph.model import Model
    from morph.ud import SyntacticWord

    Words = tuple[SyntacticWord, ...]

Row = list[str]
# The entries of MISC that tagging writes, and so replaces.
LEMMA_ID, GUESSED, CONFIDENCE = "LId=", "Guessed=Yes", "Confidence="
PRIORITY = "Priority="
SENTENCE_ID = re.compile(r"^# *sent_id\b", re.MULTILINE)


def write(sentence: Sentence, model: Model | None = None) -> str:
    """With the model whose tags they are, words get UPOS and features, and multiword tokens are split.

    A sentence that was read from CoNLL-U keeps its comments and its words, and unless parsed, its syntax.
    """
    if sentence.format != NAME and not sentence.words:
        return ""
    tokens = list(zip(sentence.words, _syntactic_words(sentence, model), strict=True))
    was_read = sentence.format == NAME
    rows = [_updated_rows(*token) for token in tokens] if was_read else list(_new_rows(tokens))
    if sentence.is_parsed:
        _attach(sentence.words, [[row for row in own if row[ID].isdigit()] or own for own in rows])
    lines = [*sentence.before] if was_read else [f"# text = {sentence.text}"]
    for word, own in zip(sentence.words, rows, strict=True):
        lines += [*(word.before if was_read else ()), *map("\t".join, own)]
    lines += sentence.after if was_read else ()
    return unicodedata.normalize("NFC", "\n".join(lines)) + "\n\n"


def with_id(written: str, number: int) -> str:
    """A written sentence with a `sent_id`, unless it has one. Only who sees all sentences can count them."""
    return written if SENTENCE_ID.search(written) else f"# sent_id = {number}\n{written}"


def _syntactic_words(sentence: Sentence, model: Model | None) -> list[Words]:
    from morph.ud import SyntacticWord, convert  # the other formats start faster without it

    readings = [word.readings[0] if word.readings else Reading(word.form, "", "") for word in sentence.words]
    if model is None:
        return [(SyntacticWord(r.form, r.lemma, "", r.tag, ""),) for r in readings]
    # A token that has one row cannot be split, since other rows refer to the words' numbers.
    return convert(
        readings, model, whole={at for at, word in enumerate(sentence.words) if len(word.rows) == 1}
    )


def _new_rows(tokens: list[tuple[Word, Words]]) -> Iterator[list[Row]]:
    number = 1
    for token, words in tokens:
        spacing = EMPTY if token.space_after else NO_SPACE
        if len(words) == 1:
            yield [_annotated(_blank_row(str(number), token.form, spacing), words[0], token)]
        else:
            whole = _blank_row(f"{number}-{number + len(words) - 1}", token.form, spacing)
            parts = enumerate(words, number)
            yield [whole, *[_annotated(_blank_row(str(n), word.form, EMPTY), word) for n, word in parts]]
        number += len(words)


def _updated_rows(token: Word, words: Words) -> list[Row]:
    rows = [line.split("\t") for line in token.rows]
    if len(rows) == 1:
        return [_annotated(rows[0], words[0], token)]
    if len(words) == 1 or [row[ID].isdigit() for row in rows[1:]] != [True] * len(words):
        return rows  # split in a way that the reading says nothing about
    return [rows[0], *[_annotated(row, word) for row, word in zip(rows[1:], words, strict=True)]]


def _blank_row(number: str, form: str, misc: str) -> Row:
    row = [EMPTY] * COLUMNS
    row[ID], row[FORM], row[MISC] = number, form, misc
    return row


def _annotated(row: Row, word: SyntacticWord, token: Word | None = None) -> Row:
    if word.xpos:
        row[LEMMA], row[XPOS] = word.lemma, word.xpos
    if word.upos:
        row[UPOS], row[FEATS] = word.upos, word.feats or EMPTY
        _replace_notes(row, (LEMMA_ID, GUESSED, CONFIDENCE), _notes(token, word) if token else [])
    return row


def _notes(token: Word, word: SyntacticWord) -> list[str]:
    notes = []
    for reading in token.readings[:1]:
        if reading.lemma != word.lemma:
            notes.append(LEMMA_ID + reading.lemma)
        if reading.source in (GUESS, UNKNOWN):
            notes.append(GUESSED)
    if token.confidence is not None:
        notes.append(f"{CONFIDENCE}{token.confidence:.2f}")
    return notes


def _replace_notes(row: Row, old: tuple[str, ...], new: list[str]) -> None:
    kept = [entry for entry in row[MISC].split("|") if entry != EMPTY and not entry.startswith(old)]
    row[MISC] = "|".join(kept + new) or EMPTY


def _attach(tokens: list[Word], words: list[list[Row]]) -> None:
    """A multiword token's edge goes to its first word that is no preposition."""
    mains = [next((row for row in rows if row[UPOS] != "ADP"), rows[0]) for rows in words]
    numbers = {NO_HEAD: EMPTY, 0: "0"} | {at: row[ID] for at, row in enumerate(mains, 1)}
    for token, main, rows in zip(tokens, mains, words, strict=True):
        main[HEAD], main[DEPREL] = numbers[token.head or 0], token.relation or EMPTY
        if token.priority or PRIORITY in main[MISC]:
            _replace_notes(main, (PRIORITY,), [PRIORITY + token.priority] if token.priority else [])
        for row in rows:
            if row is not main:
                row[HEAD], row[DEPREL] = _inner_edge(row, main)


def _inner_edge(row: Row, main: Row) -> tuple[str, str]:
    """The auxiliary of *abych* or *ses* belongs to the same verb as *aby* or *se*."""
    if row[UPOS] != "AUX":
        return main[ID], "case" if row[UPOS] == "ADP" else UNSPECIFIED
    if main[UPOS] in ("VERB", "AUX") or main[HEAD] == "0":
        return main[ID], "aux"
    return main[HEAD], EMPTY if main[HEAD] == EMPTY else "aux"
