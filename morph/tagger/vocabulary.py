"""An analyzer learnt from a corpus, for tagging a language or a tagset that has no morphology here.

A frequent form has the readings that it had in the corpus. Any other also gets those of rare words
that end like it, each with the change that made that word's lemma.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from math import log
from operator import attrgetter
from os.path import commonprefix

from morph.reading import GUESS, LEXICON, Reading

LONGEST_ENDING = 5
RARE = 5  # words seen at most this often stand in for unseen ones
TRUSTED = 3  # a form seen less often may have readings that the corpus did not show
LEAST_SUPPORT = 8
MOST_GUESSES = 10
GUESS_COST = 2.0
CACHE_SIZE = 1 << 15


def vocabulary_rows(counts: Mapping[tuple[str, str, str], int]) -> dict[str, list[str]]:
    """From counts of form, lemma and tag: rows for each form (key "=...") and each ending."""
    rows: dict[str, list[str]] = defaultdict(list)
    totals: Counter[str] = Counter()
    for (form, lemma, tag), number in sorted(counts.items()):
        rows[f"={form}"].append(f"{number}\t{tag}\t{lemma}")
        totals[form] += number
    rarest = max(RARE, min(totals.values(), default=0))
    endings: dict[str, Counter[str]] = defaultdict(Counter)
    for form, lemma, tag in sorted(counts):
        if totals[form] <= rarest:
            lowered = lemma.islower() and not form.islower()
            shared = len(commonprefix([form.lower() if lowered else form, lemma]))
            cut = max(len(form) - shared, 0)
            for length, key in _ending_keys(form):
                change = f"{cut}\t{lemma[shared:]}" if cut <= length else "0\t"
                endings[key][f"{tag}\t{int(lowered)}\t{change}"] += 1
    for key, guesses in endings.items():
        if guesses.total() >= LEAST_SUPPORT or len(key) == 1:
            rows[key] = [f"{number}\t{guess}" for guess, number in guesses.most_common(2 * MOST_GUESSES)]
    return rows


def _ending_keys(form: str) -> Iterator[tuple[int, str]]:
    """The longest first. The last is shared by all forms."""
    shape = "C" if form[:1].isupper() else "s" if form[:1].isalpha() else "0" if form[:1].isdigit() else "."
    for length in range(min(LONGEST_ENDING, len(form) - 1), -1, -1):
        yield length, shape + form[len(form) - length :]
    yield 0, "*"


class Vocabulary:
    def __init__(self, rows_of: Callable[[str], list[str]]) -> None:
        self._rows_of = rows_of
        self.analyze = lru_cache(CACHE_SIZE)(self._analyze)

    def _analyze(self, form: str) -> list[Reading]:
        rows = self._rows(f"={form}") or self._rows(f"={form.lower()}")
        total = sum(int(row[0]) for row in rows)
        readings = [Reading(form, lemma, tag, log(total / int(n)), LEXICON) for n, tag, lemma in rows]
        if total < TRUSTED:
            tags = {reading.tag for reading in readings}
            readings += [guess for guess in self._guesses(form) if guess.tag not in tags]
        return sorted(readings, key=attrgetter("weight"))

    def _rows(self, key: str) -> list[list[str]]:
        return [row.split("\t") for row in sorted(self._rows_of(key))]

    def _guesses(self, form: str) -> list[Reading]:
        """The two longest known endings count, the shorter one less."""
        shares: dict[str, float] = defaultdict(float)
        lemmas: dict[str, str] = {}
        tables = filter(None, (self._rows(key) for _, key in _ending_keys(form)))
        for weight, rows in zip((0.8, 0.2), tables, strict=False):
            total = sum(int(row[0]) for row in rows)
            for number, tag, lowered, cut, ending in sorted(rows, key=lambda row: -int(row[0])):
                stem = form.lower() if lowered == "1" else form
                lemmas.setdefault(tag, stem[: len(stem) - int(cut)] + ending)
                shares[tag] += weight * int(number) / total
        best = sorted(shares, key=lambda tag: -shares[tag])[:MOST_GUESSES]
        return [Reading(form, lemmas[tag], tag, GUESS_COST - log(shares[tag]), GUESS) for tag in best]
