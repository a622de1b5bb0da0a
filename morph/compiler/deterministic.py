"""Make the analyzer deterministic, so that a form is one path that ends in a shared list (see layout.py).

A state is the list of the graph's paths that the letters so far leave open. Paths say what their lemma lacks
and adds, not what it is, so words that go on alike share their states, and no word is expanded to its forms.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from math import exp, log
from sys import float_info

from morph.compiler.directions import State
from morph.image.layout import COST_UNIT, NO_LABEL, capital
from morph.image.packing import Lines, Lists, pack_automaton

# The graph's state; the prefix's length; the places of capitals; the lemma's ending, or None within the
# stem; the lemma's cost; the letters read since the stem. A plain tuple, since millions are made.
Path = tuple[int, int, tuple[int, ...], str | None, int, int]
Paths = tuple[Path, ...]

TIER = 2  # in nats; within a tier of frequency, a state stays beside the next of its word


def pack_forms(graph: Mapping[int, State], tags: Sequence[str]) -> dict[str, bytes]:
    """No sections if the automaton outgrows its bits: then the graph does its work."""
    automaton = _Automaton(graph)
    order = automaton.by_frequency()
    readings = _Readings(graph, tags)
    ends = {state: automaton.ends[state] for state in order if automaton.ends[state]}
    try:
        # Rules and tags first, so that they lie together.
        groups = {paths: tuple(readings.groups(paths)) for paths in dict.fromkeys(ends.values())}
        values = {state: readings.lists[groups[paths]] for state, paths in ends.items()}
        slots = pack_automaton({state: automaton.arcs[state] for state in order}, values)
    except OverflowError:
        return {}
    return {
        "labels": "".join(automaton.small_letters).encode(),
        "forms": slots,
        "readings": readings.lists.packed.tobytes(),
        "lemma-endings": readings.endings.packed(),
    }


def _small_letters(graph: Mapping[int, State]) -> list[str]:
    """The letters that get a label, the commonest first. A capital with no small letter is one of them.

    Small letters that share their capital (σ and ς) are left to the graph, as are the rarest of too many.
    """
    counts = Counter(letter for state in graph.values() for letter, _, _ in state.arcs)
    kinds: dict[str, list[str]] = defaultdict(list)
    for letter, _ in counts.most_common():
        kinds[capital(letter)].append(letter)
    smalls = ([each for each in kind if each != big] or [big] for big, kind in kinds.items())
    return [found[0] for found in smalls if len(found) == 1][: NO_LABEL - 1]


class _Automaton:
    """States count from 0, each after those that it leads to."""

    def __init__(self, graph: Mapping[int, State]) -> None:
        self.small_letters = _small_letters(graph)
        self.arcs: list[dict[int, int]] = []
        self.ends: list[Paths] = []
        self._graph = graph
        self._labels = {letter: label for label, letter in enumerate(self.small_letters, 1)}
        self._capitals = {capital(c): label for c, label in self._labels.items() if capital(c) != c}
        self._known: dict[Paths, int] = {}
        self._capitals_read = 0
        self._add(((0, 0, (), None, 0, 0),), 0)
        self._known.clear()  # most of the memory

    def _add(self, paths: Paths, depth: int) -> int:
        capitals_before = self._capitals_read
        ends: list[Path] = []
        following: dict[int, list[Path]] = {}
        for path in paths:
            self._advance(path, depth, ends, following)
        arcs = {}
        for label, found in following.items():
            target = self._known.get(later := tuple(found))
            arcs[label] = self._add(later, depth + 1) if target is None else target
        self.arcs.append(arcs)
        self.ends.append(tuple(ends))
        if self._capitals_read == capitals_before:  # otherwise the state holds at this depth alone
            self._known[paths] = len(self.arcs) - 1
        return len(self.arcs) - 1

    def _advance(self, path: Path, depth: int, ends: list[Path], following: dict[int, list[Path]]) -> None:
        """In the order that the graph is searched in, which decides between readings of equal weight."""
        state, start, capitals, ending, cost, cut = path
        jumps, arcs, tags = self._graph[state]
        if tags:
            ends.append(path)
        for text, lemma_cost, table in jumps:
            self._advance((table, start, capitals, text, lemma_cost, 0), depth, ends, following)
        for letter, written, target in arcs:
            if label := self._labels.get(letter):
                marked = capitals
            elif label := self._capitals.get(letter):
                marked = (*capitals, depth)
                self._capitals_read += 1
            else:
                continue
            if ending is not None:
                later: Path = target, start, marked, ending, cost, cut + 1
            else:
                later = target, start if written else start + 1, marked, ending, cost, cut
            following.setdefault(label, []).append(later)

    def by_frequency(self) -> list[int]:
        """By the summed probability of the forms that pass a state, so that a text needs little memory."""
        of_tags = cache(lambda state: sum(exp(-cost * COST_UNIT) for cost, _, _ in self._graph[state].ends))
        after: list[float] = []
        for arcs, ends in zip(self.arcs, self.ends, strict=True):
            total = sum(map(after.__getitem__, arcs.values()))
            for state, _, _, _, cost, _ in ends:
                total += exp(-cost * COST_UNIT) * of_tags(state)
            after.append(total)
        first, *others = states = range(len(self.arcs) - 1, -1, -1)
        routes = [0] * first + [1]
        for state in states:
            for target in self.arcs[state].values():
                routes[target] += routes[state]
        return [first, *sorted(others, key=lambda n: -log(routes[n] * after[n] or float_info.min) // TIER)]


class _Readings:
    def __init__(self, graph: Mapping[int, State], tags: Sequence[str]) -> None:
        self.lists = Lists()
        self.endings = Lines()
        self._graph = graph
        self._numbers = {tag: number for number, tag in enumerate(tags)}
        self._tags = cache(self._add_tags)

    def groups(self, paths: Paths) -> Iterator[int]:
        for state, start, capitals, ending, cost, cut in paths:
            least, tags = self._tags(state)
            rule = self.lists[start, cut, self.endings[ending or ""], *capitals]
            yield from (rule << 9 | cost + least, tags)

    def _add_tags(self, state: int) -> tuple[int, int]:
        """The least cost, and the list. A tag stands once."""
        ends = sorted(self._graph[state].ends)
        least, words = ends[0][0], dict[str, int]()
        for cost, tag, _ in ends:
            words.setdefault(tag, self._numbers[tag] << 8 | cost - least)
        return least, self.lists[tuple(words.values())]
