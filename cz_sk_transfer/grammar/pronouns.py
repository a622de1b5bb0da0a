"""Pronouns that point back to a noun whose gender or number changes: dostal úlohu a splnil ju."""

from __future__ import annotations

from collections.abc import Sequence

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.grammar.clauses import REACH, agrees, clause_start
from cz_sk_transfer.units import Unit
from morph.tags.positions import CASE, GENDER, NUMBER, PERSON, POSSESSOR_GENDER, POSSESSOR_NUMBER, overlay

POSSESSIVE_RELATIVE = "P1"
PERSONAL = ("PP", "PH", "P5")


def follow_noun(units: Sequence[Unit], noun: int, gender: str, number: str, generation: Generation) -> None:
    """Only as far as no other noun could be meant. For `jehož`, the nearest noun that agrees is enough."""
    czech = units[noun].source.tag
    earlier = (unit.source.tag for unit in units[max(noun - REACH, 0) : noun])
    has_rival = any(tag[0] == "N" and agrees(tag, czech) for tag in earlier)
    for index in range(noun + 1, min(noun + REACH, len(units))):
        tag = units[index].source.tag
        if tag[0] == "N" and _could_be_one(tag, czech):
            return
        if tag[0] != "P" or tag[PERSON] != "3":
            continue
        if tag[:2] == POSSESSIVE_RELATIVE or (tag[:2] == "PS" and not has_rival):
            owner = overlay(tag, ".." + tag[POSSESSOR_GENDER] + tag[POSSESSOR_NUMBER])
            if agrees(owner, czech):
                generation.retag(units[index], "." * POSSESSOR_GENDER + gender + number)
        elif tag[:2] in PERSONAL and tag[CASE] not in "13" and not has_rival:
            # Within the noun's own clause, a pronoun means something else.
            is_later = clause_start(units, index) > noun
            if is_later and agrees(tag, czech):
                generation.retag(units[index], ".." + gender + number)


def _could_be_one(tag: str, noun: str) -> bool:
    """Pronouns tell only the feminine from the other genders, and none in the plural."""
    is_alike = tag[NUMBER] != "S" or (tag[GENDER] == "F") == (noun[GENDER] == "F")
    return tag[NUMBER] == "X" or (tag[NUMBER] == noun[NUMBER] and is_alike)
