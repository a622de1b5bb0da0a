"""An exponential model for each category. The reading that fits their predictions best wins.

A model scores the word's readings in their context; a value of its category has the probability of
all readings that carry it. Words are decided from left to right.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from math import exp, prod
from operator import attrgetter
from typing import TYPE_CHECKING, NamedTuple

from morph.image.container import Container
from morph.reading import Reading
from morph.tagger.base import Analyze, Lattice, Tagger
from morph.tagger.linear import templates
from morph.tagger.linear.atoms import Atoms
from morph.tagger.linear.history import History, empty_history
from morph.tagger.linear.outline import Spot, outline
from morph.tagger.linear.scoring import Average, Scorer, Template, Weights, parse_template
from morph.tagger.linear.stored import read_templates, read_weights, word_maker
from morph.tagger.linear.words import Candidate, Word
from morph.tags.positions import CASE, LENGTH

if TYPE_CHECKING:
    from morph.tagger.linear.lessons import Lessons, Report

UNIT = 1024  # the integer weight that multiplies a probability by e
RATE = 0.06
PRIOR = 0.5
EPOCHS = 5


class Category(NamedTuple):
    value: Callable[[Candidate], Hashable]
    templates: list[str]


def _rest(candidate: Candidate) -> str:
    """Person, grade, negation and so on; or the whole tag, if it is of another tagset."""
    tag = candidate.reading.tag
    return tag[CASE + 1 :] if len(tag) == LENGTH else tag


_SHARED = templates.READING + templates.AGREEMENT
CATEGORIES = {
    "word": Category(attrgetter("code.subpos", "reading.lemma"), _SHARED + templates.PART_OF_SPEECH),
    "gender": Category(attrgetter("code.gender"), _SHARED + templates.GENDER_AND_NUMBER),
    "number": Category(attrgetter("code.number"), _SHARED + templates.GENDER_AND_NUMBER + templates.CASE),
    "case": Category(attrgetter("code.case"), _SHARED + templates.CASE + templates.GOVERNMENT),
    "rest": Category(_rest, _SHARED),
}


class Prediction(NamedTuple):
    """One category's view of a word: each candidate's value, and its probability."""

    scorer: Scorer
    values: list[Hashable]
    probabilities: list[float]

    def mass(self, wanted: set[Hashable]) -> float:
        return sum(p for value, p in zip(self.values, self.probabilities, strict=True) if value in wanted)


class Models:
    def __init__(self, by_category: dict[str, list[Template]], weights: Weights) -> None:
        self._models = [(CATEGORIES[name].value, Scorer(rows, weights)) for name, rows in by_category.items()]

    def predict(self, atoms: Atoms, spots: list[Spot], spot: Spot, history: History) -> list[Prediction]:
        """For the categories in which the word's readings differ."""
        candidates = spot.word.candidates
        if len(candidates) == 1:
            return []
        open_ones = [(scorer, list(map(value, candidates))) for value, scorer in self._models]
        predictions = [Prediction(scorer, values, []) for scorer, values in open_ones if len(set(values)) > 1]
        atoms.describe_spot(spots, spot)
        atoms.describe_path(spot, history)
        for candidate in candidates:
            atoms.describe_candidate(spots, spot, candidate)
            atoms.describe_step(spot, history, candidate)
            for scorer, _, probabilities in predictions:
                score = scorer.score(atoms) / UNIT - PRIOR * candidate.excess
                probabilities.append(exp(max(-50.0, min(score, 50.0))))
        for _, _, probabilities in predictions:
            total = sum(probabilities)
            probabilities[:] = [share / total for share in probabilities]
        return predictions


def _fits(predictions: list[Prediction], size: int) -> list[float]:
    masses = [{value: each.mass({value}) for value in set(each.values)} for each in predictions]
    pairs = list(zip(masses, predictions, strict=True))
    return [prod([mass[each.values[index]] for mass, each in pairs]) for index in range(size)]


class Maxent(Tagger):
    def __init__(self, analyze: Analyze, container: Container) -> None:
        super().__init__(analyze)
        self._words = word_maker(analyze, container)
        by_category = {name: read_templates(container, f"maxent-{name}", name) for name in CATEGORIES}
        self._models = Models(by_category, read_weights(container, "maxent-weights"))

    def choose(self, forms: Sequence[str]) -> list[Reading]:
        return self._decide(self._words.of_forms(forms))

    def pick(self, lattice: Lattice) -> list[Reading]:
        return self._decide(self._words.of_lattice(lattice))

    def _decide(self, words: list[Word]) -> list[Reading]:
        atoms, spots, history = Atoms(), outline(words), empty_history()
        chosen = []
        for spot in spots:
            candidates = spot.word.candidates
            fits = _fits(self._models.predict(atoms, spots, spot, history), len(candidates))
            history = history.extend(spot, candidates[fits.index(max(fits))])
            chosen.append(history.last.reading)
        return chosen


def train(lessons: Lessons, epochs: int | None, report: Report) -> dict[str, bytes]:
    """Averaged stochastic gradient ascent on the likelihood of each category's right value."""
    epochs = epochs or EPOCHS
    average = Average(lessons.table_bits - 1)
    by_category = {
        name: [parse_template(line, name) for line in CATEGORIES[name].templates] for name in CATEGORIES
    }
    models, atoms = Models(by_category, average.table), Atoms()
    for epoch in range(1, epochs + 1):
        report(f"maxent: epoch {epoch} of {epochs}")
        for spots, right in lessons.epoch():
            history = empty_history()
            for spot, marks in zip(spots, right, strict=True):
                candidates = spot.word.candidates
                predictions = models.predict(atoms, spots, spot, history)
                for prediction in predictions:
                    for candidate, amount in zip(candidates, _gradient(prediction, marks), strict=True):
                        if amount:
                            atoms.describe_candidate(spots, spot, candidate)
                            atoms.describe_step(spot, history, candidate)
                            prediction.scorer.learn(atoms, average, amount)
                history = history.extend(spot, candidates[marks.index(1)])
            average.tick()
    sections = {f"maxent-{name}": "\n".join(CATEGORIES[name].templates).encode() for name in CATEGORIES}
    return {**sections, "maxent-weights": average.packed()}


def _gradient(prediction: Prediction, marks: bytes) -> list[int]:
    wanted = {value for value, mark in zip(prediction.values, marks, strict=True) if mark}
    mass = prediction.mass(wanted)
    pairs = zip(prediction.values, prediction.probabilities, strict=True)
    return [round(RATE * UNIT * ((value in wanted) * p / mass - p)) for value, p in pairs]
