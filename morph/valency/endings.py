"""The patterns that a verb's ending allows (lexicon/cs/valency/patterns.tsv)."""

from __future__ import annotations

from morph.valency.marks import PATTERN, Marks, split_marks
from morph.valency.patterns import derivation_patterns
from morph.valency.tables import NOTHING, SYNONYM, endings_of, synonyms, valency_table


def candidate_marks(verb: str, aspect: str) -> list[Marks]:
    """Each way that the verb may derive, the likeliest first; none if it ends like no infinitive."""
    rules = valency_table("patterns.tsv")
    key = next((key for key in (verb, *(f"-{end}" for end in endings_of(verb))) if key in rules), None)
    if key is None:
        return []
    start = verb.removesuffix(key.lstrip("-"))
    choices = (field.partition(":") for field in rules[key] if "=" not in field)
    names = [name for name, _, only_aspect in choices if only_aspect in ("", aspect)]
    listed = {
        kind: SYNONYM.join(form.replace("-", start) for form in synonyms(forms)) or NOTHING
        for kind, forms in split_marks(field for field in rules[key] if "=" in field).items()
    }
    serving = [name for name in names if derivation_patterns()[name].serves(aspect)]
    return [{PATTERN: name, **listed} for name in serving or names[:1] or [NOTHING]]
