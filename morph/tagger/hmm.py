"""A hidden Markov model over the analyzer's readings, of bigrams or trigrams, in either direction."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from functools import lru_cache
from heapq import nsmallest
from math import log
from typing import NamedTuple

from morph.reading import Reading
from morph.tagger.base import Analyze, Lattice, Tagger
from morph.tagger.counts import EDGE, Counts, state_of
from morph.tags.positions import CASE, GENDER, LENGTH, NUMBER

SMOOTHING = 6.0  # a context gives its lower order this much weight for each outcome that it has had
PAIRS = 8  # of gender and number
BEAM_WIDTH = 16
BEAM_DEPTH = 8.0
CACHE_SIZE = 1 << 17


class Distribution:
    """Outcomes counted by context, interpolated with a lower order as Witten and Bell do."""

    def __init__(self) -> None:
        self._counts: dict[Hashable, dict[Hashable, float]] = defaultdict(dict)
        self._totals: dict[Hashable, float] = defaultdict(float)

    def add(self, context: Hashable, outcome: Hashable, number: float) -> None:
        outcomes = self._counts[context]
        outcomes[outcome] = outcomes.get(outcome, 0.0) + number
        self._totals[context] += number

    def probability(self, context: Hashable, outcome: Hashable, lower: float) -> float:
        outcomes = self._counts.get(context)
        if not outcomes:
            return lower
        reserve = SMOOTHING * len(outcomes)
        return (outcomes.get(outcome, 0.0) + reserve * lower) / (self._totals[context] + reserve)


def _class_of(state: str) -> str:
    """The detailed part of speech with the case: what is left to go by where whole tags are rare."""
    return state[:2] + state[CASE] + state[-1] if len(state) == LENGTH else state


def _pair_of(state: str) -> str:
    return state[GENDER : NUMBER + 1] if len(state) == LENGTH else ""


def _link(before: str, state: str) -> Hashable:
    return before[:2], state[:2], before[CASE : CASE + 1] == state[CASE : CASE + 1]


class Transitions:
    """P(state | states before), backed off through bigrams, classes and unigrams to the uniform."""

    def __init__(self, trigrams: dict[tuple[str, ...], float], order: int) -> None:
        self._order = order
        self._states, self._classes = Distribution(), Distribution()
        self._pairs, self._agreements = Distribution(), Distribution()
        for (first, second, state), number in trigrams.items():
            if second == state == EDGE:
                continue
            kind = _class_of(state)
            for context in ((first, second), (second,), (), kind):
                self._states.add(context, state, number)
            for context in ((_class_of(first), _class_of(second)), (_class_of(second),), ()):
                self._classes.add(context, kind, number)
            self._pairs.add(kind, _pair_of(state), number)
            self._agreements.add(_link(second, state), _pair_of(second) == _pair_of(state), number)
        self._uniform = 1 / (1 + len({trigram[2] for trigram in trigrams}))
        self._after = lru_cache(CACHE_SIZE)(self._estimate_after)

    def cost(self, first: str, second: str, state: str) -> float:
        """The cost of the state here, less its cost anywhere, which turns P(tag | word) into an emission."""
        kind, of_class, in_class, anywhere = self._after(second, state)
        if self._order == 3:
            of_class = self._classes.probability((_class_of(first), _class_of(second)), kind, of_class)
        here = self._states.probability((second,), state, of_class * in_class)
        if self._order == 3:
            here = self._states.probability((first, second), state, here)
        return log(anywhere / here)

    def _estimate_after(self, before: str, state: str) -> tuple[str, float, float, float]:
        """The state's class; the probabilities of that class here, of the state in it, and of it anywhere."""
        kind = _class_of(state)
        of_class = self._classes.probability((), kind, self._uniform)
        in_class = self._states.probability(kind, state, self._uniform)
        anywhere = self._states.probability((), state, of_class * in_class)
        of_class = self._classes.probability((_class_of(before),), kind, of_class)
        return kind, of_class, in_class * self._boost(before, state), anywhere

    def _boost(self, before: str, state: str) -> float:
        """How much likelier than by chance such neighbours agree, or differ, in gender and number."""
        agrees = _pair_of(before) == _pair_of(state)
        chance = self._pairs.probability(_class_of(state), _pair_of(before), 1 / PAIRS)
        chance = chance if agrees else 1 - chance
        return self._agreements.probability(_link(before, state), agrees, chance) / chance


class Path(NamedTuple):
    cost: float
    states: tuple[str, str]
    back: int  # the place of its earlier part in the beam before
    choice: int


class Hmm(Tagger):
    def __init__(self, analyze: Analyze, counts: Counts, order: int, *, reverse: bool) -> None:
        super().__init__(analyze)
        self._counts = counts
        self._order = order
        self._direction = -1 if reverse else 1
        trigrams = {trigram[:: self._direction]: number for trigram, number in counts.trigrams.items()}
        self._cost = lru_cache(CACHE_SIZE)(Transitions(trigrams, order).cost)

    def pick(self, lattice: Lattice) -> list[Reading]:
        lattice = lattice[:: self._direction]
        beams = [[Path(0.0, (EDGE, EDGE), 0, 0)]]
        for readings in lattice:
            beams.append(self._advance(beams[-1], readings))
        totals = [path.cost + self._cost(*path.states, EDGE) for path in beams[-1]]
        place = totals.index(min(totals))
        chosen = []
        for readings, beam in zip(reversed(lattice), reversed(beams), strict=False):
            chosen.append(readings[beam[place].choice])
            place = beam[place].back
        return chosen[:: -self._direction]

    def _advance(self, beam: list[Path], readings: list[Reading]) -> list[Path]:
        best: dict[tuple[str, str], Path] = {}
        for choice, likelihood in enumerate(self._counts.likelihoods(readings)):
            state, emission = state_of(readings[choice]), -log(likelihood)
            for back, (so_far, (first, second), _, _) in enumerate(beam):
                cost = so_far + emission + self._cost(first, second, state)
                states = (second if self._order == 3 else EDGE, state)
                if states not in best or cost < best[states].cost:
                    best[states] = Path(cost, states, back, choice)
        paths = nsmallest(BEAM_WIDTH, best.values())
        return [path for path in paths if path.cost < paths[0].cost + BEAM_DEPTH]
