"""The trees that a corpus holds, over its tokens as they stand in the text."""

from __future__ import annotations

from typing import NamedTuple

from morph.corpus import conllu_reader, csts
from morph.corpus.conllu_reader import DEPREL, EMPTY, HEAD, ID
from morph.corpus.sentence import Sentence
from morph.errors import FormatError
from morph.trees import NO_HEAD, Edge, fault


class _Node(NamedTuple):
    """A syntactic word, with its number and its head's as the corpus writes them."""

    token: int
    number: str
    head: str
    relation: str


def tree_of(sentence: Sentence, *, partial: bool = False) -> list[Edge] | None:
    """Each token's head and relation, or None if the sentence has no tree.

    A multiword token such as *aby* takes the place of its word that is nearest to the root. Of several
    roots, as in PDT, the first that is no punctuation gets the others. A `partial` tree may lack heads.
    """
    nodes = _nodes(sentence)
    if not any(node.head for node in nodes):
        return None
    numbers = {node.number: at for at, node in enumerate(nodes, 1)} | {"0": 0, "": NO_HEAD}
    for node in nodes:
        if node.head not in numbers or not (node.head or partial):
            cause = (
                f"the head {node.head!r} is no word of the sentence" if node.head else "the word has no head"
            )
            raise FormatError(cause, sentence.words[node.token - 1].place)
    heads = [numbers[node.head] for node in nodes]
    roots = [at for at, head in enumerate(heads) if head == 0]
    roots.sort(key=lambda at: not any(map(str.isalnum, sentence.words[nodes[at].token - 1].form)))
    for at in roots[1:]:
        heads[at] = roots[0] + 1
    if problem := fault(heads):
        raise FormatError(f"the sentence is not a tree: {problem}", sentence.words[0].place)
    return _over_tokens(sentence, nodes, heads)


def _nodes(sentence: Sentence) -> list[_Node]:
    tokens = enumerate(sentence.words, 1)
    if sentence.format == csts.NAME:
        found = ((token, *csts.syntax_of(word)) for token, word in tokens)
        return [_Node(token, number or str(token), head, relation) for token, number, head, relation in found]
    if sentence.format != conllu_reader.NAME:
        return []
    return [
        _Node(token, row[ID], row[HEAD].strip(EMPTY), row[DEPREL].strip(EMPTY))
        for token, word in tokens
        for line in word.rows
        if (row := line.split("\t"))[ID].isdigit()
    ]


def _over_tokens(sentence: Sentence, nodes: list[_Node], heads: list[int]) -> list[Edge]:
    order = list(range(len(nodes)))
    if len(nodes) > len(sentence.words):
        order.sort(key=lambda at: _depth(heads, at + 1))
    edges: dict[int, Edge] = {}
    for at in order:
        head = nodes[heads[at] - 1].token if heads[at] > 0 else heads[at]
        edges.setdefault(nodes[at].token, (head, nodes[at].relation))
    for token, word in enumerate(sentence.words, 1):
        if token not in edges:
            raise FormatError("the multiword token has no words", word.place)
    return [edges[token] for token in sorted(edges)]


def _depth(heads: list[int], number: int) -> int:
    depth = 0
    while number > 0:
        number, depth = heads[number - 1], depth + 1
    return depth
