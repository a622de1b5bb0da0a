"""Polite address to one person: Czech `viděl jste` has a singular participle, and Slovak `videli ste` not."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.grammar.clauses import clause_start, is_auxiliary, rest_of_clause
from cz_sk_transfer.units import Unit
from morph.tags.positions import CASE, GENDER, NEGATION, NUMBER, PERSON


def settle_polite(units: Sequence[Unit], generation: Generation) -> None:
    """Passives and adjectives stay singular: boli ste pozvaný."""
    for index, unit in enumerate(units):
        tag = unit.source.tag
        if tag[PERSON] == "2" and tag[NUMBER] == "P" and _helps_participle(unit):
            before = reversed(units[clause_start(units, index) : index])
            found = list(_participles(before)) if tag[0] == "V" else []
            for participle in [*found, *_participles(rest_of_clause(units, index, skips_embedded=False))]:
                generation.retag(participle, "..MP")


def _helps_participle(unit: Unit) -> bool:
    """Jste, byste, abyste or kdybyste, but not nejste."""
    tag = unit.source.tag
    return (is_auxiliary(unit) and tag[NEGATION] != "N") or tag[:2] == "J,"


def _participles(units: Iterable[Unit]) -> Iterator[Unit]:
    """The past participles of a person, up to a conjunction that may bring another subject."""
    clause = list(units)
    for at, unit in enumerate(clause):
        tag = unit.source.tag
        if tag[:2] == "Vp" and tag[GENDER] != "N":
            yield unit
        elif tag[0] == "J" and any(_is_subject(later.source.tag) for later in clause[at:]):
            return


def _is_subject(tag: str) -> bool:
    return tag[0] in "NP" and tag[CASE] == "1"
