"""Give Czech verbs their aspect: N (imperfective), D (perfective) or O (both)."""

from __future__ import annotations

from collections.abc import Collection, Set

from morph.valency.aspect import AspectRules, bases
from morph.valency.endings import candidate_marks
from morph.valency.marks import ASPECT
from morph.valency.patterns import IMPERFECTIVE, PROCESSUAL
from morph.valency.verbs import make_verb


def classify_aspects(verbs: Collection[str], attested: Set[str]) -> dict[str, str]:
    """The aspect of each verb. `attested` holds the forms of a spelling dictionary."""
    known = set(verbs)
    # Only for a prefixed verb is the adjective evidence against the rules: others may have both aspects.
    prefixed = (verb for verb in known if any(bases(verb, "perfective")))
    rules = AspectRules(known, {verb: IMPERFECTIVE for verb in prefixed if _has_processual(verb, attested)})
    return {verb: rules.aspect(verb) for verb in verbs}


def _has_processual(verb: str, attested: Set[str]) -> bool:
    return any(
        adjective in attested
        for marks in candidate_marks(verb, IMPERFECTIVE)[:1]
        for adjective in make_verb(verb, None, {ASPECT: IMPERFECTIVE, **marks}).adjectives[PROCESSUAL]
    )
