"""Read a condition on a place: `dependent: @obj & <auto>`, `previous: no edge, D*`."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from cz_sk_transfer.rules.compiler import SourceSets
from cz_sk_transfer.rules.membership import WordSet
from cz_sk_transfer.rules.patterns import Absence, Item, Pattern
from cz_sk_transfer.rules.places import NEIGHBOURS, PLACES, SEARCHES
from cz_sk_transfer.rules.sets import Names, WordParser
from morph.errors import FormatError
from morph.tagger.rules.expressions import Node

REPEATS = ("*", "+", "?")
_QUOTED = r""""[^"]*"|<[^<>]*>|/(?:\\.|[^/\\])+/|\[[^\]]*\]"""
_UNTIL = re.compile(rf"{_QUOTED}|( until )")
# A comma before an operator belongs to a tag pattern.
_COMMA = re.compile(rf"{_QUOTED}|(, )(?![|&)]|and |or )")

Compile = Callable[[Node], WordSet]


def parse_set(text: str, names: Names) -> Node:
    parser = WordParser(text, names, None)
    return parser.finished(parser.condition())


class Slot(NamedTuple):
    """What is said of an item before its colon."""

    place: str
    origin: int = 0
    repeat: str = ""
    is_named: bool = False


def add_condition(pattern: Pattern, slot: Slot, text: str, names: Names, compile: Compile) -> None:
    """Add an item with the set that the text describes. A row adds an item for each of its words."""
    place, origin, repeat, is_named = slot
    if place not in PLACES:
        raise FormatError(f"{place!r} is no place: choose from {', '.join(PLACES)}")
    text = text.strip()
    if text.startswith("no "):
        if is_named or repeat:
            raise FormatError("a condition with `no` finds no word, so its item must be _")
        absent: Pattern = []
        add_condition(absent, Slot(place), text[3:], names, compile)
        pattern.append(Absence(origin, absent))
        return
    text, *stops = _split(_UNTIL, text)
    if stops and (place not in SEARCHES or len(stops) > 1):
        raise FormatError(f"`until` goes once, with one of the places {', '.join(SEARCHES)}")
    row = _split(_COMMA, text)
    if place not in NEIGHBOURS and (len(row) > 1 or repeat in ("*", "+")):
        raise FormatError("only previous and next can take several words")
    if is_named and len(row) > 1:
        raise FormatError("a row has several words, so its item must be _")
    until = compile(parse_set(stops[0], names)) if stops else None
    for each in reversed(row) if place == "previous" else row:
        mark = each[-1:] if place in NEIGHBOURS and each.endswith(REPEATS) else ""
        words = compile(parse_set(each.removesuffix(mark), names))
        pattern.append(Item(place, origin, words, mark or repeat, until, is_named))
        origin = len(pattern)


def parse_conditions(fields: list[str], names: Names, sets: SourceSets | None = None) -> Pattern:
    """Conditions of the form `PLACE: SET`, all seen from one word, on the source side."""
    pattern: Pattern = []
    compile = (sets or SourceSets()).of
    for field in fields:
        place, colon, text = field.partition(":")
        if not colon:
            raise FormatError(f"bad condition {field!r}: expected PLACE: SET")
        add_condition(pattern, Slot(place), text, names, compile)
    return pattern


def _split(separator: re.Pattern[str], text: str) -> list[str]:
    parts, done = [], 0
    for found in separator.finditer(text):
        if found[1]:
            parts.append(text[done : found.start()].strip())
            done = found.end()
    return [*parts, text[done:].strip()]
