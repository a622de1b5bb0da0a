"""Entries for single words: Czech lemma, tag pattern, Slovak side, conditions."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from cz_sk_transfer.contexts import FOCUS, Condition, Context, Item, Near, parse_item, tag_pattern
from cz_sk_transfer.dictionary.phrases import FIXED, PhraseReader
from cz_sk_transfer.units import Government, Part, Target
from morph import FormatError
from morph.tags import Pattern
from morph.tags.positions import LENGTH

CZECH_REFLEXIVES = ("se", "si")
SLOVAK_REFLEXIVES = ("sa", "si")
NEIGHBOURS: dict[str, Callable[[Item], Condition]] = {
    "near": Near,
    "after": lambda item: Context((item,), ()),
    "before": lambda item: Context((), (item,)),
}
PLURAL_NOUN = re.compile("N..P")
GOVERNMENT = re.compile(r"(?:(\w+)\+)?([1-7])>(?:(\w+)\+)?([1-7])")


class Sense(NamedTuple):
    lemma: str  # with a number, it is that homonym's alone
    tags: Pattern
    target: Target
    reflexive: str = ""
    neighbours: tuple[Condition, ...] = ()

    @property
    def needs_context(self) -> bool:
        return bool(self.reflexive or self.neighbours)


def split_reflexive(side: str, reflexives: Sequence[str]) -> tuple[str, str]:
    """`brať sa vážne` gives `brať vážne` and `sa`."""
    if " " not in side:
        return side, ""
    first, *rest = side.split(" ")
    if rest and rest[0] in reflexives and not side.startswith(FIXED):
        return " ".join([first, *rest[1:]]), rest[0]
    return side, ""


def parse_sense(fields: Sequence[str], origin: str, phrases: PhraseReader) -> Sense:
    if len(fields) < 3 or not all(fields[:3]):
        raise FormatError("expected a Czech lemma, a tag pattern and a Slovak lemma, between tabs")
    czech, tags, slovak, *conditions = fields
    lemma, reflexive = split_reflexive(czech, CZECH_REFLEXIVES)
    if " " in lemma:
        raise FormatError(f"{czech!r} has several words, so it belongs among the terms")
    target = _target(slovak, tags, origin, phrases)
    if not conditions:
        return Sense(lemma, tag_pattern(tags), target, reflexive)
    neighbours: list[Condition] = [Context.parse(field) for field in conditions if FOCUS in field.split()]
    named = (condition for field in conditions if FOCUS not in field.split() for condition in field.split())
    for name, _, values in (condition.partition("=") for condition in named):
        if name == "governs":
            target = target._replace(
                government=target.government + tuple(map(_government, values.split(",")))
            )
        elif name in NEIGHBOURS and values:
            neighbours.append(NEIGHBOURS[name](parse_item(values.replace(",", "|"))))
        elif name == "agrees" and not values:
            target = target._replace(agrees=True)
        else:
            raise FormatError(f"unknown condition {name!r}: one of governs, agrees, {', '.join(NEIGHBOURS)}")
    return Sense(lemma, tag_pattern(tags), target, reflexive, tuple(neighbours))


def _target(slovak: str, tags: str, origin: str, phrases: PhraseReader) -> Target:
    if slovak.startswith(FIXED):
        return Target.fixed(slovak[1:], origin)
    slovak, _, changes = slovak.partition(":")
    if len(changes) > LENGTH:
        raise FormatError(f"{changes!r} is longer than a tag")
    slovak, reflexive = split_reflexive(slovak, SLOVAK_REFLEXIVES) if tags[0] in "VA" else (slovak, "")
    parts, head = phrases.read(slovak, tags[0]) if " " in slovak else ((Part(slovak),), 0)
    if head is not None and PLURAL_NOUN.match(parts[head].tag):
        changes = changes or "...P"
    return Target(parts, head, origin, changes, reflexive)


def _government(text: str) -> Government:
    found = GOVERNMENT.fullmatch(text)
    if not found:
        raise FormatError(f"bad government {text!r}: expected the like of k+3>na+4 or 2>4")
    return Government(*found.groups(default=""))
