"""The averaged perceptron, with Viterbi search in a beam. It is the default tagger."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from morph.image.container import Container
from morph.reading import Reading
from morph.regexes import regex
from morph.tagger.base import Analyze, Lattice, Tagger, Verdict
from morph.tagger.linear import templates
from morph.tagger.linear.marginals import verdicts
from morph.tagger.linear.scoring import Average, Scorer, Template, Weights, parse_template
from morph.tagger.linear.search import Search
from morph.tagger.linear.stored import read_templates, read_weights, word_maker
from morph.tagger.linear.words import Word

if TYPE_CHECKING:
    from morph.tagger.linear.lessons import Lessons, Report

STEP = 16  # one update, in the integer units of a weight
MARGIN = 80 * STEP  # in training, by how much the right reading must win
LARGE_CORPUS, WIDE_MARGIN = 200_000, 120 * STEP  # in tokens, and the margin that it bears
PRIOR = 4.0 * STEP
# Endings settle most prepositions' cases, so a corpus has too few of the others to teach their valency.
CLASH = 120 * STEP
BEAM = 4, 200 * STEP  # its width and depth
WIDE_BEAM = 10, 400 * STEP  # for weighing
TEMPERATURE = 0.8  # a reading whose best path is this share of the margin behind is e times less likely
DROPOUT = 0.25
EPOCHS = 10
VARIANTS = 64  # of the templates, with some hidden


class Perceptron(Tagger):
    def __init__(self, analyze: Analyze, container: Container) -> None:
        super().__init__(analyze)
        self._words = word_maker(analyze, container)
        self._rows = read_templates(container, "perceptron-templates")
        self._weights = read_weights(container, "perceptron-weights")
        self._search = _search(self._rows, self._weights)
        self._margin = _read_margin(container)

    def choose(self, forms: Sequence[str]) -> list[Reading]:
        return self._search.best_readings(self._words.of_forms(forms))

    def pick(self, lattice: Lattice) -> list[Reading]:
        return self._search.best_readings(self._words.of_lattice(lattice))

    def weigh(self, forms: Sequence[str]) -> list[Verdict]:
        return self._verdicts(self._words.of_forms(forms))

    def verdicts(self, lattice: Lattice) -> list[Verdict]:
        return self._verdicts(self._words.of_lattice(lattice))

    def _verdicts(self, words: list[Word]) -> list[Verdict]:
        chosen = self._search.best_readings(words)
        return verdicts(self._wide_search, words, chosen, TEMPERATURE * self._margin)

    @cached_property
    def _wide_search(self) -> Search:
        return _search(self._rows, self._weights, beam=WIDE_BEAM)


def _read_margin(container: Container) -> int:
    if "perceptron-margin" not in container:
        return MARGIN
    if not regex(r"[1-9][0-9]{0,8}").fullmatch(margin := container.text("perceptron-margin")):
        raise container.damaged("its margin is no positive number")
    return int(margin)


def _search(
    rows: list[Template], weights: Weights, scale: float = 1.0, beam: tuple[int, int] = BEAM
) -> Search:
    return Search(Scorer(rows, weights), *beam, PRIOR * scale, CLASH)


def train(lessons: Lessons, epochs: int | None, report: Report) -> dict[str, bytes]:
    epochs = epochs or EPOCHS
    rows = list(map(parse_template, templates.ALL))
    average = Average(lessons.table_bits)
    margin = WIDE_MARGIN if lessons.tokens >= LARGE_CORPUS else MARGIN
    searches = [_search(lessons.some_of(rows, DROPOUT), average.table, 1 - DROPOUT) for _ in range(VARIANTS)]
    for epoch in range(1, epochs + 1):
        report(f"perceptron: epoch {epoch} of {epochs}")
        for spots, right in lessons.epoch():
            lessons.random.choice(searches).learn(spots, right, margin, average, STEP)
            average.tick()
    return {
        "perceptron-margin": str(margin).encode(),
        "perceptron-templates": "\n".join(templates.ALL).encode(),
        "perceptron-weights": average.packed(),
    }
