"""The correspondences of sounds.tsv, and the cheapest path through them.

scripts/library/dictionary/cognates.py builds the same relation with pynini, to search it against the lexicon.
"""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property

from cz_sk_transfer.pair import Pair, letters

START, END = "^", "$"


def marked(word: str, part_of_speech: str) -> str:
    """A word between its edges, followed by its part of speech, which a rule for its end may name."""
    return START + word + END + part_of_speech


class Sounds:
    def __init__(self, pair: Pair) -> None:
        self._pair = pair

    @cached_property
    def correspondences(self) -> dict[str, dict[str, float]]:
        """What each run of source letters may become, and at what cost."""
        rules: dict[str, dict[str, float]] = defaultdict(dict)
        for old, *outcomes in self._pair.table("sounds"):
            for new, _, cost in (outcome.rpartition(":") for outcome in outcomes):
                rules[old][letters(new)] = float(cost)
            if len(old) == 1:
                rules[old].setdefault(old, 0.0)
        return dict(rules)

    @cached_property
    def _cheapest(self) -> dict[str, tuple[float, str] | None]:
        """With None for a run that is only the end of a longer one."""
        rules = {
            old: min((c, new) for new, c in found.items()) for old, found in self.correspondences.items()
        }
        return {old[start:]: None for old in rules for start in range(len(old))} | rules

    def cheapest_path(self, text: str) -> tuple[float, str]:
        rules = self._cheapest
        best = [(0.0, "")]
        for end, letter in enumerate(text, 1):
            cost, new = rules.get(letter) or (0.0, letter)
            cheapest, start = (best[-1][0] + cost, best[-1][1] + new), end - 2
            while start >= 0 and text[start:end] in rules:
                if step := rules[text[start:end]]:
                    cheapest = min(cheapest, (best[start][0] + step[0], best[start][1] + step[1]))
                start -= 1
            best.append(cheapest)
        return best[-1]

    def cognate(self, word: str, part_of_speech: str = "") -> str:
        return self.cheapest_path(marked(word, part_of_speech))[1][1:].rpartition(END)[0]
