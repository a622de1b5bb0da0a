"""The forms of a lemma outside the lexicon: as a compound, or like the lemmas that end alike."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from morph.analysis.analogy import GUESS_COST
from morph.analysis.guesser import Guesser
from morph.analysis.own_words import OwnWords, modelled_on
from morph.image.layout import MAX_LETTERS
from morph.reading import GUESS, LEXICON, Reading
from morph.sources import Entry


def table_of(words: OwnWords, lemma: str, paradigm: str) -> list[Reading]:
    """None if the model has no such paradigm, or the lemma has not its ending."""
    is_declared = paradigm.partition("+")[0] in words.grammar.declared.paradigms
    if not is_declared or not lemma.endswith(words.grammar.paradigm(paradigm).lemma_ending):
        return []
    return words.readings(words.grammar.inflect(Entry(lemma, paradigm)), GUESS_COST, GUESS)


def guessed_tables(
    lemma: str, words: OwnWords, guesser: Guesser, entries: Callable[[str], list[Entry]]
) -> Iterator[list[Reading]]:
    """The likeliest first."""
    if not 0 < len(lemma) <= MAX_LETTERS:
        return
    for head, readings in guesser.compounds.splits(lemma):
        for known in entries(lemma[len(head) :]):
            word = words.grammar.inflect(modelled_on(known, lemma, words.grammar))
            table = words.readings(word, GUESS_COST, GUESS)
            if any(r.tag[0] == table[0].tag[0] and r.source == LEXICON for r in readings):
                yield table
    for paradigm in dict.fromkeys(guesser.analogy.paradigms(lemma)):
        if words.grammar.paradigm(paradigm).fits(lemma):
            yield table_of(words, lemma, paradigm)
