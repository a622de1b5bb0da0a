"""The trees that a corpus holds, over its tokens as they stand in the text."""

from __future__ import annotations

from morph.corpus import conllu_reader
from morph.corpus.conllu_reader import DEPREL, EMPTY, HEAD, ID
from morph.corpus.sentence import Sentence
from morph.errors import FormatError
from morph.trees import Edge, fault


def tree_of(sentence: Sentence) -> list[Edge] | None:
    """Each token's head and relation, or None if the sentence has no tree.

    A multiword token such as *aby* takes the place of its word that is nearest to the root.
    """
    if sentence.format != conllu_reader.NAME:
        return None
    rows = [
        (token, row)
        for token, word in enumerate(sentence.words, 1)
        for line in word.rows
        if (row := line.split("\t"))[ID].isdigit()
    ]
    if all(row[HEAD] in (EMPTY, "") for _, row in rows):
        return None
    numbers = {"0": 0} | {row[ID]: number for number, (_, row) in enumerate(rows, 1)}
    for token, row in rows:
        if row[HEAD] not in numbers:
            raise FormatError(
                f"the head {row[HEAD]!r} is no word of the sentence", sentence.words[token - 1].place
            )
    heads = [numbers[row[HEAD]] for _, row in rows]
    if cause := fault(heads):
        raise FormatError(f"the sentence is not a tree: {cause}", sentence.words[0].place)
    relations = ["" if row[DEPREL] == EMPTY else row[DEPREL] for _, row in rows]
    if len(rows) == len(sentence.words):
        return list(zip(heads, relations, strict=True))
    tokens = [0, *(token for token, _ in rows)]
    edges: dict[int, Edge] = {}
    for number in sorted(range(1, len(tokens)), key=lambda number: _depth(heads, number)):
        edges.setdefault(tokens[number], (tokens[heads[number - 1]], relations[number - 1]))
    if len(edges) < len(sentence.words):
        raise FormatError("a multiword token has no words", sentence.words[0].place)
    return [edges[token] for token in sorted(edges)]


def _depth(heads: list[int], number: int) -> int:
    depth = 0
    while number:
        number, depth = heads[number - 1], depth + 1
    return depth
