"""Give Czech verbs their aspect: N (imperfective), D (perfective) or O (both)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Set
from functools import cache

from morph.files import read_records
from morph.resources import data_path


def _rows(name: str) -> dict[str, list[str]]:
    records = (record.split() for _, record in read_records(data_path(f"lexicon/cs/valency/{name}")))
    return {key: values for key, *values in records}


class AspectClassifier:
    def __init__(self, verbs: Collection[str], attested: Set[str]) -> None:
        self.verbs = set(verbs)
        self.attested = attested
        self.reviewed = {verb: aspect for verb, (aspect,) in _rows("aspects.tsv").items()}
        self.imperfectives = _rows("imperfectives.tsv")
        self.endings = _rows("aspect-endings.tsv")
        prefixes = _rows("prefixes.tsv")
        self.perfective = [prefix for prefix, (role,) in prefixes.items() if role == "perfective"]
        self.neutral = [prefix for prefix, (role,) in prefixes.items() if role == "neutral"]
        self.roots = Counter(base for verb in self.verbs for base in self._bases(verb))
        self.aspect = cache(self._aspect)

    def _bases(self, verb: str) -> Iterator[str]:
        return (verb[len(p) :] for p in self.perfective if verb.startswith(p) and len(verb) > len(p) + 2)

    def _has_prefix(self, verb: str) -> bool:
        return any(b in self.verbs or self.roots[b] > 1 or len(verb) - len(b) > 1 for b in self._bases(verb))

    def _has_perfective(self, verb: str) -> bool:
        return any(
            verb.removesuffix(ending) + other in self.verbs
            for ending, others in self.imperfectives.items()
            if verb.endswith(ending)
            for other in others
        )

    def _aspect(self, verb: str) -> str:
        if verb in self.reviewed:
            return self.reviewed[verb]
        for prefix in self.neutral:
            if verb.startswith(prefix) and verb[len(prefix) :] in self.verbs:
                return self.aspect(verb[len(prefix) :])
        for base in self._bases(verb):
            if f"-{base}" in self.reviewed:
                return self.reviewed[f"-{base}"]
        ending = next((verb[i:] for i in range(len(verb)) if verb[i:] in self.endings), None)
        plain, prefixed = self.endings[ending] if ending else "ND"
        if not self._has_prefix(verb):
            return plain
        stems = (verb[:-1], verb[:-4] + "u")
        if any(stem + "jící" in self.attested for stem in stems):
            return "N"
        has_base = any(base in self.verbs for base in self._bases(verb))
        if self._has_perfective(verb) and (not has_base or verb.endswith("ovat")):
            return "N"
        return prefixed


def classify_aspects(verbs: Collection[str], attested: Set[str]) -> dict[str, str]:
    """The aspect of each verb. `attested` holds the forms of a spelling dictionary."""
    classifier = AspectClassifier(verbs, attested)
    return {verb: classifier.aspect(verb) for verb in verbs}
