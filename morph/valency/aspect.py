"""Tell a verb's aspect from its prefixes, its root, its ending and its relatives."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from functools import cached_property

from morph.valency.patterns import IMPERFECTIVE, PERFECTIVE
from morph.valency.tables import endings_of, valency_table

SHORTEST_ROOT = 3


def bases(verb: str, role: str | None = None) -> Iterator[str]:
    """What is left of the verb without a prefix (of the given role), longest first."""
    prefixes = valency_table("prefixes.tsv")
    for length in range(1, len(verb) - SHORTEST_ROOT + 1):
        roles = prefixes.get(verb[:length])
        if roles and (role is None or role in roles):
            yield verb[length:]


class AspectRules:
    """`verbs` are the relatives to look among, and `settled` the aspects that evidence has given."""

    def __init__(self, verbs: Collection[str], settled: Mapping[str, str]) -> None:
        self._verbs = verbs
        self._settled = settled
        self._reviewed = {key: aspect for key, (aspect,) in valency_table("aspects.tsv").items()}

    def aspect(self, verb: str) -> str:
        if verb in self._reviewed:
            return self._reviewed[verb]
        by_root = self._by_root(verb)
        if verb in self._settled:
            return by_root or self._settled[verb]
        for base in bases(verb, "neutral"):
            if base in self._verbs:
                return self.aspect(base)
        if self._is_distributive(verb):
            return PERFECTIVE
        if by_root:
            return by_root
        plain, prefixed = self._by_ending(verb)
        if not self._has_prefix(verb):
            return plain
        return IMPERFECTIVE if self._is_secondary_imperfective(verb) else prefixed

    def _by_root(self, verb: str) -> str | None:
        once = list(bases(verb, "perfective"))
        twice = [root for base in once if base in self._verbs for root in bases(base, "perfective")]
        return next(filter(None, (self._reviewed.get(f"-{root}") for root in once + twice)), None)

    def _by_ending(self, verb: str) -> list[str]:
        rules = valency_table("aspect-endings.tsv")
        return next(filter(None, map(rules.get, endings_of(verb))), [IMPERFECTIVE, PERFECTIVE])

    @cached_property
    def _roots(self) -> Counter[str]:
        return Counter(base for verb in self._verbs for base in bases(verb, "perfective"))

    def _has_prefix(self, verb: str) -> bool:
        """A doubtful prefix (sedět, volat) counts only before a root that occurs elsewhere."""
        doubtful = set(bases(verb, "doubtful"))
        return any(
            base not in doubtful or base in self._verbs or self._roots[base] > (verb in self._verbs)
            for base in bases(verb, "perfective")
        )

    def _has_perfective(self, verb: str) -> bool:
        rules = valency_table("imperfectives.tsv")
        return any(
            verb.removesuffix(ending) + perfective in self._verbs
            for ending in endings_of(verb)
            for perfective in rules.get(ending, ())
        )

    def _is_secondary_imperfective(self, verb: str) -> bool:
        """Dokončovat comes from dokončit, as there is no končovat; namalovat comes from malovat."""
        return self._has_perfective(verb) and not any(base in self._verbs for base in bases(verb))

    def _is_distributive(self, verb: str) -> bool:
        """Povyhazovat adds a prefix to an imperfective; poodhalovat comes from poodhalit instead."""
        return not self._has_perfective(verb) and any(
            base in self._verbs and any(len(base) - len(root) > 1 for root in bases(base, "perfective"))
            for base in bases(verb, "distributive")
        )
