# cython: infer_types=True, boundscheck=False, wraparound=False, initializedcheck=False
"""Templates turn atoms into features, and a feature's hash is the place of its weight.

The hash is a sum of three parts: the context (atoms of the spot and the path), the key (atoms of the
candidate) and one atom of the step. So each part is worked out once, not for every path and candidate.
A feature that all of a word's steps share cannot change their order, and is not looked up at all.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from morph.hints import prefetch
from morph.tagger.linear.atoms import Atoms, atom_bit, atom_numbers, group_bits, group_of
from morph.tagger.linear.codes import text_hash
from morph.tagger.linear.history import History
from morph.tagger.linear.outline import Spot

MOST_TEMPLATES = 256  # atoms.pxd and scoring.pxd size their arrays by this
PART = 5  # a seed and four atoms
ATOM_NUMBERS = atom_numbers()
OF_CANDIDATE, OF_PATH = group_bits("candidate"), group_bits("path")

Weights: TypeAlias = "array[int] | memoryview"


class Template(NamedTuple):
    context: tuple[int, ...]
    key: tuple[int, ...]
    step: int
    atoms: int  # those of the candidate and the path, as a set of `atom_bit`


def parse_template(text: str, model: str = "") -> Template:
    """Raises ValueError for an unknown atom, or too many. The same text in two models shares no weights."""
    numbers = [ATOM_NUMBERS.get(name, 0) for name in text.split()]
    groups: dict[str, list[int]] = {"spot": [], "path": [], "candidate": [], "step": []}
    for number in numbers:
        groups[group_of(number)].append(number)
    context, key, step = groups["spot"] + groups["path"], groups["candidate"], groups["step"]
    if not all(numbers) or len(context) >= PART or len(key) >= PART or len(step) > 1:
        raise ValueError(text)
    seed = text_hash(model + text, 0)
    return Template(_part(seed, context), _part(0, key), sum(step), sum(set(map(atom_bit, numbers))))


def _dependence(template: Template) -> int:
    return 2 if template.step else 1 if template.atoms & OF_PATH else 0


def _part(seed: int, numbers: list[int]) -> tuple[int, ...]:
    return (seed, *[0] * (PART - 1 - len(numbers)), *numbers)


class Sheet:
    """Room to work in, so that threads can share scorers. It grows to fit the largest word."""

    def __init__(self) -> None:
        self.paths: list[Atoms] = []
        self.candidates: list[Atoms] = []
        self.step = Atoms()
        # The templates that count for a word, with their keys. They are ordered by where their features
        # differ: between candidates, from `by_path` between paths, and from `by_both` to `end` between both.
        self.templates = [0] * 257  # `select` writes one past the end
        self.keys = [0] * 256
        self.by_path = self.by_both = self.end = 0
        self.places = array("i", [0])  # of the weights to add up
        self.scores = array("q", [0])  # of the steps: by candidate, and then by path

    def fit(self, candidates: int, paths: int, templates: int) -> int:
        while len(self.candidates) < candidates:
            self.candidates.append(Atoms())
        while len(self.paths) < paths:
            self.paths.append(Atoms())
        if len(self.scores) < candidates * paths:
            self.scores = array("q", [0]) * (2 * candidates * paths)
        if len(self.places) < candidates * paths * templates:
            self.places = array("i", [0]) * (2 * candidates * paths * templates)
        return 0


class Scorer:
    """Some templates, over a table of weights whose size is a power of two."""

    def __init__(self, templates: Sequence[Template], weights: Weights) -> None:
        if len(templates) > MOST_TEMPLATES:
            raise ValueError("too many templates")
        templates = sorted(templates, key=_dependence)
        keys = {key: number for number, key in enumerate(sorted({each.key for each in templates}))}
        self.contexts = array("i", [number for each in templates for number in each.context])
        self.keys = array("i", [number for key in keys for number in key])
        self.key_of = array("i", [keys[each.key] for each in templates])
        self.step_of = array("i", [each.step for each in templates])
        self.atoms_of = array("q", [each.atoms for each in templates])
        self.size = len(templates)
        self.pathless = len([each for each in templates if _dependence(each) == 0])
        self.stepless = len([each for each in templates if not each.step])
        self.key_count = len(keys)
        self.short_keys = len([key for key in keys if not key[PART - 3]])  # of two atoms at most
        self.weights = self.table = memoryview(weights)
        self.mask = len(weights) - 1

    def score_steps(
        self, sheet: Sheet, spots: list[Spot], spot: Spot, beam: list[History], is_training: bool
    ) -> int:
        """Fill the sheet's scores, which lack what all steps share.

        Training compares searches with different beams, so there only what any path would share is left out.
        """
        candidates, paths = len(spot.word.candidates), len(beam)
        sheet.fit(candidates, paths, self.size)
        varying = self.describe(sheet, spots, spot, beam)
        of_candidate, of_path = varying & OF_CANDIDATE, OF_PATH if is_training else varying & OF_PATH
        sheet.by_path = self.select(sheet, 0, 0, of_candidate, of_candidate, of_path)
        sheet.by_both = self.select(sheet, sheet.by_path, self.pathless, of_path, of_path, of_candidate)
        sheet.end = self.select(sheet, sheet.by_both, self.pathless, of_path, of_candidate, 0)
        self.find_places(sheet, spot, beam)
        for index in range(candidates):
            own = self.add_up(sheet, index * sheet.by_path, sheet.by_path)
            for back in range(paths):
                sheet.scores[index * paths + back] = own
        at, count = candidates * sheet.by_path, sheet.end - sheet.by_both + self.size - self.stepless
        for back in range(paths):
            own = self.add_up(sheet, at, sheet.by_both - sheet.by_path)
            at += sheet.by_both - sheet.by_path
            for index in range(candidates):
                sheet.scores[index * paths + back] += own + self.add_up(sheet, at, count)
                at += count
        return 0

    def describe(self, sheet: Sheet, spots: list[Spot], spot: Spot, beam: list[History]) -> int:
        """Put the candidates and the paths on the sheet, and give the atoms in which they differ."""
        varying = 0
        first = sheet.candidates[0]
        for index in range(len(spot.word.candidates)):
            atoms = sheet.candidates[index]
            atoms.describe_candidate(spots, spot, spot.word.candidates[index])
            if index:
                varying |= atoms.differences(first, False)
        first = sheet.paths[0]
        first.describe_spot(spots, spot)
        for index in range(len(beam)):
            atoms = sheet.paths[index]
            atoms.describe_path(spot, beam[index])
            if index:
                atoms.copy_spot(first)
                varying |= atoms.differences(first, True)
        return varying

    def select(self, sheet: Sheet, at: int, start: int, some: int, more: int, barred: int) -> int:
        """From `at` on, list the templates with atoms in both sets and no barred one. Give the end."""
        if some and more:
            for template in range(start, self.stepless):
                atoms = self.atoms_of[template]
                sheet.templates[at] = template  # to be overwritten unless it fits, which takes no branch
                at += (atoms & some != 0) & (atoms & more != 0) & (atoms & barred == 0)
        return at

    def find_places(self, sheet: Sheet, spot: Spot, beam: list[History]) -> int:
        """All places come before any sum, so that their weights are on the way from memory together."""
        at, table = 0, self.table
        path, first = sheet.paths[0], sheet.candidates[0]
        self.set_contexts(sheet, path, 0, sheet.by_path)
        for index in range(len(spot.word.candidates)):
            candidate = sheet.candidates[index]
            self.set_keys(candidate)
            at = self.note(sheet, at, path, candidate, 0, sheet.by_path)
        for back in range(len(beam)):
            path = sheet.paths[back]
            self.set_contexts(sheet, path, sheet.by_path, sheet.end)
            for template in range(self.stepless, self.size):
                path.contexts[template] = self.context(path, template)
            at = self.note(sheet, at, path, first, sheet.by_path, sheet.by_both)
            for index in range(len(spot.word.candidates)):
                candidate = sheet.candidates[index]
                at = self.note(sheet, at, path, candidate, sheet.by_both, sheet.end)
                sheet.step.describe_step(spot, beam[back], spot.word.candidates[index])
                for template in range(self.stepless, self.size):
                    sheet.places[at] = self.place(template, path, candidate, sheet.step)
                    prefetch(table, sheet.places[at])
                    at += 1
        return 0

    def set_contexts(self, sheet: Sheet, path: Atoms, start: int, end: int) -> int:
        for at in range(start, end):
            sheet.keys[at] = self.key_of[sheet.templates[at]]
            path.contexts[at] = self.context(path, sheet.templates[at])
        return 0

    def note(self, sheet: Sheet, at: int, path: Atoms, candidate: Atoms, start: int, end: int) -> int:
        table = self.table
        for index in range(start, end):
            place = path.contexts[index] + candidate.keys[sheet.keys[index]] & self.mask
            sheet.places[at + index - start] = place
            prefetch(table, place)
        return at + end - start

    def add_up(self, sheet: Sheet, start: int, count: int) -> int:
        total = 0
        for at in range(start, start + count):
            total += self.weights[sheet.places[at]]
        return total

    def context(self, path: Atoms, template: int) -> int:
        at = 5 * template
        mixed = _mix(
            path.values[self.contexts[at + 1]],
            path.values[self.contexts[at + 2]],
            path.values[self.contexts[at + 3]],
            path.values[self.contexts[at + 4]],
        )
        return self.contexts[at] + mixed & self.mask

    def set_keys(self, candidate: Atoms) -> int:
        """The last atom is added unmixed, so that the weights of a word's cases lie together."""
        for key in range(self.short_keys):
            mixed = _mix(candidate.values[self.keys[5 * key + 3]], 0, 0, 0)
            candidate.keys[key] = mixed + candidate.values[self.keys[5 * key + 4]] & self.mask
        for key in range(self.short_keys, self.key_count):
            at = 5 * key
            mixed = _mix(
                candidate.values[self.keys[at + 3]],
                candidate.values[self.keys[at + 2]],
                candidate.values[self.keys[at + 1]],
                0,
            )
            candidate.keys[key] = mixed + candidate.values[self.keys[at + 4]] & self.mask
        return 0

    def place(self, template: int, path: Atoms, candidate: Atoms, step: Atoms) -> int:
        key = candidate.keys[self.key_of[template]]
        return path.contexts[template] + key + 11 * step.values[self.step_of[template]] & self.mask

    def score(self, atoms: Atoms) -> int:
        """The whole score of one step."""
        total = 0
        self.set_keys(atoms)
        for template in range(self.size):
            atoms.contexts[template] = self.context(atoms, template)
            total += self.weights[self.place(template, atoms, atoms, atoms)]
        return total

    def learn(self, atoms: Atoms, average: Average, amount: int) -> int:
        """Change the weights that `score` would add up."""
        self.set_keys(atoms)
        for template in range(self.size):
            atoms.contexts[template] = self.context(atoms, template)
            average.add(self.place(template, atoms, atoms, atoms), amount)
        return 0


def _mix(first: int, second: int, third: int, fourth: int) -> int:
    """Atoms have 31 bits, so this stays within 64 and is the same compiled or not."""
    return (first * 0x1B873593 + second * 0x27D4EB2F + third * 0x165667B1 + fourth * 0x2C1B3C6D) >> 6


class Average:
    """Weights in training, with what it takes to give their average over all steps."""

    def __init__(self, bits: int) -> None:
        self.table = self.weights = array("h", bytes(2 << bits))
        self.timed = array("q", bytes(8 << bits))
        self.time = 1

    def tick(self) -> None:
        self.time += 1

    def add(self, place: int, amount: int) -> int:
        if -32768 < self.weights[place] + amount < 32768:
            self.weights[place] += amount
            self.timed[place] += amount * self.time
        return 0

    def packed(self) -> bytes:
        table = array("h", bytes(2 * len(self.weights)))
        means = table
        for place in range(len(self.weights)):
            mean = self.weights[place] - self.timed[place] / self.time
            means[place] = int(mean + 0.5 if mean > 0 else mean - 0.5)
        return table.tobytes()
