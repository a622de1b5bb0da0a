"""Taggers made of other taggers and of rules. Where there are no rules, each leaves that step out."""

from __future__ import annotations

from abc import abstractmethod
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

from morph.reading import Reading
from morph.tagger.base import Lattice, Tagger, Verdict

if TYPE_CHECKING:
    from morph.tagger.rules import Removal, RuleSet


class Narrowing(Tagger):
    """A first step and the rules remove readings, and the judge picks among the rest."""

    def __init__(self, rules: RuleSet, judge: Tagger) -> None:
        super().__init__(judge.analyze)
        self._rules = rules
        self._judge = judge

    @abstractmethod
    def before_rules(self, lattice: Lattice) -> list[tuple[str, Lattice]]: ...

    def stages(self, lattice: Lattice, trace: list[Removal] | None = None) -> list[tuple[str, Lattice]]:
        """What is left after each step before the judge's choice."""
        stages = self.before_rules(lattice)
        if self._rules:
            stages.append(("rules", self._rules.apply(stages[-1][1] if stages else lattice, trace)))
        return stages

    def pick(self, lattice: Lattice) -> list[Reading]:
        return self._judge.pick(self._narrowed(lattice))

    def verdicts(self, lattice: Lattice) -> list[Verdict]:
        """The judge's, among the readings that are left."""
        return self._judge.verdicts(self._narrowed(lattice))

    def _narrowed(self, lattice: Lattice) -> Lattice:
        stages = self.stages(lattice)
        return stages[-1][1] if stages else lattice


class Serial(Narrowing):
    def before_rules(self, lattice: Lattice) -> list[tuple[str, Lattice]]:
        return []


class Subpos(Narrowing):
    """The judge first fixes the detailed part of speech, which lets more rules apply."""

    def before_rules(self, lattice: Lattice) -> list[tuple[str, Lattice]]:
        pairs = zip(lattice, self._judge.pick(lattice), strict=True)
        return [("subpos", [[r for r in readings if r.tag[:2] == best.tag[:2]] for readings, best in pairs])]


class Union(Narrowing):
    """Only the readings that some member picks are kept."""

    def __init__(self, members: Sequence[Tagger], rules: RuleSet, judge: Tagger) -> None:
        super().__init__(rules, judge)
        self._members = members

    def before_rules(self, lattice: Lattice) -> list[tuple[str, Lattice]]:
        pairs = zip(lattice, _choices(self._members, lattice), strict=True)
        return [("union", [[r for r in readings if r in picked] for readings, picked in pairs])]


class Vote(Tagger):
    """The reading that most members pick; on a tie, the earlier member's."""

    def __init__(self, members: Sequence[Tagger]) -> None:
        super().__init__(members[0].analyze)
        self._members = members

    def pick(self, lattice: Lattice) -> list[Reading]:
        return [Counter(picked).most_common(1)[0][0] for picked in _choices(self._members, lattice)]


def _choices(members: Sequence[Tagger], lattice: Lattice) -> list[tuple[Reading, ...]]:
    return list(zip(*(member.pick(lattice) for member in members), strict=True))
