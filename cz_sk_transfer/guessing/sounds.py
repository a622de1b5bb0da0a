"""The correspondences of sounds.tsv, and the cheapest path through them.

scripts/library/dictionary/cognates.py builds the same relation with pynini, to search it against the lexicon.
"""

from __future__ import annotations

from collections import defaultdict
from functools import cache

from cz_sk_transfer.tables import letters, table

START, END = "^", "$"
CLASSES = "NAVD"


@cache
def correspondences() -> dict[str, dict[str, float]]:
    """What each run of Czech letters may become, and at what cost."""
    rules: dict[str, dict[str, float]] = defaultdict(dict)
    for czech, *outcomes in table("sounds"):
        for slovak, _, cost in (outcome.rpartition(":") for outcome in outcomes):
            rules[czech][letters(slovak)] = float(cost)
        if len(czech) == 1:
            rules[czech].setdefault(czech, 0.0)
    return dict(rules)


@cache
def _cheapest() -> dict[str, tuple[float, str]]:
    return {
        czech: min((cost, slovak) for slovak, cost in found.items())
        for czech, found in correspondences().items()
    }


@cache
def _longest() -> int:
    return max(map(len, correspondences()))


def cheapest_path(text: str) -> tuple[float, str]:
    rules = _cheapest()
    best = [(0.0, "")]
    for end in range(1, len(text) + 1):
        options = []
        for start in range(max(end - _longest(), 0), end):
            run = text[start:end]
            if step := rules.get(run, (0.0, run) if len(run) == 1 else None):
                options.append((best[start][0] + step[0], best[start][1] + step[1]))
        best.append(min(options))
    return best[-1]


def marked(word: str, part_of_speech: str) -> str:
    """A word between its edges, followed by its part of speech, which a rule for its end may name."""
    return START + word + END + (part_of_speech if part_of_speech in CLASSES else "")


def likeliest_cognate(word: str, part_of_speech: str = "") -> str:
    return cheapest_path(marked(word, part_of_speech))[1][1:].rpartition(END)[0]
