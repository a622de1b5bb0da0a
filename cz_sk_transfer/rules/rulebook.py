"""All of a pair's data that is written in the language of rules, ready to run."""

from __future__ import annotations

from typing import NamedTuple

from cz_sk_transfer.rules.actions import Action
from cz_sk_transfer.rules.membership import WordSet
from cz_sk_transfer.rules.patterns import Pattern
from cz_sk_transfer.words import Target
from morph.errors import Place


class Rule(NamedTuple):
    name: str
    anchor: WordSet  # of the first item
    pattern: Pattern
    actions: list[Action]
    inserts: bool
    crosses: bool  # into other sentences


class Rulebook(NamedTuple):
    rules: list[Rule]
    dictionary_marks: dict[str, Place]  # that the rules ask for, and that only a dictionary can give
    engine_sets: dict[str, WordSet]
    defaults: list[tuple[WordSet, str]]  # changes to the tags of a set
    clitic_searches: dict[str, list[Pattern]]  # where each of the source's clitics is found
    clitic_targets: dict[str, Target]  # what each of the target's is
