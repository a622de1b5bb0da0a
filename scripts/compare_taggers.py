"""Print the table of docs/tagging.md: every tagger and combination, with accuracy, speed and size.

\b
    python -m scripts.compare_taggers --text NEWS.txt GOLD.conllu...

Each method is timed in a new process, on one core, from raw text that no cache has seen.
"""

from __future__ import annotations

from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from time import process_time

import click

import morph
from morph.corpus import read_corpus
from morph.files import read_text
from morph.image.container import Container
from morph.resources import TAGGED_LANGUAGES, data_path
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


@click.command(help=__doc__)
@click.argument("corpora", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--text", "texts", multiple=True, required=True, help="Plain text to time; may be repeated.")
@click.option("-l", "--language", type=click.Choice(TAGGED_LANGUAGES), default="cs", help="Of the text.")
def main(corpora: tuple[Path, ...], texts: tuple[str, ...], language: str) -> None:
    text = "".join(map(read_text, texts))
    header = ["method", *(corpus.stem for corpus in corpora), "tokens/s", "load, ms", "MB"]
    print(f"| {' | '.join(header)} |\n|---|{'---:|' * (len(header) - 1)}")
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
            print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
