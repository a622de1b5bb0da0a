"""What the shipped taggers learn from, and how much each source counts."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import cz_sk_transfer
import morph
from morph.corpus import Sentence, Word
from morph.reading import Reading
from morph.tagger.examples import collect, make_examples
from morph.tagger.gold import prague_reading
from morph.tagger.loading import COUNTS, MAXENT
from morph.tagger.training import train_tagger
from scripts.library.tagging import treebanks
from scripts.library.tagging.labelled import own_text
from scripts.library.tagging.taught import taught_text

Corpus = Iterator[tuple[Sentence, float]]

# How often an epoch uses a sentence, where one of a treebank counts 1.
OWN, TAUGHT, TRANSLATED = 2.0, 0.5, 0.3
LEAST_CONFIDENCE = 0.7
TABLE_BITS = 21  # the perceptron's weights then take 4 MB


def labelled(data: Path, language: str) -> Corpus:
    for name, weight in (treebanks.TREES[language] | treebanks.FEATURES[language]).items():
        yield from ((sentence, weight) for sentence in treebanks.treebank(data, name))
    yield from ((sentence, OWN) for sentence in own_text(language))
    if language == "sk":
        yield from _translated(labelled(data, "cs"))


def _translated(corpus: Iterable[tuple[Sentence, float]]) -> Corpus:
    """Czech sentences put into Slovak word by word, each word with the tag that transfer gave it."""
    translator = cz_sk_transfer.Translator()
    for example in make_examples(collect(corpus, prague_reading), morph.load("cs").analyze):
        words = list(map(_slovak_word, translator.transfer(example.readings)))
        yield Sentence(words), TRANSLATED * example.weight


def _slovak_word(reading: Reading) -> Word:
    """Only SNK may teach what it does otherwise: passive participles, and lemmas of pronouns and adverbs."""
    if reading.tag.startswith("Vs"):
        return Word(reading.form)
    lemma = "" if reading.tag[0] in "PD" else reading.lemma
    return Word(reading.form, [Reading(reading.form, lemma, reading.tag)])


def train(data: Path, taught: Path, language: str, path: Path, report: Callable[[str], None]) -> None:
    train_tagger(
        labelled(data, language),
        path,
        morph.load(language),
        parts=(COUNTS, MAXENT),
        taught=((sentence, TAUGHT) for sentence in taught_text(taught, language, LEAST_CONFIDENCE)),
        most_bits=TABLE_BITS,
        report=report,
    )
