"""Parse sets of readings (`N & !<pan>`) and conditions on tokens (`some V and no R`)."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping

from morph.errors import FormatError, Place, TagError
from morph.tags.pattern import parse_slots

NAME = r"[a-z][\w-]*"
KEYWORDS = frozenset({"all", "some", "no", "not", "and", "or", "edge", "any", "guessed", "in", "from"})
MAX_DEPTH = 50


class Node:
    """An operator with its operands, or a leaf with its text."""

    __slots__ = ("_hash", "depth", "kind", "operands", "text")

    def __init__(self, kind: str, *operands: Node, text: str = "") -> None:
        self.kind = kind
        self.operands = operands
        self.text = text
        self.depth: int = 1 + max([operand.depth for operand in operands]) if operands else 0
        self._hash = hash((kind, operands, text))  # once, since named sets are used over and over

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Node) and (self.kind, self.text, self.operands) == (
            other.kind,
            other.text,
            other.operands,
        )


def parse_readings(text: str, names: Mapping[str, Node], place: Place) -> Node:
    parser = Parser(text, names, place)
    return parser.finished(parser.readings())


def parse_condition(text: str, names: Mapping[str, Node], place: Place) -> Node:
    parser = Parser(text, names, place)
    return parser.finished(parser.condition())


class Parser:
    PIECES = rf""" "[^"]*" | <[^<>]*> | /(?:\\.|[^/\\])+/ | {NAME} | [A-Z.?\[][^\s|&()!]* | [|&!()] """
    piece = re.compile(rf"\s*({PIECES})", re.VERBOSE)

    def __init__(self, text: str, names: Mapping[str, Node], place: Place | None) -> None:
        self.names = names
        self.place = place
        self.nesting = 0
        self.pieces: list[str] = []
        at, text = 0, text.rstrip()
        while at < len(text):
            found = self.piece.match(text, at)
            if not found:
                raise FormatError(f"cannot read {text[at:].strip()!r}", place)
            self.pieces.append(found[1])
            at = found.end()
        self.pieces.reverse()

    def finished(self, node: Node) -> Node:
        if self.pieces:
            raise FormatError(f"expected an operator before {self.pieces[-1]!r}", self.place)
        if node.depth > MAX_DEPTH:
            raise FormatError("the expression is nested too deeply", self.place)
        return node

    def accept(self, piece: str) -> bool:
        if self.pieces and self.pieces[-1] == piece:
            self.pieces.pop()
            return True
        return False

    def series(self, separator: str, kind: str, operand: Callable[[], Node]) -> Node:
        operands = [operand()]
        while self.accept(separator):
            operands.append(operand())
        return operands[0] if len(operands) == 1 else Node(kind, *operands)

    def condition(self) -> Node:
        return self.series("or", "or", lambda: self.series("and", "and", self.test))

    def test(self) -> Node:
        if self.accept("edge"):
            return Node("not", Node("any"))
        if self.accept("any"):
            return Node("any")
        if self.accept("some"):
            return Node("some", self.readings())
        if self.accept("no"):
            return Node("all", Node("not", self.readings()))
        self.accept("all")
        return Node("all", self.readings())

    def readings(self) -> Node:
        return self.series("|", "or", lambda: self.series("&", "and", self.term))

    def term(self) -> Node:
        if not self.pieces:
            raise FormatError("the line ends where a set of readings is expected", self.place)
        piece = self.pieces.pop()
        if piece not in ("!", "("):
            return self.leaf(piece)
        self.nesting += 1
        if self.nesting > MAX_DEPTH:
            raise FormatError("the expression is nested too deeply", self.place)
        node = Node("not", self.term()) if piece == "!" else self.readings()
        if piece == "(" and not self.accept(")"):
            raise FormatError("a parenthesis is never closed", self.place)
        self.nesting -= 1
        return node

    def leaf(self, piece: str) -> Node:
        first, inner = piece[0], piece[1:-1]
        if first == "/":
            return Node("form shape", text=self.expression(inner))
        if first == "<" and len(inner) > 2 and inner[0] == inner[-1] == "/":
            return Node("lemma shape", text=self.expression(inner[1:-1]))
        if first in '"<':
            if not inner.strip():
                raise FormatError(f"{piece} lists no words", self.place)
            return Node("forms", text=inner.lower()) if first == '"' else Node("lemmas", text=inner)
        if piece == "guessed":
            return Node("guessed")
        if first in "|&)" or piece in KEYWORDS:
            raise FormatError(f"expected a set of readings before {piece!r}", self.place)
        if first.islower():
            if piece not in self.names:
                raise FormatError(f"{piece!r} is not defined; a word goes in quotation marks", self.place)
            return self.names[piece]
        try:
            parse_slots(piece)
        except TagError as error:
            raise FormatError(error.cause, self.place) from error
        return Node("tag", text=piece)

    def expression(self, text: str) -> str:
        try:
            re.compile(text)
        except (re.error, OverflowError, RecursionError) as error:
            raise FormatError(f"bad regular expression /{text}/: {error}", self.place) from error
        return text
