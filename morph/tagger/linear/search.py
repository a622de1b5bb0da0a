# cython: infer_types=True, wraparound=False, cdivision=True
"""Viterbi search in a beam, and the perceptron's update."""

from __future__ import annotations

from morph.reading import Reading
from morph.tagger.linear.atoms import Atoms
from morph.tagger.linear.history import History, empty_history
from morph.tagger.linear.outline import Spot, outline
from morph.tagger.linear.scoring import Average, Scorer, Sheet
from morph.tagger.linear.words import Candidate, Word

LEFT_OUT = -(1 << 60)
_spare_sheets: list[Sheet] = []  # as many as threads have searched at once


class Search:
    """The best paths through a sentence, by the scorer's weights.

    The beam holds at most `width` paths, none more than `depth` behind the best. The analyzer's cost
    counts against a candidate `prior` times, and `clash` against a reading that goes against
    valency. That is left out of training, which would learn to undo it.
    """

    def __init__(self, scorer: Scorer, width: int, depth: int, prior: float, clash: int) -> None:
        self.scorer = scorer
        self.width = width
        self.depth = depth
        self.prior = prior
        self.clash = clash

    def best_readings(self, words: list[Word]) -> list[Reading]:
        beams = self.run(outline(words), None, 0, None)
        readings, is_inside = [], False
        for candidate in _path(beams, len(words)):
            readings.append(candidate.as_name if is_inside else candidate.reading)
            is_inside = not candidate.code.is_punctuation or candidate.reading.form == ","
        return readings

    def run(
        self, spots: list[Spot], right: list[bytes] | None, margin: int, tried: list[list[History]] | None
    ) -> list[list[History]]:
        """The beam before each word and after the last, best path first.

        In training, `right` marks the acceptable candidates. The others get `margin` added, or with a
        negative margin are left out. `tried` collects each word's steps, also those that leave the beam.
        """
        try:
            sheet = _spare_sheets.pop()
        except IndexError:
            sheet = Sheet()
        beam = [empty_history()]
        beams = [beam]
        for spot in spots:
            marks = None if right is None else right[spot.at]
            best = self.score(sheet, spots, spot, beam, marks, margin)
            if tried is not None:
                count = len(beam) * len(spot.word.candidates)
                tried.append([_step(sheet, spot, beam, number, marks) for number in range(count)])
            beam = self.advance(sheet, spot, beam, marks, best)
            beams.append(beam)
        _spare_sheets.append(sheet)
        return beams

    def score(
        self,
        sheet: Sheet,
        spots: list[Spot],
        spot: Spot,
        beam: list[History],
        marks: bytes | None,
        margin: int,
    ) -> int:
        """Put on the sheet the score of each path after each candidate, and give the best."""
        candidates, paths = len(spot.word.candidates), len(beam)
        # Training compares the scores of two searches, so it scores even a step that has no rival.
        if candidates == 1 and paths == 1 and marks is None:
            history = beam[0]
            sheet.scores[0] = history.score
            return history.score
        self.scorer.score_steps(sheet, spots, spot, beam, marks is not None)
        best = LEFT_OUT
        for index in range(candidates):
            candidate, atoms = spot.word.candidates[index], sheet.candidates[index]
            penalty = int(self.prior * candidate.excess)
            if marks is None:
                penalty += self.clash * atoms.clash
            bonus = 0 if marks is None or marks[index] else LEFT_OUT if margin < 0 else margin
            for back in range(paths):
                history = beam[back]
                sheet.scores[index * paths + back] += history.score + bonus - penalty
                best = max(best, sheet.scores[index * paths + back])
        return best

    def advance(
        self, sheet: Sheet, spot: Spot, beam: list[History], marks: bytes | None, best: int
    ) -> list[History]:
        """The next beam."""
        found: list[History] = []
        floor = best - self.depth - 1
        for number in range(len(beam) * len(spot.word.candidates)):
            if sheet.scores[number] > floor:
                floor = max(best - self.depth - 1, self.admit(found, _step(sheet, spot, beam, number, marks)))
        return found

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
        free = self.run(spots, right, margin, None)
        if _best(free, len(spots)).is_right:
            return False
        bound = self.run(spots, right, -1, None)
        end = len(spots)
        while end and (_best(free, end).is_right or _best(free, end).score < _best(bound, end).score):
            end -= 1
        self.update(spots, _path(bound, end), _path(free, end), average, step)
        return True

    def update(
        self, spots: list[Spot], good: list[Candidate], bad: list[Candidate], average: Average, step: int
    ) -> int:
        atoms = Atoms()
        good_history = bad_history = empty_history()
        for at in range(len(good)):
            spot, wanted, chosen = spots[at], good[at], bad[at]
            atoms.describe_spot(spots, spot)
            for candidate, history, amount in ((wanted, good_history, step), (chosen, bad_history, -step)):
                atoms.describe_path(spot, history)
                atoms.describe_candidate(spots, spot, candidate)
                atoms.describe_step(spot, history, candidate)
                self.scorer.learn(atoms, average, amount)
            good_history, bad_history = good_history.extend(spot, wanted), bad_history.extend(spot, chosen)
        return 0


def _step(sheet: Sheet, spot: Spot, beam: list[History], number: int, marks: bytes | None) -> History:
    """The path that has this place among the sheet's scores."""
    index, back = number // len(beam), number % len(beam)
    history = beam[back]
    new = history.extend(spot, spot.word.candidates[index])
    new.score, new.back = sheet.scores[number], back
    new.is_right = history.is_right and (marks is None or marks[index] != 0)
    return new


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
