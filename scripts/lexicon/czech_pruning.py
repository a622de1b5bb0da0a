"""Fold negated Czech words into their plain lemmas, and drop words that only shadow others."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from morph.grammar import Entry, Grammar, Word, bare_lemma
from scripts.lexicon.czech_frequent import used_forms

NEGATION = "ne"
NEGATIVE_NOUN = "negative"
FEMININE_SURNAME = "hajná"
# A rarer shadow does little harm, and its own forms are too rare to judge it by.
FREQUENT = 3e-6
# The least that the forms of a real word which no other has make of its lemma's frequency.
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
    and a masculine animate noun whose forms in use all belong to other words (the surname Nevím).
    """
    closed = {form for word in written if word.table.part_of_speech in "PC" for form, _ in word.forms()}
    closed_lemmas = {word.entry.lemma for word in written if word.table.part_of_speech in "PC"}
    common_nouns: set[str] = set()
    common: set[str] = set()
    others: set[str] = set()  # all but the masculine animate nouns
    for word in (*words, *written):
        tag, forms = word.table.cells[0].tag, used_forms(word, frequencies)
        # A surname's possessive and its feminine share forms with it, and vouch for it.
        if tag.startswith("AU") or word.entry.paradigm == FEMININE_SURNAME:
            continue
        if not tag.startswith(("NNM", "NNX")):
            others |= forms
        if word.entry.lemma[0].islower():
            common |= forms
            common_nouns |= forms if tag[0] == "N" else set()
    name_rivals = common | others

    def shadows(word: Word) -> bool:
        lemma, tag = word.entry.lemma, word.table.cells[0].tag
        frequency = frequencies.get(lemma.lower(), 0)
        rivals = others if lemma[0].islower() else name_rivals
        if tag.startswith(("NNM", "NNX")) and frequency >= FREQUENT and lemma.lower() in rivals:
            own = sum(frequencies[form] for form in used_forms(word, frequencies) - rivals)
            return own < OWN_SHARE * frequency
        if tag[0] == "D":
            return lemma in common_nouns
        return lemma in (closed if tag[0] == "A" else closed_lemmas)

    return [word for word in words if not shadows(word)]
