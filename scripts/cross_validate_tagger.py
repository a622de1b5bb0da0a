"""Cross-validate the Czech perceptron on its training treebanks, to choose features without held-out data.

\b
    python -m scripts.cross_validate_tagger TREEBANKS --without 'agrees|fits|recent'

PUD and CAC are each cut into nine stretches, and each fold tests on three. CLTT only trains.
"""

from __future__ import annotations

import re
import tempfile
from pathlib import Path

import click

import morph
from morph.tagger import load_tagger
from morph.tagger.evaluation import Evaluation
from morph.tagger.linear import templates
from morph.tagger.training import train_tagger
from scripts.train_taggers import WEIGHTS, treebank

FOLDS, STRETCHES = 3, 9
TESTED = ("cs_pud", "cs_cac")


@click.command(help=__doc__)
@click.argument("treebanks", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--without", metavar="REGEX", help="Leave out the templates that hold this.")
@click.option("--seeds", default=2, show_default=True)
def main(treebanks: Path, without: str | None, seeds: int) -> None:
    if without:
        templates.ALL[:] = [template for template in templates.ALL if not re.search(without, template)]
    model, evaluation = morph.load("cs"), Evaluation()
    corpus = []
    for name, weight in WEIGHTS["cs"].items():
        sentences = list(treebank(treebanks, name))
        for at, sentence in enumerate(sentences):
            corpus.append(
                (sentence, weight, at * STRETCHES // len(sentences) % FOLDS if name in TESTED else None)
            )
    with tempfile.TemporaryDirectory() as scratch:
        for seed in range(seeds):
            for tested in range(FOLDS):
                path = Path(scratch, f"{seed}-{tested}.tagger")
                train_tagger(
                    [(s, weight) for s, weight, fold in corpus if fold != tested], path, model, seed=seed
                )
                tagger = load_tagger(model, path)
                for sentence in (sentence for sentence, _, fold in corpus if fold == tested):
                    evaluation.run(tagger, sentence)
    figures = evaluation.figures()
    print(f"tag {figures['tag']}, lemma {figures['lemma']}, on {figures['tokens'] // seeds:,} tokens")


if __name__ == "__main__":
    main()
