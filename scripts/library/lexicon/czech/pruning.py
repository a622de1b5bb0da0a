"""Fold negated Czech words into their plain lemmas, and drop words that only shadow others."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Set

from morph.sources import Entry, Grammar, Word, bare_lemma
from scripts.library.lexicon.czech.frequent import used_forms

NEGATION = "ne"
NEGATIVE_NOUN = "negative"
FEMININE_SURNAME = "hajná"
# A rarer shadow does little harm, and its own forms are too rare to judge it by.
FREQUENT_LEMMA = 3e-6
FREQUENT_FORM = 2e-5
# The forms that only a real word has are at least this frequent, relative to one that it shares.
OWN_SHARE = 0.002


def _key(word: Word) -> tuple[str, str]:
    return bare_lemma(word.entry.lemma), word.table.part_of_speech


def fold_negations(
    grammar: Grammar, words: list[Word], written: list[Word], frequencies: Mapping[str, float]
) -> list[Word]:
    """A negated adjective, adverb or verb is a form of the plain one. A negated noun is its own lemma."""
    known = set(map(_key, (*words, *written)))

    def folded(word: Word) -> Iterator[Word]:
        lemma, part_of_speech = _key(word)
        spec = word.entry.paradigm
        negated = lemma.startswith(NEGATION) and (lemma.removeprefix(NEGATION), part_of_speech) in known
        negative = f"{spec}+{NEGATIVE_NOUN}"
        if NEGATIVE_NOUN in grammar.options(spec.partition("+")[0]) and grammar.paradigm(negative).fits(
            lemma
        ):
            yield grammar.inflect(Entry(lemma, negative)) if negated else word
            if NEGATION + lemma in frequencies and (NEGATION + lemma, part_of_speech) not in known:
                yield grammar.inflect(Entry(NEGATION + lemma, negative))
        elif not (negated and grammar.paradigm(spec).prefixes):
            yield word

    return [kept for word in words for kept in folded(word)]


def without_shadows(words: list[Word], written: list[Word], frequencies: Mapping[str, float]) -> list[Word]:
    """Drop what mostly adds wrong readings to other words. The real ones among them are written entries.

    These are a pronoun or numeral taken for an open word, an adverb spelt like a noun's form (daně),
    and a word for a person whose forms in use all belong to other words (the surname Nevím).
    """
    closed_words = [word for word in written if word.table.part_of_speech in "PC"]
    closed_forms = {form for word in closed_words for form, _ in word.forms()}
    closed_lemmas = {word.entry.lemma for word in closed_words}

    def forms_of(chosen: Callable[[Word], bool]) -> set[str]:
        return {form for word in filter(chosen, (*words, *written)) for form in used_forms(word, frequencies)}

    common_nouns = forms_of(lambda word: not _is_name(word) and word.table.part_of_speech == "N")
    impersonal = forms_of(lambda word: not _is_personal(word))
    name_rivals = impersonal | common_nouns

    def shadows(word: Word) -> bool:
        lemma, part_of_speech = word.entry.lemma, word.table.part_of_speech
        if _is_personal(word):
            return _lacks_own_forms(word, name_rivals if _is_name(word) else impersonal, frequencies)
        if part_of_speech == "D":
            return lemma in common_nouns
        return lemma in (closed_forms if part_of_speech == "A" else closed_lemmas)

    return [word for word in words if not shadows(word)]


def _is_name(word: Word) -> bool:
    return word.entry.lemma[0].isupper()


def _is_personal(word: Word) -> bool:
    is_surname = _is_name(word) and word.entry.paradigm == FEMININE_SURNAME
    return is_surname or word.table.cells[0].tag.startswith(("NNM", "NNX", "AU"))


def _lacks_own_forms(word: Word, rivals: Set[str], frequencies: Mapping[str, float]) -> bool:
    forms = used_forms(word, frequencies)
    lemma = word.entry.lemma.lower()
    shared = forms & rivals if _is_name(word) else {lemma} & rivals
    harmful = [
        frequencies[form]
        for form in shared
        if frequencies[form] >= (FREQUENT_LEMMA if form == lemma else FREQUENT_FORM)
    ]
    return sum(frequencies[form] for form in forms - rivals) < OWN_SHARE * max(harmful, default=0)
