"""Write CoNLL-U."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from itertools import chain
from typing import TYPE_CHECKING

from morph.corpus.conllu_reader import (
    COLUMNS,
    DEPREL,
    EMPTY,
    FEATS,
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
from morph.regexes import regex
from morph.trees import NO_HEAD, UNSPECIFIED

if TYPE_CHECKING:
    from morph.model import Model
    from morph.ud import SyntacticWord

    Words = tuple[SyntacticWord, ...]

Row = list[str]
# The entries of MISC that tagging writes, and so replaces.
LEMMA_ID, GUESSED, CONFIDENCE = "LId=", "Guessed=Yes", "Confidence="
PRIORITY = "Priority="
SENTENCE_ID = r"(?m)^# *sent_id\b"


def write(sentence: Sentence, model: Model | None = None) -> str:
    """With the model whose tags they are, words get UPOS and features, and multiword tokens are split.

    A sentence that was read from CoNLL-U keeps its comments and its words, and unless parsed, its syntax.
    """
    if sentence.format != NAME and not sentence.words:
        return ""
    tokens = zip(sentence.words, _syntactic_words(sentence, model), strict=True)
    was_read = sentence.format == NAME
    rows = [_updated_rows(*token) for token in tokens] if was_read else _new_rows(tokens)
    if sentence.is_parsed:
        _attach(sentence.words, rows)
    if was_read:
        lines = [*sentence.before]
        for word, own in zip(sentence.words, rows, strict=True):
            lines += [*word.before, *map("\t".join, own)]
        lines += sentence.after
    else:
        lines = [f"# text = {sentence.text}", *map("\t".join, chain.from_iterable(rows))]
    return unicodedata.normalize("NFC", "\n".join(lines)) + "\n\n"


def with_id(written: str, number: int) -> str:
    """A written sentence with a `sent_id`, unless it has one. Only who sees all sentences can count them."""
    has_id = "sent_id" in written and regex(SENTENCE_ID).search(written)
    return written if has_id else f"# sent_id = {number}\n{written}"


def _syntactic_words(sentence: Sentence, model: Model | None) -> list[Words]:
    from morph.ud import SyntacticWord, convert  # the other formats start faster without it

    readings = [word.readings[0] if word.readings else Reading(word.form, "", "") for word in sentence.words]
    if model is None:
        return [(SyntacticWord(r.form, r.lemma, "", r.tag, ""),) for r in readings]
    # A token that has one row cannot be split, since other rows refer to the words' numbers.
    whole = {at for at, word in enumerate(sentence.words) if len(word.rows) == 1}
    return convert(readings, model, whole=whole)


def _new_rows(tokens: Iterable[tuple[Word, Words]]) -> list[list[Row]]:
    rows, number = [], 1
    for token, words in tokens:
        notes = [] if token.space_after else [NO_SPACE]
        if len(words) == 1:
            word = words[0]
            rows.append(
                [_new_row(str(number), token.form, word, notes + _notes(token, word) if word.upos else notes)]
            )
        else:
            whole = [
                f"{number}-{number + len(words) - 1}",
                token.form,
                *[EMPTY] * (COLUMNS - 3),
                *(notes or [EMPTY]),
            ]
            rows.append(
                [whole, *[_new_row(str(n), word.form, word, []) for n, word in enumerate(words, number)]]
            )
        number += len(words)
    return rows


def _new_row(number: str, form: str, word: SyntacticWord, notes: list[str]) -> Row:
    _, lemma, upos, xpos, feats = word
    misc = "|".join(notes) if notes else EMPTY
    return [
        number,
        form,
        lemma if xpos else EMPTY,
        upos or EMPTY,
        xpos or EMPTY,
        (upos and feats) or EMPTY,
        EMPTY,
        EMPTY,
        EMPTY,
        misc,
    ]


def _updated_rows(token: Word, words: Words) -> list[Row]:
    rows = [line.split("\t") for line in token.rows]
    if len(rows) == 1:
        return [_annotated(rows[0], words[0], token)]
    if len(words) == 1 or [row[ID].isdigit() for row in rows[1:]] != [True] * len(words):
        return rows  # split in a way that the reading says nothing about
    return [rows[0], *[_annotated(row, word) for row, word in zip(rows[1:], words, strict=True)]]


def _annotated(row: Row, word: SyntacticWord, token: Word | None = None) -> Row:
    if word.xpos:
        row[LEMMA], row[XPOS] = word.lemma, word.xpos
    if word.upos:
        row[UPOS], row[FEATS] = word.upos, word.feats or EMPTY
        _replace_notes(row, (LEMMA_ID, GUESSED, CONFIDENCE), _notes(token, word) if token else [])
    return row


def _notes(token: Word, word: SyntacticWord) -> list[str]:
    notes = []
    if token.readings:
        reading = token.readings[0]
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


def _attach(tokens: list[Word], rows: list[list[Row]]) -> None:
    mains = [own[0] if len(own) == 1 else _main(own) for own in rows]
    numbers = ["0", *[row[ID] for row in mains]]
    for token, main, own in zip(tokens, mains, rows, strict=True):
        main[HEAD] = EMPTY if token.head == NO_HEAD else numbers[token.head or 0]
        main[DEPREL] = token.relation or EMPTY
        if token.priority or PRIORITY in main[MISC]:
            _replace_notes(main, (PRIORITY,), [PRIORITY + token.priority] if token.priority else [])
        if len(own) > 1:
            for row in _word_rows(own):
                if row is not main:
                    row[HEAD], row[DEPREL] = _inner_edge(row, main)


def _word_rows(rows: list[Row]) -> list[Row]:
    return [row for row in rows if row[ID].isdigit()] or rows


def _main(rows: list[Row]) -> Row:
    """A multiword token's edge goes to its first word that is no preposition."""
    words = _word_rows(rows)
    return next((row for row in words if row[UPOS] != "ADP"), words[0])


def _inner_edge(row: Row, main: Row) -> tuple[str, str]:
    """The auxiliary of *abych* or *ses* belongs to the same verb as *aby* or *se*."""
    if row[UPOS] != "AUX":
        return main[ID], "case" if row[UPOS] == "ADP" else UNSPECIFIED
    if main[UPOS] in ("VERB", "AUX") or main[HEAD] == "0":
        return main[ID], "aux"
    return main[HEAD], EMPTY if main[HEAD] == EMPTY else "aux"
