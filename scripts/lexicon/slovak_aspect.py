"""Give Slovak verbs their aspect: N (imperfective), D (perfective) or O (both)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping

from scripts.lexicon.slovak_evidence import ending, read_table

IMPERFECTIVE, PERFECTIVE = "N", "D"
SHORTEST_BASE = 3


class Aspects:
    """Applies lexicon/sk/induction/aspect.txt, which explains the rules, and aspect-rules.txt."""

    def __init__(self, verbs: Mapping[str, str | None]) -> None:
        """`verbs` holds every infinitive, with its aspect where the written lexicon gives one."""
        self._verbs = verbs
        self._listed = {verb: aspect for verb, aspect in verbs.items() if aspect}
        self._listed |= {verb: aspect for aspect, *listed in read_table("aspect") for verb in listed}
        rules = defaultdict(list)
        for kind, *fields in read_table("aspect-rules"):
            rules[kind].append(fields)
        self._prefixes = [prefix for row in rules["prefixes"] for prefix in row]
        self._distributive = {prefix for row in rules["distributive"] for prefix in row}
        self._secondary = ending("|".join(end for row in rules["secondary"] for end in row))
        self._stems = {stem for row in rules["stems"] for stem in row}
        self._partners = [(ending(end), others) for end, *others in rules["partner"]]
        self._defaults = {
            kind: [(ending(end), aspect) for end, aspect in rules[kind]] for kind in ("prefixed", "simple")
        }

    def of(self, verb: str) -> str:
        if verb in self._listed:
            return self._listed[verb]
        splits = list(self._splits(verb))
        if any(prefix in self._distributive and self._is_secondary(base) for prefix, base in splits):
            return PERFECTIVE
        if self._is_secondary(verb):
            return IMPERFECTIVE
        if any(base in self._verbs for _, base in splits):
            return PERFECTIVE
        rules = self._defaults["prefixed" if splits else "simple"]
        return next(aspect for end, aspect in rules if end.search(verb))

    def _splits(self, verb: str) -> Iterator[tuple[str, str]]:
        for prefix in self._prefixes:
            if verb.startswith(prefix) and len(verb) - len(prefix) >= SHORTEST_BASE:
                yield prefix, verb.removeprefix(prefix)

    def _is_secondary(self, verb: str) -> bool:
        """Whether this is a prefixed verb that a suffix has made imperfective again."""
        bases = [base for _, base in self._splits(verb)]
        if any(base in self._stems for base in bases):
            return True
        if any(base in self._stems for outer in bases for _, base in self._splits(outer)):
            return True
        if not bases or any(self._is_primary(base) for base in bases):
            return False
        return bool(self._secondary.search(verb)) or self._has_partner(verb)

    def _is_primary(self, verb: str) -> bool:
        return (
            verb in self._verbs
            and verb in self._listed
            and not any(base in self._verbs for _, base in self._splits(verb))
        )

    def _has_partner(self, verb: str) -> bool:
        return any(
            end.sub(other, verb) in self._verbs
            for end, others in self._partners
            if end.search(verb)
            for other in others
        )
