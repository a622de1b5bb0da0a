"""The derivation patterns: what to cut from an infinitive, and what to add for each kind of adjective."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from morph.files import read_records
from morph.resources import data_path
from morph.valency.tables import synonyms

PROCESSUAL, RESULTATIVE, PASSIVE = KINDS = ("processual", "resultative", "passive")
IMPERFECTIVE, PERFECTIVE, BOTH = "N", "D", "O"
ACTIVE_KINDS = {IMPERFECTIVE: (PROCESSUAL,), PERFECTIVE: (RESULTATIVE,), BOTH: (PROCESSUAL, RESULTATIVE)}


class DerivationPattern(NamedTuple):
    name: str
    cut: str
    endings: dict[str, tuple[str, ...]]  # by kind
    share: str  # of the Brief lexicon, in per cent

    def fits(self, infinitive: str) -> bool:
        return infinitive.endswith(self.cut)

    def serves(self, aspect: str) -> bool:
        return all(self.endings[kind] for kind in ACTIVE_KINDS[aspect])

    def adjectives(self, infinitive: str, kind: str) -> tuple[str, ...]:
        return tuple(infinitive.removesuffix(self.cut) + ending for ending in self.endings[kind])


@cache
def derivation_patterns() -> dict[str, DerivationPattern]:
    rows = (record.split() for _, record in read_records(data_path("paradigms/cs/derivation.tsv")))
    return {
        name: DerivationPattern(name, cut, dict(zip(KINDS, map(synonyms, endings), strict=True)), share)
        for name, cut, *endings, share in rows
    }
