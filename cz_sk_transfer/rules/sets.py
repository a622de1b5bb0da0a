"""Sets of words: the tagger's notation, with `@relation`, `+mark` and `target(SET)` added."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from cz_sk_transfer.rules.compiler import MARK, RELATION, TARGET
from morph.errors import FormatError
from morph.tagger.rules.expressions import Node, Parser

Names = dict[str, Node]

OPERATORS = ("and", "or", "not")
IS_WORD = Node("any")
EDGE = Node("not", IS_WORD)
RELATIONS = (
    "acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse dislocated "
    "expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis punct reparandum "
    "root vocative xcomp"
)  # those of Universal Dependencies


class WordParser(Parser):
    """A word has one reading here, so `some` and `all` mean the same. An edge is in no set."""

    piece = re.compile(rf"\s*([@+][a-z][\w:-]* | {Parser.PIECES})", re.VERBOSE)

    def test(self) -> Node:
        is_first_of_set = self.pieces[-2:] == ["|", "edge"]
        node = Node("all", self.readings()) if is_first_of_set else super().test()
        if node.kind not in ("some", "all"):
            return node
        (words,) = node.operands
        if EDGE in words.operands and words.kind == "or":
            return Node("or", EDGE, Node("and", IS_WORD, words))
        return Node("and", IS_WORD, words)

    def term(self) -> Node:
        if self.pieces[-2:] != ["(", TARGET]:
            return super().term()
        self.pieces.pop()
        return _on_target(super().term())

    def leaf(self, piece: str) -> Node:
        if piece[0] == "@" and piece[1:].partition(":")[0] not in RELATIONS.split():
            raise FormatError(f"{piece} is no relation of Universal Dependencies", self.place)
        if piece[0] in "@+":
            return Node(RELATION if piece[0] == "@" else MARK, text=piece[1:])
        return EDGE if piece == "edge" else super().leaf(piece)


@lru_cache(maxsize=4096)
def _on_target(node: Node) -> Node:
    if node.kind in OPERATORS:
        return Node(node.kind, *map(_on_target, node.operands))
    return node if node.kind in (RELATION, MARK, TARGET) else Node(TARGET, node)


def leaves(node: Node) -> Iterator[Node]:
    waiting, seen = [node], set()
    while waiting:
        node = waiting.pop()
        if node.kind not in OPERATORS:
            yield node
        elif node not in seen:
            seen.add(node)
            waiting += node.operands
