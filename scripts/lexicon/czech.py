"""Induce the Czech lexicon from hunspell's cs_CZ and wordfreq (docs/czech.md)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Set
from pathlib import Path

import wordfreq

from morph.grammar import Entry, Grammar, Sources, Word, bare_lemma
from morph.induction import Fit, Inducer
from scripts.lexicon.aspect import classify_aspects
from scripts.lexicon.czech_hints import Hint, Hints, Usage
from scripts.lexicon.czech_pruning import fold_negations, without_shadows
from scripts.lexicon.hunspell import Dictionary

PERFECTIVE = "D"
# Fewer attested forms than this are a chance likeness to a verb.
LEAST_VERB_FORMS = 9


def induce(sources: Sources, dictionary: Dictionary, data: Path) -> Iterable[Entry]:
    """The generated entries. The corpora under `data` are not needed for Czech."""
    grammar = sources.grammar
    frequencies = wordfreq.get_frequency_dict("cs")
    written = list(sources.corrected([]))
    usage = Usage(grammar, frequencies, dictionary.attested)

    words = [usage.refine(word) for word in _from_flags(grammar, dictionary, frequencies)]
    words = fold_negations(grammar, _one_per_lemma(words), written, frequencies)
    words = without_shadows(words, written, frequencies)
    return _with_aspects(words, written, dictionary.attested)


def _from_flags(grammar: Grammar, dictionary: Dictionary, frequencies: Mapping[str, float]) -> Iterator[Word]:
    inducer = Inducer(grammar, dictionary.attested)
    hints = Hints()
    for headword in dictionary.headwords:
        own = dictionary.forms(headword)
        for hint in hints.of(headword):
            for lemma in hint.lemmas(headword, dictionary):
                # The flags derive words from nearly every headword; keep those of words in use.
                if hint.derives and not {lemma.lower(), headword.word.lower()} & frequencies.keys():
                    continue
                if fit := _best_fit(inducer, lemma, hint, own):
                    yield fit.word


def _best_fit(inducer: Inducer, lemma: str, hint: Hint, own: Set[str]) -> Fit | None:
    is_verb = hint.kind == "verb"
    fits = (
        inducer.best_options(lemma, spec, None if is_verb else own, _options(inducer.grammar, spec, hint))
        for spec in hint.paradigms
    )
    best = max(filter(None, fits), key=lambda fit: fit.score, default=None)
    return None if best and is_verb and len(best.found) < LEAST_VERB_FORMS else best


def _options(grammar: Grammar, spec: str, hint: Hint) -> list[str]:
    allowed = grammar.options(spec.partition("+")[0]) if hint.options else []
    return [option for option in hint.options if option in allowed]


def _one_per_lemma(words: Iterable[Word]) -> list[Word]:
    """Keep the first word of each lemma, part of speech and gender."""
    kept: dict[tuple[str, str], Word] = {}
    for word in words:
        kept.setdefault((word.entry.lemma, word.table.cells[0].tag[:3]), word)
    return list(kept.values())


def _with_aspects(words: list[Word], written: list[Word], attested: Set[str]) -> Iterator[Entry]:
    verbs = {bare_lemma(w.entry.lemma) for w in (*words, *written) if w.table.part_of_speech == "V"}
    aspects = classify_aspects(verbs, attested)
    for word in words:
        entry = word.entry
        if word.table.part_of_speech == "V":
            aspect = aspects[entry.lemma]
            spec = entry.paradigm + "+perfective" * (aspect == PERFECTIVE)
            entry = Entry(entry.lemma, spec, (("aspect", aspect),))
        yield entry
