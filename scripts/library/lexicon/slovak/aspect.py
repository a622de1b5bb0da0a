"""Give Slovak verbs their aspect: N (imperfective), D (perfective) or O (both)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping

from scripts.library.lexicon.slovak.evidence import ending, read_table

IMPERFECTIVE, PERFECTIVE = "N", "D"
SHORTEST_BASE = 3


class Aspects:
    """Applies lexicon/sk/induction/aspect.txt and aspect-rules.txt, which explains the rules."""

    def __init__(self, verbs: Mapping[str, str | None]) -> None:
        """`verbs` holds every infinitive, with its aspect where the written lexicon gives one."""
        self._verbs = verbs
        self._listed = {verb: aspect for verb, aspect in verbs.items() if aspect}
        self._listed |= {verb: aspect for aspect, *listed in read_table("aspect") for verb in listed}
        rows: dict[str, list[list[str]]] = defaultdict(list)
        values: dict[str, list[str]] = defaultdict(list)
        for kind, *fields in read_table("aspect-rules"):
            rows[kind].append(fields)
            values[kind] += fields
        self._prefixes = values["prefixes"]
        self._distributive = set(values["distributive"])
        self._stems = set(values["stems"])
        self._primary = set(values["primary"])
        self._suffix = ending("|".join(values["suffixes"]))
        self._lengths = list(zip(values["length"][::2], values["length"][1::2], strict=True))
        self._partners = [(ending(end), others) for end, *others in rows["partner"]]
        self._shortened = {self._shorten(verb) for verb in verbs}
        self._defaults = {
            kind: [(ending(end), aspect) for end, aspect in rows[kind]] for kind in ("prefixed", "simple")
        }

    def of(self, verb: str) -> str:
        if verb in self._listed:
            return self._listed[verb]
        splits = list(self._splits(verb))
        if any(prefix in self._distributive and self._is_distributed(base) for prefix, base in splits):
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

    def _is_distributed(self, base: str) -> bool:
        return base in self._verbs and base not in self._stems and self._is_secondary(base)

    def _is_secondary(self, verb: str) -> bool:
        """Whether this is a prefixed verb that a suffix has made imperfective again."""
        bases = {base for _, base in self._splits(verb)}
        roots = bases | {root for base in bases for _, root in self._splits(base)}
        if not bases or roots & self._primary:
            return False
        return bool(roots & self._stems or self._suffix.search(verb)) or self._has_partner(verb)

    def _has_partner(self, verb: str) -> bool:
        partners = (
            end.sub(new, verb) for end, others in self._partners if end.search(verb) for new in others
        )
        return any(self._shorten(partner) in self._shortened for partner in partners)

    def _shorten(self, verb: str) -> str:
        for long, short in self._lengths:
            verb = verb.replace(long, short)
        return verb
