# cython: infer_types=True, wraparound=False
"""Viterbi search in a beam, and the perceptron's update."""

from __future__ import annotations

from morph.reading import Reading
from morph.tagger.linear.history import History, empty_history
from morph.tagger.linear.outline import Spot, outline
from morph.tagger.linear.scoring import Average, Scorer, Sheet
from morph.tagger.linear.words import Candidate, Word


class Search:
    """`local` scores a candidate whatever the path, and `steps` a candidate after a path.

    The beam holds at most `width` paths, none more than `depth` behind the best. The analyzer's cost
    counts against a candidate `prior` times, and `clash` against a reading that goes against
    valency. That is left out of training, which would learn to undo it.
    """

    def __init__(
        self, local: Scorer, steps: Scorer, width: int, depth: int, prior: float, clash: int
    ) -> None:
        self.local = local
        self.steps = steps
        self.width = width
        self.depth = depth
        self.prior = prior
        self.clash = clash

    def best_readings(self, words: list[Word]) -> list[Reading]:
        beams = self.run(Sheet(), outline(words), None, 0)
        readings, is_inside = [], False
        for candidate in _path(beams, len(words)):
            readings.append(candidate.as_name if is_inside else candidate.reading)
            is_inside = not candidate.code.is_punctuation or candidate.reading.form == ","
        return readings

    def run(
        self, sheet: Sheet, spots: list[Spot], right: list[bytes] | None, margin: int
    ) -> list[list[History]]:
        """The beam before each word and after the last, best path first.

        In training, `right` marks the acceptable candidates. The others get `margin` added, or with a
        negative margin are left out.
        """
        beam = [empty_history()]
        beams = [beam]
        for spot in spots:
            marks = None if right is None else right[spot.at]
            beam = self.advance(sheet, spots, spot, beam, marks, margin, None)
            beams.append(beam)
        return beams

    def advance(
        self,
        sheet: Sheet,
        spots: list[Spot],
        spot: Spot,
        beam: list[History],
        marks: bytes | None,
        margin: int,
        tried: list[History] | None,
    ) -> list[History]:
        """The next beam. `tried` collects every path, also those that the beam has no room for."""
        candidates, atoms = spot.word.candidates, sheet.atoms
        has_choice = len(candidates) > 1
        # Training compares the scores of two searches, so it scores even a step that has no rival.
        is_scored = has_choice or len(beam) > 1 or marks is not None
        if is_scored:
            self.set_contexts(sheet, spots, spot, beam)
        found: list[History] = []
        floor = 0
        for index in range(len(candidates)):
            candidate = candidates[index]
            is_right = marks is None or marks[index] != 0
            if margin < 0 and not is_right:
                continue
            own = 0 if is_right else margin
            if is_scored:
                atoms.describe_candidate(spots, spot, candidate)
                if has_choice:
                    self.local.set_candidate(sheet)
                    penalty = int(self.prior * candidate.excess)
                    if marks is None:
                        penalty += self.clash * atoms.clash
                    own += self.local.score(sheet, 0) - penalty
                self.steps.set_candidate(sheet)
            for back in range(len(beam)):
                history = beam[back]
                score = history.score + own
                if is_scored:
                    atoms.describe_step(spot, history, candidate)
                    score += self.steps.score(sheet, back + 1)
                is_admitted = not found or score > floor
                if is_admitted or tried is not None:
                    new = history.extend(spot, candidate)
                    new.score, new.back, new.is_right = score, back, history.is_right and is_right
                    if is_admitted:
                        floor = self.admit(found, new)
                    if tried is not None:
                        tried.append(new)
        return found

    def set_contexts(self, sheet: Sheet, spots: list[Spot], spot: Spot, beam: list[History]) -> int:
        sheet.atoms.describe_spot(spots, spot)
        if len(spot.word.candidates) > 1:
            self.local.set_context(sheet, 0)
        for back in range(len(beam)):
            sheet.atoms.describe_path(spot, beam[back])
            self.steps.set_context(sheet, back + 1)
        return 0

    def admit(self, beam: list[History], new: History) -> int:
        """Put a path into the beam, and give the score that the next one must beat."""
        place = 0
        while place < len(beam):
            old = beam[place]
            if old.score < new.score:
                break
            if old.merges_with(new):
                place = -1
                break
            place += 1
        if place >= 0:
            beam.insert(place, new)
            for later in range(place + 1, len(beam)):
                old = beam[later]
                if old.merges_with(new):
                    del beam[later]
                    break
        best = beam[0]
        while True:
            old = beam[len(beam) - 1]
            if len(beam) <= self.width and old.score >= best.score - self.depth:
                return old.score if len(beam) == self.width else best.score - self.depth
            beam.pop()

    def learn(self, spots: list[Spot], right: list[bytes], margin: int, average: Average, step: int) -> bool:
        """Move the weights from the best path towards the best acceptable one. True if they differed.

        The update ends at the last word where the wrong path still leads, which is what makes it
        valid for a search that may lose the right path.
        """
        sheet = Sheet()
        free = self.run(sheet, spots, right, margin)
        if _best(free, len(spots)).is_right:
            return False
        bound = self.run(sheet, spots, right, -1)
        end = len(spots)
        while end and (_best(free, end).is_right or _best(free, end).score < _best(bound, end).score):
            end -= 1
        self.update(sheet, spots, _path(bound, end), _path(free, end), average, step)
        return True

    def update(
        self,
        sheet: Sheet,
        spots: list[Spot],
        good: list[Candidate],
        bad: list[Candidate],
        average: Average,
        step: int,
    ) -> int:
        good_history = bad_history = empty_history()
        for at in range(len(good)):
            spot, wanted, chosen = spots[at], good[at], bad[at]
            sheet.atoms.describe_spot(spots, spot)
            for candidate, history, amount in ((wanted, good_history, step), (chosen, bad_history, -step)):
                sheet.atoms.describe_candidate(spots, spot, candidate)
                if wanted is not chosen:
                    self.local.learn(sheet, average, amount)
                sheet.atoms.describe_path(spot, history)
                sheet.atoms.describe_step(spot, history, candidate)
                self.steps.learn(sheet, average, amount)
            good_history, bad_history = good_history.extend(spot, wanted), bad_history.extend(spot, chosen)
        return 0


def _best(beams: list[list[History]], end: int) -> History:
    return beams[end][0]


def _path(beams: list[list[History]], end: int) -> list[Candidate]:
    """The candidates of the best path over the first `end` words."""
    path = []
    back = 0
    for at in range(end, 0, -1):
        history = beams[at][back]
        path.append(history.last)
        back = history.back
    path.reverse()
    return path
