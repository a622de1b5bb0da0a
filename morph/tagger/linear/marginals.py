# cython: infer_types=True, wraparound=False
"""Max-marginals: the score of the best path through each candidate, by a pass back over the beams."""

from __future__ import annotations

from math import exp

from morph.reading import Reading
from morph.tagger.base import Verdict
from morph.tagger.linear.history import History
from morph.tagger.linear.outline import outline
from morph.tagger.linear.search import Search
from morph.tagger.linear.words import Word

NO_PATH = -(1 << 60)


def verdicts(search: Search, words: list[Word], chosen: list[Reading], unit: float) -> list[Verdict]:
    """A reading whose best path is `unit` behind is e times less likely."""
    behind = _shortfalls(search, words)
    return [_verdict(words[at], chosen[at], behind[at], unit) for at in range(len(words))]


def _verdict(word: Word, chosen: Reading, behind: list[int], unit: float) -> Verdict:
    """A name that is chosen for its capital also has the odds of the common word that it resembles."""
    if len(behind) == 1:
        return Verdict(chosen, 1.0, None)
    own = others = 0.0
    second, second_odds = None, -1.0
    for index in range(len(behind)):
        candidate, points = word.candidates[index], behind[index]
        odds = exp(-points / unit)
        if candidate.reading is chosen or candidate.as_name is chosen:
            own += odds
        else:
            others += odds
            if odds > second_odds:
                second, second_odds = candidate.reading, odds
    return Verdict(chosen, own / (own + others), second)


def _shortfalls(search: Search, words: list[Word]) -> list[list[int]]:
    """For each candidate of each word, how far its best path stays behind the best of all."""
    spots = outline(words)
    steps: list[list[History]] = []
    beams = search.run(spots, None, 0, steps)
    found = []
    gains = [0] * len(beams[len(spots)])  # what each path of a beam can still score
    for at in range(len(spots) - 1, -1, -1):
        width = len(beams[at])
        totals = [NO_PATH] * (len(steps[at]) // width)
        earlier = [NO_PATH] * width
        for index in range(len(steps[at])):  # by candidate, and then by path
            step, before = steps[at][index], beams[at][index % width]
            total = step.score + gains[_place(beams[at + 1], step)]
            totals[index // width] = max(totals[index // width], total)
            earlier[step.back] = max(earlier[step.back], total - before.score)
        best = max(totals)
        found.append([best - each for each in totals])
        gains = earlier
    found.reverse()
    return found


def _place(beam: list[History], step: History) -> int:
    """The path that stands for this one in the beam. One that was dropped is taken to go on like the best."""
    for place in range(len(beam)):
        if step.merges_with(beam[place]):
            return place
    return 0
