"""Classify the Czech lexicon's verbs, and put the adjectives that they make into the lexicon."""

from __future__ import annotations

import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Set

import wordfreq

from morph.files import atomic_write
from morph.sources import Entry, Grammar, Sources, Word, bare_lemma
from morph.tags import Pattern
from morph.valency import read_brief
from morph.valency.brief import SE
from morph.valency.derivation import derive_adjectives
from morph.valency.marks import ASPECT, format_marks
from morph.valency.patterns import PASSIVE, PERFECTIVE
from morph.valency.tables import valency_path, valency_table
from morph.valency.verbs import VERB_TABLE, Classifier, read_verb_table
from scripts.library.lexicon.czech.aspect import classify_aspects
from scripts.library.lexicon.czech.derivation_patterns import choose_patterns

HEADER = "# Made by scripts/regenerate_lexicons.py; corrections belong in the folder above.\n"
INFINITIVE = Pattern("Vf")
PERFECTIVE_OPTION = "+perfective"
FREQUENT = 1e-6  # of all words


def add_deverbal_adjectives(sources: Sources, induced: list[Entry], attested: Set[str]) -> list[Entry]:
    """Write the table of verbs, and return the induced entries with the table's aspects and adjectives."""
    grammar = sources.grammar
    frequencies = wordfreq.get_frequency_dict("cs")
    words = [grammar.inflect(entry) for entry in induced]
    verbs = [word for word in sources.corrected(words) if word.table.part_of_speech == "V"]
    aspects = _aspects(verbs, {word.entry for word in words}, attested)
    stale = _added_earlier(attested)
    table = _write_table(aspects, attested, frequencies.keys())

    adjectives = _plausible_adjectives(grammar, table, attested, frequencies)
    paradigms = {row[0] for kind, row in valency_table("kinds.tsv").items() if kind != PASSIVE}
    kept = []
    for word in words:
        entry, part_of_speech = word.entry, word.table.part_of_speech
        if part_of_speech == "V":
            kept.append(_with_aspect(entry, aspects))
        elif part_of_speech != "A":
            kept.append(entry)
        elif entry.lemma in adjectives and adjectives[entry.lemma].paradigm in paradigms:
            continue  # it comes back below, with the tag of its kind
        elif str(entry) not in stale:
            adjectives.pop(entry.lemma, None)  # an induced passive may have grades, which ours lacks
            kept.append(entry)
    return kept + list(adjectives.values())


def _infinitives(verb: Word) -> set[str]:
    cells = (cell for cell in verb.table.cells if not cell.prefix and INFINITIVE.matches(cell.tag))
    return {bare_lemma(verb.entry.lemma), *(verb.stem + cell.ending for cell in cells)}


def _aspects(verbs: list[Word], induced: Set[Entry], attested: Set[str]) -> dict[str, str]:
    """A written entry's own aspect holds, unless aspects.tsv says otherwise; that is reported."""
    reviewed = {verb: aspect for verb, (aspect,) in valency_table("aspects.tsv").items() if verb[0] != "-"}
    framed = {entry.lemma for entry in read_brief(valency_path("verbs.brief"))}
    lemmas = {bare_lemma(verb.entry.lemma) for verb in verbs}
    aspects = classify_aspects(lemmas | framed | reviewed.keys(), attested)
    written = defaultdict(set)
    for entry in (verb.entry for verb in verbs if verb.entry not in induced):
        if aspect := entry.get(ASPECT):
            written[bare_lemma(entry.lemma)].add(aspect)
    for lemma, own in written.items():
        if aspects[lemma] in own:
            continue
        if lemma in reviewed:
            print(
                f"{lemma}: aspect {min(own)} in the lexicon, {aspects[lemma]} in aspects.tsv", file=sys.stderr
            )
        else:
            aspects[lemma] = min(own)
    variants = {form: aspects[bare_lemma(verb.entry.lemma)] for verb in verbs for form in _infinitives(verb)}
    return variants | aspects


def _with_aspect(entry: Entry, aspects: Mapping[str, str]) -> Entry:
    aspect = aspects.get(bare_lemma(entry.lemma))
    if aspect is None or aspect == entry.get(ASPECT):
        return entry
    paradigm = entry.paradigm.replace(PERFECTIVE_OPTION, "") + PERFECTIVE_OPTION * (aspect == PERFECTIVE)
    return Entry(entry.lemma, paradigm, tuple((dict(entry.attributes) | {ASPECT: aspect}).items()))


def _write_table(aspects: Mapping[str, str], attested: Set[str], used: Set[str]) -> dict[str, str]:
    marks = choose_patterns(aspects, attested, used)
    with atomic_write(valency_path(VERB_TABLE)) as stream:
        lines = (format_marks(verb, marks[verb]) + "\n" for verb in sorted(marks))
        stream.write((HEADER + "".join(lines)).encode())
    return read_verb_table()


def _adjectives(table: Mapping[str, str]) -> Iterator[Entry]:
    classifier = Classifier(table=table)
    paradigms = {kind: row[0] for kind, row in valency_table("kinds.tsv").items()}
    for verb in filter(
        None, (classifier.classify(lemma, particle) for lemma in table for particle in (None, SE))
    ):
        for kind, lemmas in verb.adjectives.items():
            yield from (Entry(lemma, paradigms[kind]) for lemma in lemmas)


def _added_earlier(attested: Set[str]) -> set[str]:
    """What the last run added, so that a run without induction drops what no verb makes any more."""
    table = read_verb_table() if valency_path(VERB_TABLE).exists() else {}
    return {str(entry) for entry in _adjectives(table) if entry.lemma not in attested}


def _plausible_adjectives(
    grammar: Grammar, table: Mapping[str, str], attested: Set[str], frequencies: Mapping[str, float]
) -> dict[str, Entry]:
    """An unattested adjective is left out if it has a frequent form: bydlení is no plural of bydlený."""
    framed = derive_adjectives(read_brief(valency_path("verbs.brief")), Classifier(table=table))
    certain = {adjective.lemma for adjective in framed.adjectives}

    def is_plausible(entry: Entry) -> bool:
        forms: Iterable[str] = grammar.inflect(entry).standard_forms()
        is_attested = entry.lemma in certain or entry.lemma in attested or entry.lemma in frequencies
        return is_attested or all(frequencies.get(form, 0) < FREQUENT for form in forms)

    return {entry.lemma: entry for entry in dict.fromkeys(_adjectives(table)) if is_plausible(entry)}
