"""Turn a tagged corpus into examples: the readings that a tagger will face, with the right ones marked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from random import Random
from typing import NamedTuple

from morph.analysis.guesser import Guesser
from morph.corpus import Sentence, Word
from morph.image.morphology import Image
from morph.reading import LEXICON, Reading
from morph.tagger.base import Analyze, Example, Morphology
from morph.tagger.gold import closest
from morph.tagger.vocabulary import Vocabulary, vocabulary_rows

# A longer sentence is learnt in pieces, since the perceptron learns once from each.
MOST_WORDS = 100
# The lexicon knows the corpus better than it knows new text, so these shares of the corpus's rare
# words are hidden from it: names, and other words.
HIDDEN_NAMES, HIDDEN_WORDS = 0.25, 0.03
FOLDS = 5

# A form with the corpus's reading, if it gives one.
Token = tuple[str, Reading | None]


class Tagged(NamedTuple):
    tokens: list[Token]
    weight: float


def collect(
    corpus: Iterable[tuple[Sentence, float]], gold_of: Callable[[Word], Reading | None]
) -> list[Tagged]:
    """Equal tokens become one object, so that a token costs a pointer however large the corpus is."""
    shared: dict[Token, Token] = {}
    tagged = []
    for sentence, weight in corpus:
        tokens = [(word.form, gold_of(word)) for word in sentence.words]
        tokens = [shared.setdefault(token, token) for token in tokens]
        pieces = (tokens[start : start + MOST_WORDS] for start in range(0, len(tokens), MOST_WORDS))
        tagged += [Tagged(piece, weight) for piece in pieces if any(gold for _, gold in piece)]
    return tagged


def make_examples(corpus: Iterable[Tagged], analyze: Analyze) -> list[Example]:
    analyze = cache(analyze)
    mark = cache(lambda token: closest(analyze(token[0]), token[1]))
    return [
        Example([analyze(form) for form, _ in tokens], list(map(mark, tokens)), weight)
        for tokens, weight in corpus
    ]


def forgetful_analyzer(model: Morphology, corpus: Sequence[Tagged], seed: int) -> Analyze:
    """The model's analyzer, which guesses some of the corpus's rare words as if it did not know them."""
    guesser = Guesser(
        Image(model.path).container,
        lambda word: [r for r in model.analyze(word, guess=False) if r.source == LEXICON],
    )
    counts = Counter(form for tokens, _ in corpus for form, _ in tokens)

    def analyze(form: str) -> list[Reading]:
        readings = model.analyze(form)
        share = HIDDEN_NAMES if readings[0].lemma[:1].isupper() else HIDDEN_WORDS
        is_open = readings[0].source == LEXICON and readings[0].tag[0] in "NAVD" and len(form) > 3
        if is_open and counts[form] <= 2 and Random(f"{seed} {form}").random() < share:
            return guesser.analyze(form, form) or readings
        return readings

    return analyze


def reading_counts(corpus: Iterable[Tagged]) -> Counter[tuple[str, str, str]]:
    return Counter((form, gold.lemma, gold.tag) for tokens, _ in corpus for form, gold in tokens if gold)


def corpus_analyzer(counts: Counter[tuple[str, str, str]]) -> Analyze:
    rows = vocabulary_rows(counts)
    return Vocabulary(lambda key: rows.get(key, [])).analyze


def jackknifed_examples(corpus: Sequence[Tagged]) -> list[Example]:
    """Each part of the corpus is analyzed by the vocabulary of the rest, so that it has unseen words."""
    everything = reading_counts(corpus)
    examples = []
    for fold in range(FOLDS):
        part = corpus[len(corpus) * fold // FOLDS : len(corpus) * (fold + 1) // FOLDS]
        examples += make_examples(part, corpus_analyzer(everything - reading_counts(part) or everything))
    return examples
