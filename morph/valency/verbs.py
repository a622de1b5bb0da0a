"""Classify verbs: by a user's overrides, by the table of the lexicon's verbs, or by a guess."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property

from morph.files import read_lines
from morph.valency.aspect import AspectRules, bases
from morph.valency.brief import SE, SI, headword
from morph.valency.endings import candidate_marks
from morph.valency.marks import ASPECT, EXCEPTION, OMIT, PATTERN, Marks, infinitive, read_marks, split_marks
from morph.valency.patterns import ACTIVE_KINDS, KINDS, PASSIVE, derivation_patterns
from morph.valency.tables import NOTHING, endings_of, synonyms, valency_path

VERB_TABLE = "generated/verbs.tsv"


@dataclass(frozen=True)
class Verb:
    """How a verb, with `se` or `si` or without, makes its adjectives."""

    lemma: str
    reflexive: str | None
    aspect: str  # N imperfective, D perfective, O both
    pattern: str | None  # None for a verb that lists its adjectives
    exception: str | None
    guessed_from: str | None  # the base verb or "its ending"; None if the verb is known
    adjectives: Mapping[str, tuple[str, ...]] = field(hash=False)  # by kind, whatever the frames allow

    @property
    def headword(self) -> str:
        return headword(self.lemma, self.reflexive)


def make_verb(lemma: str, reflexive: str | None, marks: Marks, guessed_from: str | None = None) -> Verb:
    pattern = derivation_patterns().get(marks[PATTERN])
    exception = None if marks.get(EXCEPTION, NOTHING) == NOTHING else marks[EXCEPTION]
    adjectives: dict[str, tuple[str, ...]] = dict.fromkeys(KINDS, ())
    for kind in ACTIVE_KINDS[marks[ASPECT]] + (() if exception == OMIT else (PASSIVE,)):
        if kind in marks:
            adjectives[kind] = synonyms(marks[kind])
        elif pattern:
            adjectives[kind] = pattern.adjectives(infinitive(lemma), kind)
    name = pattern.name if pattern else None
    return Verb(lemma, reflexive, marks[ASPECT], name, exception, guessed_from, adjectives)


def read_verb_table() -> dict[str, str]:
    """Each verb's marks, as text: they are parsed when asked for, which keeps loading quick."""
    lines = read_lines(valency_path(VERB_TABLE))
    return dict(line.split("\t", 1) for line in lines if not line.startswith("#"))


class Classifier:
    def __init__(
        self, overrides: Mapping[str, Marks] | None = None, table: Mapping[str, str] | None = None
    ) -> None:
        self._table = read_verb_table() if table is None else table
        self._overrides = overrides or {}
        self._exceptions = read_marks(valency_path("exceptions.tsv"))

    @property
    def overridden(self) -> list[str]:
        return list(self._overrides)

    def knows(self, lemma: str) -> bool:
        return lemma in self._table or lemma in self._overrides

    def classify(self, lemma: str, reflexive: str | None = None) -> Verb | None:
        """None if the word ends like no infinitive, and nothing says how it derives."""
        bare = infinitive(lemma)
        marks = split_marks(self._table.get(bare, "").split())
        for layer in (self._exceptions, self._overrides):
            for key in dict.fromkeys((bare, lemma)):
                _overlay(marks, _inherited(layer.get(key, {}), reflexive))
                _overlay(marks, layer.get(headword(key, reflexive), {}))
        guessed_from = None
        if ASPECT not in marks:
            marks[ASPECT] = self._aspect_rules.aspect(bare)
            guessed_from = self._base(bare) or "its ending"
        if PATTERN not in marks:
            derivation, guessed_from = self._guess_derivation(bare, marks[ASPECT])
            if not derivation and not marks.keys() & KINDS:
                return None
            marks = {PATTERN: NOTHING} | derivation | marks
        return make_verb(lemma, reflexive, marks, guessed_from)

    def origins(self, adjective: str) -> list[tuple[str, Verb]]:
        """The kind and the verb of each way in which a known verb makes the adjective."""
        found: dict[tuple[str, str], Verb] = {}
        for lemma in sorted(set(self._possible_verbs(adjective))):
            verbs = [verb for particle in (None, SE, SI) if (verb := self.classify(lemma, particle))]
            for kind in KINDS:
                makers = [verb for verb in verbs if adjective in verb.adjectives[kind]]
                if makers:
                    marked = (verb for verb in makers if kind == PASSIVE and verb.exception)
                    found[lemma, kind] = next(marked, makers[0])
        return [(kind, verb) for (_, kind), verb in found.items()]

    def _base(self, verb: str) -> str | None:
        """The longest known verb that this one is made from by one prefix or two."""
        once = list(bases(verb))
        twice = [root for base in once for root in bases(base)]
        return next((base for base in once + twice if base in self._table), None)

    def _guess_derivation(self, verb: str, aspect: str) -> tuple[Marks, str]:
        candidates = candidate_marks(verb, aspect)
        if base := self._base(verb):
            inherited = split_marks(self._table[base].split())[PATTERN]
            for candidate in candidates:
                if candidate[PATTERN] == inherited:
                    return candidate, base
        return candidates[0] if candidates else {}, "its ending"

    @cached_property
    def _aspect_rules(self) -> AspectRules:
        aspects = {verb: split_marks(marks.split())[ASPECT] for verb, marks in self._table.items()}
        return AspectRules(aspects.keys(), aspects)

    def _possible_verbs(self, adjective: str) -> Iterator[str]:
        yield from self._listed.get(adjective, ())
        for ending in endings_of(adjective):
            verbs = (adjective.removesuffix(ending) + cut for cut in _cuts_by_ending().get(ending, ()))
            yield from filter(self.knows, verbs)

    @cached_property
    def _listed(self) -> dict[str, list[str]]:
        """The verbs that list each adjective."""
        irregular = {
            verb: split_marks(row.split()) for verb, row in self._table.items() if row.count("=") > 2
        }
        verbs = defaultdict(list)
        for layer in (irregular, self._exceptions, self._overrides):
            for word, marks in layer.items():
                for adjective in (form for kind in KINDS for form in synonyms(marks.get(kind, NOTHING))):
                    verbs[adjective].append(word.split()[0])
        return verbs


def _inherited(marks: Marks, reflexive: str | None) -> Marks:
    """A plain verb's marks hold for `se` and `si` too, but for an exception that is about its own frames."""
    if reflexive is None or marks.get(EXCEPTION) == OMIT:
        return marks
    return {name: value for name, value in marks.items() if name != EXCEPTION}


def _overlay(marks: Marks, newer: Marks) -> None:
    if PATTERN in newer:  # the adjectives listed so far were corrections of the old pattern
        for kind in KINDS:
            marks.pop(kind, None)
    marks.update(newer)


@cache
def _cuts_by_ending() -> dict[str, set[str]]:
    cuts = defaultdict(set)
    for pattern in derivation_patterns().values():
        for kind in KINDS:
            for ending in pattern.endings[kind]:
                cuts[ending].add(pattern.cut)
    return cuts
