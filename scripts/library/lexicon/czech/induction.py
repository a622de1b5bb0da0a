"""Induce the Czech lexicon from hunspell's cs_CZ and wordfreq (docs/czech.md)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Set
from pathlib import Path

import wordfreq

from morph.induction import Fit, Inducer
from morph.sources import Entry, Grammar, Sources, Word, bare_lemma
from scripts.library.lexicon.czech.aspect import classify_aspects
from scripts.library.lexicon.czech.frequent import learn_frequent, undeclined_names
from scripts.library.lexicon.czech.hints import Hint, Hints, Usage
from scripts.library.lexicon.czech.pruning import NEGATION, fold_negations, without_shadows
from scripts.library.lexicon.hunspell import Dictionary, Headword

PERFECTIVE = "D"
# Fewer attested forms than this are a chance likeness to a verb.
LEAST_VERB_FORMS = 9
# The kinds of hint for headwords that nothing explains, with the number of them that a word must explain.
LOOSE_KINDS = {"loose": 4, "fixed": 1}


def induce(sources: Sources, dictionary: Dictionary, data: Path) -> Iterable[Entry]:
    """The generated entries. The corpora under `data` are not needed for Czech."""
    grammar = sources.grammar
    frequencies = wordfreq.get_frequency_dict("cs")
    written = list(sources.corrected([]))
    usage = Usage(grammar, frequencies, dictionary.attested)

    words = [usage.refine(word) for word in _from_flags(grammar, dictionary, frequencies)]
    words = fold_negations(grammar, _one_per_lemma(words), written, frequencies)
    words += _from_loose_forms(grammar, dictionary, [*words, *written])
    words += map(usage.refine, list(learn_frequent(grammar, [*words, *written], frequencies)))
    words = without_shadows(words, written, frequencies)
    words += list(undeclined_names(grammar, words, frequencies))
    return _with_aspects(words, written, dictionary.attested)


def _from_flags(grammar: Grammar, dictionary: Dictionary, frequencies: Mapping[str, float]) -> Iterator[Word]:
    inducer = Inducer(grammar, dictionary.attested)
    hints = Hints()
    for headword in dictionary.headwords:
        own = dictionary.forms(headword)
        for hint in (hint for hint in hints.of(headword) if hint.kind not in LOOSE_KINDS):
            for lemma in hint.lemmas(headword, dictionary):
                # The flags derive words from nearly every headword; keep those of words in use.
                if hint.derives and not {lemma.lower(), headword.word.lower()} & frequencies.keys():
                    continue
                if fit := _best_fit(inducer, lemma, hint, own):
                    yield fit.word
                    # The dictionary makes nedostatek from dostatek by a prefix.
                    is_noun = fit.word.table.part_of_speech == "N" and not hint.derives
                    if (
                        is_noun
                        and NEGATION in dictionary.prefixes(headword)
                        and NEGATION + lemma in frequencies
                    ):
                        yield grammar.inflect(fit.word.entry._replace(lemma=NEGATION + lemma))


def _from_loose_forms(grammar: Grammar, dictionary: Dictionary, known: list[Word]) -> Iterator[Word]:
    """Recover the words that the dictionary lists form by form."""
    inducer = Inducer(grammar, dictionary.attested)
    hints = Hints()
    loose = {headword.word for headword in dictionary.headwords if not headword.flags}
    for word in known:
        loose.difference_update(word.standard_forms())
    for kind, least in LOOSE_KINDS.items():
        for lemma in sorted(loose):
            for hint in hints.of(Headword(lemma, "", ())):
                fit = _best_fit(inducer, lemma, hint, loose) if hint.kind == kind and lemma in loose else None
                if fit and fit.score >= 0 and len(loose.intersection(fit.found or [lemma])) >= least:
                    loose.difference_update(fit.found)
                    yield fit.word


def _best_fit(inducer: Inducer, lemma: str, hint: Hint, own: Set[str]) -> Fit | None:
    is_verb = hint.kind == "verb"
    fits = (
        inducer.best_options(lemma, spec, None if is_verb else own, _options(inducer.grammar, spec, hint))
        for spec in hint.paradigms
    )
    whole = (fit for fit in fits if fit and _has_its_lemma(fit.word))
    best = max(whole, key=lambda fit: fit.score, default=None)
    return None if best and is_verb and len(best.found) < LEAST_VERB_FORMS else best


def _has_its_lemma(word: Word) -> bool:
    return any(cell.ending == word.table.lemma_ending for cell in word.table.cells)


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
