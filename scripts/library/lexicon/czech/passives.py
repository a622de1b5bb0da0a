"""Give a verb the passive that the dictionary does not list, where a word made from it shows its stem."""

from __future__ import annotations

import re
from collections.abc import Iterator, Set

from morph.sources import Entry, Grammar, Sources, Word
from morph.valency import read_brief
from morph.valency.tables import valency_path

NO_PASSIVE, IMPERSONAL = "+no-passive", "+impersonal"
STEM_OPTIONS = ("iotated", "passive-en")
MASCULINE = "VsYS"
VERBAL_NOUN = "stavení"


def add_passives(sources: Sources, induced: list[Entry], attested: Set[str]) -> list[Entry]:
    framed = list(read_brief(valency_path("verbs.brief")))
    reflexive = {entry.lemma for entry in framed} - {e.lemma for e in framed if e.headword == e.lemma}
    lemmas = {entry.lemma for entry in induced}
    entries = [
        _with_passive(sources.grammar, entry, attested, lemmas)
        if NO_PASSIVE in entry.paradigm and entry.lemma not in reflexive
        else entry
        for entry in induced
    ]
    return entries + list(_verbal_nouns(sources, lemmas, attested))


def _with_passive(grammar: Grammar, verb: Entry, attested: Set[str], lemmas: Set[str]) -> Entry:
    """An adjective (otržený) shows the whole passive, and a verbal noun (jednání) the impersonal one."""
    options = grammar.options(verb.paradigm.partition("+")[0])
    candidates: dict[str, Entry] = {}
    for stem in ("", *(f"+{option}" for option in STEM_OPTIONS if option in options)):
        whole = verb._replace(paradigm=verb.paradigm.replace(NO_PASSIVE, stem))
        participle = _form(grammar.inflect(whole), MASCULINE)
        # Hubený comes from hubit, not from hubnout. Neither is ráno a participle.
        others = {re.sub("[eě]n$", "it", participle), participle, participle + "o"} - {verb.lemma}
        if not others & lemmas:
            candidates.setdefault(participle, whole)
    for participle, whole in reversed(candidates.items()):
        if re.sub("án$", "an", participle) + "ý" in attested:
            return whole
    for participle, whole in candidates.items():
        if participle + "í" in attested:
            return whole._replace(paradigm=whole.paradigm + IMPERSONAL)
    return verb


def _verbal_nouns(sources: Sources, lemmas: Set[str], attested: Set[str]) -> Iterator[Entry]:
    """Those of the written verbs that the dictionary lacks: lajkování."""
    for word in sources.corrected([]):
        is_new = word.entry.lemma.isalpha() and word.entry.lemma not in attested
        if is_new and (participle := _form(word, MASCULINE)) and participle + "í" not in lemmas:
            yield Entry(participle + "í", VERBAL_NOUN)


def _form(word: Word, tag: str) -> str:
    return next((form for form, own in word.forms() if own.startswith(tag)), "")
