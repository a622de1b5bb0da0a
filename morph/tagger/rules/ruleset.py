"""The rules of some files, ready to run."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from pathlib import Path

from morph.errors import MorphError
from morph.reading import Reading
from morph.resources import TAGGED_LANGUAGES, data_path
from morph.tagger.rules.engine import links, run
from morph.tagger.rules.link import Link
from morph.tagger.rules.program import Program
from morph.tagger.rules.removal import Removal
from morph.tagger.rules.states import States
from morph.tagger.rules.syntax import Agreement, Rule, read_rules

GROUPS = ("safe", "phrasemes", "heuristic")


class RuleSet:
    """Rules in groups. A group joins in when those before it have nothing left to remove.

    Threads may share a rule set.
    """

    def __init__(self, rules: Iterable[Rule] = ()) -> None:
        self.rules = tuple(rules)
        self._states = States(Program([rule._replace(connections=[]) for rule in self.rules if rule.actions]))

    @staticmethod
    def for_language(language: str, groups: Iterable[str] = GROUPS) -> RuleSet:
        """The shipped rules of these groups; none for a language that has no rules."""
        groups = tuple(groups)
        for group in groups:
            if group not in GROUPS:
                raise MorphError(f"there is no group of rules {group!r}; choose from {', '.join(GROUPS)}")
        return _shipped(language, groups) if language in TAGGED_LANGUAGES else RuleSet()

    @staticmethod
    def read(paths: Iterable[str | Path], encoding: str | None = None) -> RuleSet:
        """The rules of these files, each file a group."""
        return RuleSet(read_rules([paths] if isinstance(paths, str | Path) else paths, encoding))

    def __len__(self) -> int:
        return len(self.rules)

    def apply(self, lattice: list[list[Reading]], trace: list[Removal] | None = None) -> list[list[Reading]]:
        """The readings that remain of each token of a sentence, in their order. No token is left empty.

        The lattice is not changed, and a token that loses nothing keeps its list. `trace` receives each step.
        """
        return run(self._states, lattice, trace) if self.rules else list(lattice)

    def check(self, readings: list[Reading]) -> list[Removal]:
        """Where the rules reject the only reading of a token in a tagged sentence."""
        trace: list[Removal] = []
        self.apply([[reading] for reading in readings], trace)
        return sorted(trace, key=lambda removal: removal.token)

    def links(self, readings: Sequence[Reading]) -> list[Link]:
        """Every edge that a `connect` proposes in a tagged sentence. They may contradict each other."""
        return links(self._connecting, [[reading] for reading in readings])

    @cached_property
    def _connecting(self) -> States:
        """A rule connects nothing where its tokens do not agree as it demands."""
        rules = []
        for rule in self.rules:
            if rule.connections:
                unified = [action for action in rule.actions if isinstance(action, Agreement)]
                rules.append(rule._replace(actions=[], guards=list(dict.fromkeys(rule.guards + unified))))
        return States(Program(rules))


@cache
def _shipped(language: str, groups: tuple[str, ...]) -> RuleSet:
    paths = [data_path(f"paradigms/{language}/rules/{group}.rules") for group in groups]
    return RuleSet.read([path for path in paths if path.is_file()])
