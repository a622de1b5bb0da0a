"""Train the Czech perceptron on parts of its treebanks, and test it on the rest."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path

import morph
from morph.tagger import load_tagger
from morph.tagger.evaluation import Evaluation
from morph.tagger.linear import templates
from morph.tagger.training import train_tagger
from scripts.library.tagging.treebanks import TREES, treebank

FOLDS, STRETCHES = 3, 9
TESTED = ("train/cs_pud", "train/cs_cac")


def cross_validate(data: Path, without: str | None, seeds: int) -> Evaluation:
    if without:
        templates.ALL[:] = [template for template in templates.ALL if not re.search(without, template)]
    model, evaluation = morph.load("cs"), Evaluation()
    corpus = []
    for name, weight in TREES["cs"].items():
        sentences = list(treebank(data, name))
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
    return evaluation
