"""Read the line of a single word: source lemma, tag pattern, target side, conditions."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from cz_sk_transfer.dictionary.entries import Sense, tag_set
from cz_sk_transfer.dictionary.phrases import FIXED, PhraseReader, Readers
from cz_sk_transfer.rules.patterns import Pattern
from cz_sk_transfer.words import Government, Part, Target
from morph import FormatError
from morph.tags.positions import LENGTH, NUMBER, POS

GOVERNMENT = re.compile(r"(?:(\w+)\+)?([1-7])>(?:(\w+)\+)?([1-7])")
ParseConditions = Callable[[list[str]], Pattern]


def parse_sense(fields: Sequence[str], origin: str, readers: Readers, parse: ParseConditions) -> Sense:
    if len(fields) < 3 or not all(fields[:3]):
        raise FormatError("expected a source lemma, a tag pattern and a target lemma, between tabs")
    source, tags, side, *rest = fields
    lemma, clitic = readers[0].split_clitic(source, tags[POS]) if " " in source else (source, "")
    if " " in lemma:
        raise FormatError(f"{source!r} has several words, so it belongs among the terms")
    conditions = [field for field in rest if ":" in field]
    options = [option for field in rest if ":" not in field for option in field.split()]
    government: list[Government] = []
    for option in options:
        if option.startswith("governs="):
            government += map(_government, option.partition("=")[2].split(","))
        elif option != "maybe" and option[0] != "+":
            raise FormatError(f"unknown condition {option!r}: expected PLACE: SET, governs=, +MARK or maybe")
    marks = frozenset(option[1:] for option in options if option[0] == "+")
    parts, head, changes, target_clitic = _read_target(side, tags, readers[1])
    target = Target(parts, head, origin, changes, target_clitic, tuple(government), marks)
    return Sense(lemma, tag_set(tags), target, clitic, parse(conditions) or None, "maybe" in options)


def _read_target(
    side: str, tags: str, phrases: PhraseReader
) -> tuple[tuple[Part, ...], int | None, str, str]:
    """Its parts, head, changes and clitic."""
    if side.startswith(FIXED):
        return (Part(side[1:]),), None, "", ""
    side, _, changes = side.partition(":")
    if len(changes) > LENGTH:
        raise FormatError(f"{changes!r} is longer than a tag")
    if " " not in side:
        return (Part(side),), 0, changes, ""
    side, clitic = phrases.split_clitic(side, tags[POS])
    parts, head = phrases.read(side, tags[POS]) if " " in side else ((Part(side),), 0)
    if head is not None and parts[head].tag and phrases.tag_is("plural-noun", parts[head].tag):
        changes = changes or "." * NUMBER + parts[head].tag[NUMBER]
    return parts, head, changes, clitic


def _government(text: str) -> Government:
    found = GOVERNMENT.fullmatch(text)
    if not found:
        raise FormatError(f"bad government {text!r}: expected [PREPOSITION+]CASE>[PREPOSITION+]CASE")
    return Government(*found.groups(default=""))
