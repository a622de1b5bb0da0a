"""Read a condition on a place: `dependent: @obj & <auto>`, `previous: no edge, D*`."""

from __future__ import annotations

import re
from collections.abc import Callable

from cz_sk_transfer.rules.patterns import Absence, Item, Pattern
from cz_sk_transfer.rules.places import NEIGHBOURS, PLACES, SEARCHES
from cz_sk_transfer.rules.sets import Names, Test, WordParser, compile_set
from morph.errors import FormatError
from morph.tagger.rules.expressions import Node

REPEATS = ("*", "+", "?")
_QUOTED = r""""[^"]*"|<[^<>]*>|/(?:\\.|[^/\\])+/|\[[^\]]*\]"""
_UNTIL = re.compile(rf"{_QUOTED}|( until )")
# A comma before an operator belongs to a tag pattern.
_COMMA = re.compile(rf"{_QUOTED}|(, )(?![|&)]|and |or )")

# From a set to its test. The flag says that no match can do without a word of the set.
Compile = Callable[[Node, bool], Test]


def parse_set(text: str, names: Names) -> Node:
    parser = WordParser(text, names, None)
    return parser.finished(parser.condition())


def add_condition(pattern: Pattern, item: Item, text: str, names: Names, compile: Compile) -> None:
    """Add `item`, with the test that the text describes. A row adds an item for each of its words."""
    if item.place not in PLACES:
        raise FormatError(f"{item.place!r} is no place: choose from {', '.join(PLACES)}")
    text = text.strip()
    if text.startswith("no "):
        if item.is_named or item.repeat:
            raise FormatError("a condition with `no` finds no word, so its item must be _")
        absent: Pattern = []
        add_condition(absent, item._replace(origin=0), text[3:], names, lambda node, _: compile(node, False))
        pattern.append(Absence(item.origin, absent))
        return
    text, *stops = _split(_UNTIL, text)
    if stops and (item.place not in SEARCHES or len(stops) > 1):
        raise FormatError(f"`until` goes once, with one of the places {', '.join(SEARCHES)}")
    row = _split(_COMMA, text)
    if item.place not in NEIGHBOURS and (len(row) > 1 or item.repeat in ("*", "+")):
        raise FormatError("only previous and next can take several words")
    if item.is_named and len(row) > 1:
        raise FormatError("a row has several words, so its item must be _")
    until = compile(parse_set(stops[0], names), False) if stops else None
    for each in reversed(row) if item.place == "previous" else row:
        mark = each[-1:] if item.place in NEIGHBOURS and each.endswith(REPEATS) else ""
        repeat = mark or item.repeat
        test = compile(parse_set(each.removesuffix(mark), names), repeat not in ("*", "?"))
        pattern.append(item._replace(test=test, repeat=repeat, until=until))
        item = item._replace(origin=len(pattern))


def parse_conditions(fields: list[str], names: Names) -> Pattern:
    """Conditions of the form `PLACE: SET`, all seen from one word, on the source side."""
    pattern: Pattern = []
    for field in fields:
        place, colon, text = field.partition(":")
        if not colon:
            raise FormatError(f"bad condition {field!r}: expected PLACE: SET")
        add_condition(pattern, Item(place, 0, bool), text, names, lambda node, _: compile_set(node))
    return pattern


def _split(separator: re.Pattern[str], text: str) -> list[str]:
    parts, done = [], 0
    for found in separator.finditer(text):
        if found[1]:
            parts.append(text[done : found.start()].strip())
            done = found.end()
    return [*parts, text[done:].strip()]
