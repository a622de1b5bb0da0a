"""The accuracy, speed and size of every shipped tagger."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from time import process_time

import morph
from morph.corpus import read_corpus
from morph.image.container import Container
from morph.resources import data_path
from morph.tagger import METHODS, load_tagger
from morph.tagger.evaluation import Evaluation
from morph.tagger.loading import COUNTS, KIND, MAXENT, PERCEPTRON, VERSION

# The sections of a tagger's file that make up nearly all of each part.
SECTIONS = {
    COUNTS: ("word-counts", "trigram-counts"),
    MAXENT: ("maxent-weights", "frames"),
    PERCEPTRON: ("perceptron-weights", "frames"),
}
TIMINGS = 3


def accuracy(language: str, method: str, corpus: Path) -> str:
    tagger, evaluation = load_tagger(morph.load(language), method), Evaluation()
    for sentence in read_corpus(corpus):
        evaluation.run(tagger, sentence)
    figures = evaluation.figures()
    return " / ".join(f"{figures[name]:.1f}" for name in ("tag", "compatible", "lemma"))


def timing(language: str, method: str, text: str) -> tuple[float, float]:
    """Seconds to load the tagger, and tokens per second."""
    model = morph.load(language)
    start = process_time()
    model.tag(".", tagger=method)
    loaded = process_time()
    tokens = sum(map(len, model.tag(text, tagger=method)))
    return loaded - start, tokens / (process_time() - loaded)


def megabytes(language: str, method: str) -> float:
    container = Container(data_path(f"weights/{language}.tagger"), KIND, VERSION)
    names = {name for part in METHODS[method] for name in SECTIONS[part]}
    return sum(len(container.section(name)) for name in names) / 1e6


def table(corpora: Sequence[Path], language: str, text: str) -> Iterator[str]:
    header = ["method", *(corpus.stem for corpus in corpora), "tokens/s", "load, ms", "MB"]
    yield f"| {' | '.join(header)} |\n|---|{'---:|' * (len(header) - 1)}"
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        for method in METHODS:
            loads, speeds = zip(
                *(pool.submit(timing, language, method, text).result() for _ in range(TIMINGS)), strict=True
            )
            # A treebank's name starts with its language.
            row = [f"`{method}`", *(accuracy(corpus.name[:2], method, corpus) for corpus in corpora)]
            row += [
                f"{round(max(speeds), -3):,.0f}",
                f"{1000 * min(loads):.0f}",
                f"{megabytes(language, method):.1f}",
            ]
            yield f"| {' | '.join(row)} |"
