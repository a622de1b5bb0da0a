"""Score a translation against a human one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from morph import MorphError

try:
    import sacrebleu
    from rapidfuzz.distance import Levenshtein
except ImportError as error:
    raise MorphError("scoring needs an extra: pip install 'czsk-morph[eval]'") from error

# The bands of match that agencies price by, each from its lowest percentage.
BANDS = {"100": 100, "95-99": 95, "85-94": 85, "75-84": 75, "50-74": 50, "0-49": 0}


class Scores(NamedTuple):
    bleu: float
    chrf: float
    match: float
    bands: dict[str, float]  # the percentage of the reference's words in each


def score(translation: Sequence[str], reference: Sequence[str]) -> Scores:
    """A line's match is 100 less its edit distance in characters, as a percentage of the longer side."""
    words = dict.fromkeys(BANDS, 0)
    matched = 0.0
    for ours, theirs in zip(translation, reference, strict=True):
        match = 100 * Levenshtein.normalized_similarity(ours, theirs)
        words[next(band for band, lowest in BANDS.items() if match >= lowest)] += len(theirs.split())
        matched += match * len(theirs.split())
    total = sum(words.values())
    return Scores(
        bleu=round(sacrebleu.corpus_bleu(translation, [reference]).score, 1),
        chrf=round(sacrebleu.corpus_chrf(translation, [reference]).score, 1),
        match=round(matched / total, 1),
        bands={band: round(100 * count / total, 1) for band, count in words.items()},
    )
