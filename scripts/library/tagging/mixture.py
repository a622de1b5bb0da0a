"""What the shipped taggers learn from, and how much each source counts."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path

import morph
from morph.corpus import Sentence
from morph.tagger.loading import COUNTS, MAXENT
from morph.tagger.training import train_tagger
from scripts.library.tagging import treebanks
from scripts.library.tagging.labelled import own_text
from scripts.library.tagging.taught import taught_text

Corpus = Iterator[tuple[Sentence, float]]

# How often an epoch uses a sentence, where one of a feature corpus counts 1.
TREES, OWN, TAUGHT = 2.5, 3.0, {"cs": 0.8, "sk": 1.0}
LEAST_CONFIDENCE = 0.9  # below it, the teacher is no better than the perceptron
TABLE_BITS = 21  # the perceptron's weights then take 4 MB


def labelled(data: Path, language: str) -> Corpus:
    for corpora, factor in ((treebanks.TREES, TREES), (treebanks.FEATURES, 1.0)):
        for name, weight in corpora[language].items():
            yield from ((sentence, factor * weight) for sentence in treebanks.treebank(data, name))
    yield from ((sentence, OWN) for sentence in own_text(language))


def train(data: Path, taught: Path, language: str, path: Path, report: Callable[[str], None]) -> None:
    train_tagger(
        labelled(data, language),
        path,
        morph.load(language),
        parts=(COUNTS, MAXENT),
        taught=((sentence, TAUGHT[language]) for sentence in taught_text(taught, language, LEAST_CONFIDENCE)),
        most_bits=TABLE_BITS,
        report=report,
    )
