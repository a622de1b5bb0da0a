"""Choose each verb's derivation pattern by the adjectives that are attested."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Set

from morph.valency.aspect import bases
from morph.valency.endings import candidate_marks
from morph.valency.marks import ASPECT, PATTERN, Marks
from morph.valency.patterns import PASSIVE, PROCESSUAL
from morph.valency.tables import SYNONYM, valency_table
from morph.valency.verbs import make_verb

Adjective = tuple[str, str]  # its kind and its lemma
Evidence = Callable[[Adjective], bool]


def choose_patterns(aspects: Mapping[str, str], attested: Set[str], used: Set[str]) -> dict[str, Marks]:
    """The marks of each verb that some pattern or listing fits.

    `attested` is a spelling dictionary and `used` the words of a corpus. Where neither decides,
    a verb follows the other verbs of its root, and failing that its ending's default.
    """
    kinds_of_evidence: list[Evidence] = [
        lambda adjective: adjective[1] in attested,
        lambda adjective: any(form in attested for form in _verb_forms(*adjective)),
        lambda adjective: adjective[1] in used,
    ]
    remaining = {}
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    for verb, aspect in aspects.items():
        candidates = [{ASPECT: aspect, **marks} for marks in candidate_marks(verb, aspect)]
        if len(candidates) > 1:
            candidates = _best_attested(verb, candidates, kinds_of_evidence)
        if len(candidates) == 1:
            for root in (verb, *bases(verb)):
                votes[root][candidates[0][PATTERN]] += 1
        if candidates:
            remaining[verb] = candidates
    chosen = {verb: _commonest(verb, candidates, votes) for verb, candidates in remaining.items()}
    return {verb: marks | _synonyms_in_use(verb, marks, attested, used) for verb, marks in chosen.items()}


def _synonyms_in_use(verb: str, marks: Marks, attested: Set[str], used: Set[str]) -> Marks:
    """List the passives where only some of the pattern's are attested: přijatý, but no přijmutý."""
    passives = make_verb(verb, None, marks).adjectives[PASSIVE]
    in_use = [passive for passive in passives if passive in attested or passive in used]
    is_reviewed = verb in valency_table("patterns.tsv")
    return {PASSIVE: SYNONYM.join(in_use)} if 0 < len(in_use) < len(passives) and not is_reviewed else {}


def _verb_forms(kind: str, adjective: str) -> Iterator[str]:
    for rule in valency_table("kinds.tsv")[kind][1:]:
        old, new = rule.split(">")
        if adjective.endswith(old):
            yield adjective.removesuffix(old) + new


def _best_attested(verb: str, candidates: list[Marks], kinds_of_evidence: list[Evidence]) -> list[Marks]:
    made = [_adjectives(verb, marks) for marks in candidates]
    shared = set.intersection(*made)
    for is_attested in kinds_of_evidence:
        hits = [sum(map(is_attested, adjectives - shared)) for adjectives in made]
        if any(hits):
            # Of two patterns that make the attested adjectives, the one that makes no others wins.
            scores = [(count, -len(adjectives)) for count, adjectives in zip(hits, made, strict=True)]
            return [candidates[scores.index(max(scores))]]
    return candidates


def _adjectives(verb: str, marks: Marks) -> set[Adjective]:
    """Resultatives are left out: almost none is attested."""
    made = make_verb(verb, None, marks).adjectives
    return {(kind, adjective) for kind in (PROCESSUAL, PASSIVE) for adjective in made[kind]}


def _commonest(verb: str, candidates: list[Marks], votes: Mapping[str, Counter[str]]) -> Marks:
    family = sum((votes.get(root, Counter()) for root in (verb, *bases(verb))), Counter[str]())
    return max(candidates, key=lambda marks: family[marks[PATTERN]])
