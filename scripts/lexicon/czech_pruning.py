"""Fold negated Czech words into their plain lemmas, and drop words that only shadow common ones."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from morph.grammar import Entry, Grammar, Word, bare_lemma

NEGATION = "ne"
NEGATIVE_NOUN = "negative"
# About the 4,000 commonest forms.
COMMON = 2.5e-5


def fold_negations(
    grammar: Grammar, words: list[Word], written: list[Word], frequencies: Mapping[str, float]
) -> list[Word]:
    """A negated adjective, adverb or verb is a form of the plain one. A negated noun is its own lemma."""
    prefix = grammar.declared.prefixes[NEGATION].letters
    known = {(bare_lemma(word.entry.lemma), word.table.part_of_speech) for word in (*words, *written)}

    def folded(word: Word) -> Iterator[Word]:
        lemma, spec, part_of_speech = word.entry.lemma, word.entry.paradigm, word.table.part_of_speech
        negated = lemma.startswith(prefix) and (lemma.removeprefix(prefix), part_of_speech) in known
        if spec in negatable:
            negative = f"{spec}+{NEGATIVE_NOUN}"
            yield grammar.inflect(Entry(lemma, negative)) if negated else word
            if prefix + lemma in frequencies and (prefix + lemma, part_of_speech) not in known:
                yield grammar.inflect(Entry(prefix + lemma, negative))
        elif not (negated and grammar.paradigm(spec).prefixes):
            yield word

    negatable = {
        parent
        for option in grammar.declared.options
        if option.name == NEGATIVE_NOUN
        for parent in option.parents
    }
    return [kept for word in words for kept in folded(word)]


def without_shadows(words: list[Word], written: list[Word], frequencies: Mapping[str, float]) -> list[Word]:
    """Drop a surname spelt like a common word (Pak), and an adverb spelt like a noun's form (daně).

    The real ones among them are written entries.
    """
    common, noun_forms = set(), set()
    for word in (*words, *written):
        if word.entry.lemma.islower():
            forms = [form for form in word.standard_forms() if form in frequencies]
            common.update(form for form in forms if frequencies[form] >= COMMON)
            if word.table.part_of_speech == "N":
                noun_forms.update(forms)

    def shadows(word: Word) -> bool:
        lemma, tag = word.entry.lemma, word.table.cells[0].tag
        if lemma[0].isupper():
            return tag.startswith(("NNM", "NNX")) and lemma.lower() in common
        return word.table.part_of_speech == "D" and lemma in noun_forms

    return [word for word in words if not shadows(word)]
