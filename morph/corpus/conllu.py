"""Write CoNLL-U."""

from __future__ import annotations

from morph.corpus.conllu_reader import COLUMNS, EMPTY, FORM, ID, LEMMA, MISC, NAME, NO_SPACE, XPOS
from morph.corpus.sentence import Sentence, Word


def write(sentence: Sentence) -> str:
    """A sentence that was read from CoNLL-U keeps its comments and all columns but LEMMA and XPOS."""
    if sentence.format == NAME:
        lines = [*sentence.before]
        for word in sentence.words:
            lines += [*word.before, *_updated_rows(word)]
        lines += sentence.after
    elif sentence.words:
        lines = [f"# text = {sentence.text}"]
        lines += [_new_row(number, word) for number, word in enumerate(sentence.words, 1)]
    else:
        return ""
    return "\n".join(lines) + "\n\n"


def _new_row(number: int, word: Word) -> str:
    row = [EMPTY] * COLUMNS
    row[ID], row[FORM] = str(number), word.form
    row[MISC] = EMPTY if word.space_after else NO_SPACE
    return _with_reading(row, word)


def _updated_rows(word: Word) -> tuple[str, ...]:
    if len(word.rows) > 1:  # a multiword token: its one reading says nothing about each part
        return word.rows
    return (_with_reading(word.rows[0].split("\t"), word),)


def _with_reading(row: list[str], word: Word) -> str:
    if word.readings:
        row[LEMMA], row[XPOS] = word.readings[0].lemma, word.readings[0].tag
    return "\t".join(row)
