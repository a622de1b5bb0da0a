"""Train the shipped taggers, weights/cs.tagger and weights/sk.tagger.

    python -m scripts.train_taggers TREEBANKS

TREEBANKS is a folder with cs_pud.conllu, cs_cac.conllu, cs_cltt.conllu and sk_snk.conllu.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path

import click

import morph
from morph.corpus import Sentence, read_corpus
from morph.resources import LANGUAGES, data_path
from morph.tagger.loading import COUNTS, MAXENT
from morph.tagger.training import train_tagger

# CLTT is law, which repeats itself, so it counts for less than its size.
WEIGHTS = {"cs": {"cs_pud": 1.0, "cs_cac": 1.0, "cs_cltt": 0.35}, "sk": {"sk_snk": 1.0}}
HIDDEN_NUMBER, SOME_NUMBER = "#", "20"


def treebank(folder: Path, name: str) -> Iterator[Sentence]:
    """CAC hides its numbers behind a sign; any number does as well."""
    for sentence in read_corpus(folder / f"{name}.conllu"):
        for word in sentence.words:
            if word.form == HIDDEN_NUMBER and word.readings[0].lemma.startswith("&"):
                word.form = SOME_NUMBER
        yield sentence


def corpus(folder: Path, language: str) -> Iterator[tuple[Sentence, float]]:
    for name, weight in WEIGHTS[language].items():
        yield from ((sentence, weight) for sentence in treebank(folder, name))


@click.command(help=__doc__)
@click.argument("treebanks", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("-l", "--language", "languages", type=click.Choice(LANGUAGES), multiple=True, default=LANGUAGES)
def main(treebanks: Path, languages: tuple[str, ...]) -> None:
    for language in languages:
        train_tagger(
            corpus(treebanks, language),
            data_path(f"weights/{language}.tagger"),
            morph.load(language),
            parts=(COUNTS, MAXENT),
            report=lambda note: print(note, file=sys.stderr),
        )


if __name__ == "__main__":
    main()
