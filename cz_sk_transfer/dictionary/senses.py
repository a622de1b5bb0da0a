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
    target = _target(side, tags, origin, readers[1])
    conditions = [field for field in rest if ":" in field]
    options = [option for field in rest if ":" not in field for option in field.split()]
    for option in options:
        if option.startswith("governs="):
            changes = map(_government, option.partition("=")[2].split(","))
            target = target._replace(government=(*target.government, *changes))
        elif option[0] == "+":
            target = target._replace(marks=target.marks | {option[1:]})
        elif option != "maybe":
            raise FormatError(f"unknown condition {option!r}: expected PLACE: SET, governs=, +MARK or maybe")
    sense = Sense(lemma, tag_set(tags), target, clitic)
    sense.conditions, sense.is_doubt = parse(conditions), "maybe" in options
    return sense


def _target(side: str, tags: str, origin: str, phrases: PhraseReader) -> Target:
    if side.startswith(FIXED):
        return Target.fixed(side[1:], origin)
    side, _, changes = side.partition(":")
    if len(changes) > LENGTH:
        raise FormatError(f"{changes!r} is longer than a tag")
    if " " not in side:
        return Target.lemma(side, origin, changes)
    side, clitic = phrases.split_clitic(side, tags[POS])
    parts, head = phrases.read(side, tags[POS]) if " " in side else ((Part(side),), 0)
    if head is not None and parts[head].tag and phrases.tag_is("plural-noun", parts[head].tag):
        changes = changes or "." * NUMBER + parts[head].tag[NUMBER]
    return Target(parts, head, origin, changes, clitic)


def _government(text: str) -> Government:
    found = GOVERNMENT.fullmatch(text)
    if not found:
        raise FormatError(f"bad government {text!r}: expected [PREPOSITION+]CASE>[PREPOSITION+]CASE")
    return Government(*found.groups(default=""))
