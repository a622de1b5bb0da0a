"""The lists of the valency lexicon, in the notation of the tagger's rules."""

from __future__ import annotations

import textwrap

import morph.valency
from morph.valency.marks import infinitive

TARGET = "paradigms/cs/rules/valency.rules"
HEADER = "# Generated from lexicon/cs/valency by `python -m scripts.export_valency_sets`. Do not edit.\n"


def valency_sets() -> str:
    lexicon = morph.valency.load()
    verbs = {word.lemma for word in lexicon.words if word.kind == "verb"} - lexicon.inferred
    sets = {
        "only-reflexive": lexicon.reflexive_only(),
        "only-with-se": lexicon.reflexive_only("se"),
        "takes-genitive": lexicon.can("2"),
        "takes-dative": lexicon.can("3"),
        "takes-accusative": lexicon.can("4"),
        "takes-no-accusative": lexicon.cannot("4"),
    }
    return HEADER + "".join(definition(name, verbs & lemmas) for name, lemmas in sets.items())


def definition(name: str, lemmas: set[str]) -> str:
    words = " ".join(sorted(set(map(infinitive, lemmas))))
    lines = textwrap.wrap(
        f"let {name} = V & <{words}>", 108, subsequent_indent="    ", break_on_hyphens=False
    )
    return "\n" + " \\\n".join(lines) + "\n"
