"""Train the shipped taggers, weights/cs.tagger and weights/sk.tagger.

\b
    python -m scripts.train_taggers TREEBANKS

TREEBANKS is a folder with cs_pud.conllu, cs_cac.conllu, cs_cltt.conllu and sk_snk.conllu.
Slovak also learns from the Czech ones, translated. Run it again after the lexicons or the dictionary change.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import click

import cz_sk_transfer
import morph
from morph.corpus import Sentence, Word, read_corpus
from morph.reading import Reading
from morph.resources import TAGGED_LANGUAGES, data_path
from morph.tagger.examples import collect, make_examples
from morph.tagger.gold import prague_reading
from morph.tagger.loading import COUNTS, MAXENT
from morph.tagger.training import train_tagger

# CLTT is law, which repeats itself, so it counts for less than its size.
WEIGHTS = {"cs": {"cs_pud": 1.0, "cs_cac": 1.0, "cs_cltt": 0.35}, "sk": {"sk_snk": 1.0}}
TRANSLATED_WEIGHT = 0.5
HIDDEN_NUMBER, SOME_NUMBER = "#", "20"


def treebank(folder: Path, name: str) -> Iterator[Sentence]:
    """CAC hides its numbers behind a sign; any number does as well."""
    for sentence in read_corpus(folder / f"{name}.conllu"):
        for word in sentence.words:
            if word.form == HIDDEN_NUMBER and word.readings[0].lemma.startswith("&"):
                word.form = SOME_NUMBER
        yield sentence


def translated(corpus: Iterable[tuple[Sentence, float]]) -> Iterator[tuple[Sentence, float]]:
    """Czech sentences put into Slovak word by word, each word with the tag that transfer gave it."""
    translator = cz_sk_transfer.Translator()
    for example in make_examples(collect(corpus, prague_reading), morph.load("cs").analyze):
        words = list(map(_slovak_word, translator.transfer(example.readings)))
        yield Sentence(words), TRANSLATED_WEIGHT * example.weight


def _slovak_word(reading: Reading) -> Word:
    """Only SNK may teach what it does otherwise: passive participles, and lemmas of pronouns and adverbs."""
    if reading.tag.startswith("Vs"):
        return Word(reading.form)
    lemma = "" if reading.tag[0] in "PD" else reading.lemma
    return Word(reading.form, [Reading(reading.form, lemma, reading.tag)])


def corpus(folder: Path, language: str) -> Iterator[tuple[Sentence, float]]:
    for name, weight in WEIGHTS[language].items():
        yield from ((sentence, weight) for sentence in treebank(folder, name))
    if language == "sk":
        yield from translated(corpus(folder, "cs"))


@click.command(help=__doc__)
@click.argument("treebanks", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option(
    "-l",
    "--language",
    "languages",
    type=click.Choice(TAGGED_LANGUAGES),
    multiple=True,
    default=TAGGED_LANGUAGES,
)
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
