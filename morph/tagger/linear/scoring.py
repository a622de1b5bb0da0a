# cython: infer_types=True, boundscheck=False, wraparound=False, initializedcheck=False
"""Templates turn atoms into features, and a feature's hash is the place of its weight.

The hash is a sum of three parts: the context (atoms of the spot and the path), the key (atoms of the
candidate) and one atom of the step. So each part is worked out once, not for every path and candidate.
A feature that all of a word's steps share cannot change their order, and is not looked up at all.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from operator import attrgetter
from typing import NamedTuple, TypeAlias

from morph.hints import prefetch
from morph.tagger.linear.atoms import Atoms, atom_bit, atom_numbers, group_bits, group_of
from morph.tagger.linear.codes import text_hash
from morph.tagger.linear.history import History
from morph.tagger.linear.outline import Spot

MOST_TEMPLATES = 256  # the length of the arrays in Atoms and Selection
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


def _part(seed: int, numbers: list[int]) -> tuple[int, ...]:
    return (seed, *[0] * (PART - 1 - len(numbers)), *numbers)


class Selection:
    """Some of a scorer's templates, by their numbers."""

    def __init__(self) -> None:
        self.templates = [0] * 256
        self.size = 0


class Sheet:
    """Room to work in, so that threads can share scorers. It grows to fit the largest word."""

    def __init__(self) -> None:
        self.paths: list[Atoms] = []
        self.candidates: list[Atoms] = []
        self.step = Atoms()
        # The templates whose features differ between a word's candidates, its paths, or both.
        self.by_candidate, self.by_path, self.by_both = Selection(), Selection(), Selection()
        self.places = array("i", [0])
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
        templates = sorted(templates, key=attrgetter("step"))
        keys = {key: number for number, key in enumerate(dict.fromkeys([each.key for each in templates]))}
        self.contexts = array("i", [number for each in templates for number in each.context])
        self.keys = array("i", [number for key in keys for number in key])
        self.key_of = array("i", [keys[each.key] for each in templates])
        self.step_of = array("i", [each.step for each in templates])
        self.atoms_of = array("q", [each.atoms for each in templates])
        self.size = len(templates)
        self.stepless = len([each for each in templates if not each.step])
        self.key_count = len(keys)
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
        self.select(sheet, varying | OF_PATH if is_training else varying)
        self.find_places(sheet, spot, beam)
        at = 0
        for index in range(candidates):
            own = self.add_up(sheet, at, sheet.by_candidate.size)
            at += sheet.by_candidate.size
            for back in range(paths):
                sheet.scores[index * paths + back] = own
        count = sheet.by_both.size + self.size - self.stepless
        for back in range(paths):
            own = self.add_up(sheet, at, sheet.by_path.size)
            at += sheet.by_path.size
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

    def select(self, sheet: Sheet, varying: int) -> int:
        """Each template is written into every selection, and stays in one at most: that takes no branch."""
        by_candidate = by_path = by_both = 0
        for template in range(self.stepless):
            with_candidate = self.atoms_of[template] & varying & OF_CANDIDATE != 0
            with_path = self.atoms_of[template] & varying & OF_PATH != 0
            sheet.by_candidate.templates[by_candidate] = template
            sheet.by_path.templates[by_path] = template
            sheet.by_both.templates[by_both] = template
            by_candidate += with_candidate > with_path
            by_path += with_path > with_candidate
            by_both += with_candidate & with_path
        sheet.by_candidate.size, sheet.by_path.size, sheet.by_both.size = by_candidate, by_path, by_both
        return 0

    def find_places(self, sheet: Sheet, spot: Spot, beam: list[History]) -> int:
        """All places come before any sum, so that their weights are on the way from memory together."""
        at = 0
        self.set_contexts(sheet.paths[0], sheet.by_candidate)
        for index in range(len(spot.word.candidates)):
            self.set_keys(sheet.candidates[index])
            at = self.note(sheet, at, sheet.by_candidate, sheet.paths[0], sheet.candidates[index])
        for back in range(len(beam)):
            path = sheet.paths[back]
            self.set_contexts(path, sheet.by_path)
            self.set_contexts(path, sheet.by_both)
            for template in range(self.stepless, self.size):
                self.set_context(path, template)
            at = self.note(sheet, at, sheet.by_path, path, sheet.candidates[0])
            for index in range(len(spot.word.candidates)):
                candidate = sheet.candidates[index]
                at = self.note(sheet, at, sheet.by_both, path, candidate)
                sheet.step.describe_step(spot, beam[back], spot.word.candidates[index])
                for template in range(self.stepless, self.size):
                    sheet.places[at] = self.place(template, path, candidate, sheet.step)
                    at += 1
        return 0

    def note(self, sheet: Sheet, at: int, chosen: Selection, path: Atoms, candidate: Atoms) -> int:
        table = self.table
        for index in range(chosen.size):
            template = chosen.templates[index]
            place = path.contexts[template] + candidate.keys[self.key_of[template]] & self.mask
            sheet.places[at + index] = place
            prefetch(table, place)
        return at + chosen.size

    def add_up(self, sheet: Sheet, start: int, count: int) -> int:
        total = 0
        for at in range(start, start + count):
            total += self.weights[sheet.places[at]]
        return total

    def set_contexts(self, path: Atoms, chosen: Selection) -> int:
        for index in range(chosen.size):
            self.set_context(path, chosen.templates[index])
        return 0

    def set_context(self, path: Atoms, template: int) -> int:
        at = 5 * template
        mixed = _mix(
            path.values[self.contexts[at + 1]],
            path.values[self.contexts[at + 2]],
            path.values[self.contexts[at + 3]],
            path.values[self.contexts[at + 4]],
        )
        path.contexts[template] = self.contexts[at] + mixed & self.mask
        return 0

    def set_keys(self, candidate: Atoms) -> int:
        """The last atom is added unmixed, so that the weights of a word's cases lie together."""
        for key in range(self.key_count):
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
            self.set_context(atoms, template)
            total += self.weights[self.place(template, atoms, atoms, atoms)]
        return total

    def learn(self, atoms: Atoms, average: Average, amount: int) -> int:
        """Change the weights that `score` would add up."""
        self.set_keys(atoms)
        for template in range(self.size):
            self.set_context(atoms, template)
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
