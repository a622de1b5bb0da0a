"""Sets of words: the tagger's notation, with `@relation`, `+mark` and `target(SET)` added."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache, reduce

from cz_sk_transfer.words import Word
from morph.errors import FormatError
from morph.reading import GUESS, UNKNOWN
from morph.sources.lexicon import bare_lemma
from morph.tagger.rules.expressions import Node, Parser
from morph.tags import Pattern

Names = dict[str, Node]
Test = Callable[[Word], bool]

OPERATORS = ("and", "or", "not")
RELATION, MARK, TARGET = "relation", "mark", "target"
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


def has_relation(relations: tuple[str, ...], wanted: str) -> bool:
    """A relation with no subtype stands for all of its subtypes."""
    return any(each == wanted or each.startswith(wanted + ":") for each in relations)


@lru_cache(maxsize=1 << 14)
def compile_set(node: Node) -> Test:
    """A test of a word's source side and relation. Rules, which see the target too, use facts.py."""
    text = node.text
    match node.kind:
        case "and" if node.operands[0] == IS_WORD and node.operands[-1].kind in ("forms", "lemmas"):
            return reduce(_both, map(compile_set, node.operands[1:]))  # no list holds an edge
        case "and" | "or":
            return reduce(_both if node.kind == "and" else _either, map(compile_set, node.operands))
        case "not":
            test = compile_set(node.operands[0])
            return lambda word: not test(word)
        case "any":
            return lambda word: not word.is_edge
        case "tag":
            matches = cache(Pattern(text).matches)
            return lambda word: matches(word.source.tag)
        case "forms":
            forms = frozenset(text.split())
            return lambda word: word.source.form.lower() in forms
        case "lemmas":
            return _having_lemma(frozenset(text.split()))
        case "form shape":
            form = re.compile(text).fullmatch
            return lambda word: bool(form(word.source.form))
        case "lemma shape":
            lemma = re.compile(text).fullmatch
            return lambda word: bool(lemma(bare_lemma(word.source.lemma)))
        case "guessed":
            return lambda word: word.source.source in (GUESS, UNKNOWN)
        case "relation":
            return lambda word: has_relation(word.relations, text)
    raise FormatError("only a rule can look at a mark or at the target side")


def _having_lemma(lemmas: frozenset[str]) -> Test:
    def test(word: Word) -> bool:
        lemma = word.source.lemma
        return lemma in lemmas or ("-" in lemma and bare_lemma(lemma) in lemmas)

    return test


def _both(first: Test, second: Test) -> Test:
    return lambda word: first(word) and second(word)


def _either(first: Test, second: Test) -> Test:
    return lambda word: first(word) or second(word)
