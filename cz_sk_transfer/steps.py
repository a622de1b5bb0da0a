"""What each stage made of a word or term, for those who want to see why."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from cz_sk_transfer.generation import requests_for
from cz_sk_transfer.units import Replacement, Unit
from morph import Token


class Step(NamedTuple):
    tokens: list[Token]  # the tagged Czech words
    lemma: str  # Slovak; a term's words are between spaces
    patterns: list[str]  # the priority list that generation was given
    tag: str  # of the Slovak form
    replacement: Replacement


def step_of(unit: Unit, tokens: Sequence[Token], replacement: Replacement) -> Step:
    requests = [] if unit.target.head is None else requests_for(unit.tag)
    return Step(
        list(tokens[unit.first : unit.last + 1]),
        " ".join(part.text for part in unit.target.parts),
        [request.pattern for request in requests],
        unit.output.tag,
        replacement,
    )
