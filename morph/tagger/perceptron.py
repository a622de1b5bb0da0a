"""The averaged perceptron, with Viterbi search in a beam. It is the default tagger."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from morph.image.container import Container
from morph.reading import Reading
from morph.tagger.base import Analyze, Lattice, Tagger
from morph.tagger.linear import templates
from morph.tagger.linear.scoring import Average, Scorer, Template, parse_template
from morph.tagger.linear.search import Search
from morph.tagger.linear.stored import WordMaker, read_templates, read_weights

if TYPE_CHECKING:
    from morph.tagger.linear.lessons import Lessons, Report

STEP = 16  # one update, in the integer units of a weight
MARGIN = 80 * STEP  # in training, by how much the right reading must win
PRIOR = 4.0 * STEP
# Endings settle most prepositions' cases, so a corpus has too few of the others to teach their valency.
CLASH = 120 * STEP
WIDTH, DEPTH = 4, 200 * STEP
DROPOUT = 0.25
EPOCHS = 10
VARIANTS = 64  # of the templates, with some hidden


class Perceptron(Tagger):
    def __init__(self, analyze: Analyze, container: Container) -> None:
        super().__init__(analyze)
        self._words = WordMaker(analyze, container)
        rows = read_templates(container, "perceptron-templates")
        self._search = _search(rows, read_weights(container, "perceptron-weights"), 1.0)

    def choose(self, forms: Sequence[str]) -> list[Reading]:
        return self._search.best_readings(self._words.of_forms(forms))

    def pick(self, lattice: Lattice) -> list[Reading]:
        return self._search.best_readings(self._words.of_lattice(lattice))


def _search(rows: list[Template], weights: Sequence[int], scale: float) -> Search:
    local = Scorer([row for row in rows if row.is_local], weights)
    steps = Scorer([row for row in rows if not row.is_local], weights)
    return Search(local, steps, WIDTH, DEPTH, PRIOR * scale, CLASH)


def train(lessons: Lessons, epochs: int | None, report: Report) -> dict[str, bytes]:
    epochs = epochs or EPOCHS
    rows = list(map(parse_template, templates.ALL))
    average = Average(lessons.table_bits)
    searches = [_search(lessons.some_of(rows, DROPOUT), average.table, 1 - DROPOUT) for _ in range(VARIANTS)]
    for epoch in range(1, epochs + 1):
        report(f"perceptron: epoch {epoch} of {epochs}")
        for spots, right in lessons.epoch():
            lessons.random.choice(searches).learn(spots, right, MARGIN, average, STEP)
            average.tick()
    return {"perceptron-templates": "\n".join(templates.ALL).encode(), "perceptron-weights": average.packed()}
