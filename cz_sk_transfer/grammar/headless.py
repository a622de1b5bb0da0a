"""Plural numerals and pronouns with no noun, of which Slovak says whether they mean men: dvaja, pre nich."""

from __future__ import annotations

from collections.abc import Sequence

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.grammar.clauses import REACH, clause_start, rest_of_clause
from cz_sk_transfer.units import Unit
from morph.tags.positions import CASE, GENDER, NUMBER

OPEN_KINDS = frozenset(["Cl", "P5", "PL", "PD"])
PERSONAL = "..M"


def settle_headless(units: Sequence[Unit], generation: Generation) -> None:
    for index, unit in enumerate(units):
        tag = unit.tag
        if tag[NUMBER] != "P" or tag[:2] not in OPEN_KINDS:
            continue
        # The gender of `pro všechny` is only the tagger's guess.
        if tag[GENDER] not in "XY" and not (tag[1] == "L" and index and units[index - 1].tag[0] == "R"):
            continue
        following = units[index + 1].source.tag if index + 1 < len(units) else "Z"
        if tag[:2] != "P5" and following[0] in "NACP" and following[CASE] in (tag[CASE], "X"):
            continue
        if (tag[CASE] == "1" and _has_personal_predicate(units, index)) or (
            tag[CASE] == "4" and tag[0] == "P" and _follows_people(units, index, generation)
        ):
            generation.retag(unit, PERSONAL)


def _has_personal_predicate(units: Sequence[Unit], index: int) -> bool:
    clause = [*units[clause_start(units, index) : index], *rest_of_clause(units, index, skips_embedded=False)]
    tags = [unit.tag for unit in clause]
    return any(tag[:CASE] in ("VpMP", "VsMP") for tag in tags) and all(tag[:CASE] != "NNMP" for tag in tags)


def _follows_people(units: Sequence[Unit], index: int, generation: Generation) -> bool:
    """By the last plural noun. With none, people are the likelier."""
    for unit in reversed(units[max(index - REACH, 0) : index]):
        if unit.source.tag[0] == "N" and unit.source.tag[NUMBER] == "P":
            return generation.agreement_gender(unit) == "M"
    return True
