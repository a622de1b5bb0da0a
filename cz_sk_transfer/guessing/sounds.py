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
    def _cheapest(self) -> tuple[dict[str, tuple[float, str]], int]:
        rules = {
            old: min((c, new) for new, c in found.items()) for old, found in self.correspondences.items()
        }
        return rules, max(map(len, rules), default=1)

    def cheapest_path(self, text: str) -> tuple[float, str]:
        rules, longest = self._cheapest
        best = [(0.0, "")]
        for end in range(1, len(text) + 1):
            options = []
            for start in range(max(end - longest, 0), end):
                run = text[start:end]
                if step := rules.get(run, (0.0, run) if len(run) == 1 else None):
                    options.append((best[start][0] + step[0], best[start][1] + step[1]))
            best.append(min(options))
        return best[-1]

    def cognate(self, word: str, part_of_speech: str = "") -> str:
        return self.cheapest_path(marked(word, part_of_speech))[1][1:].rpartition(END)[0]
