"""Share wordfreq's word frequencies out among lemmas."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from math import exp
from pathlib import Path

import wordfreq

from morph.compiler.weights import TagCosts
from morph.files import read_lines
from morph.sources import Table, Word

Lemma = tuple[str, str]  # with its part of speech
ROUNDS = 6
PER_BILLION = 1e9
# wordfreq has no capitals, so a name would else take the frequency of the common word that it resembles.
NAME_SHARE = 0.2
CEILING_SHARE = 0.6
TRUST = 2  # in the estimate of a homograph's lemmas, as a number of tagged tokens
SKEW = 2  # how far a word's use of its forms may stray from the usual


def corpus_words(paths: Iterable[Path]) -> Iterator[tuple[str, str]]:
    """The lemma and tag of each word of CoNLL-U files."""
    for path in paths:
        for row in (line.split("\t") for line in read_lines(path)):
            if row[0].isdigit():
                yield row[2], row[4]


def lemma_frequencies(
    language: str, words: Iterable[Word], costs: TagCosts, seen: Counter[str]
) -> dict[Lemma, int]:
    """Occurrences in a billion words, by expectation maximisation.

    `seen` counts how often a homograph had each lemma in a tagged text, which outweighs the estimate.
    """
    frequencies = wordfreq.get_frequency_dict(language)
    shares: dict[Table, dict[tuple[str, str], float]] = {}
    claims: dict[str, list[tuple[Lemma, float]]] = defaultdict(list)
    estimate: dict[Lemma, float] = {}
    ceilings: dict[Lemma, float] = {}
    rarest = min(frequencies.values())
    for entry, stem, table in words:
        if table not in shares:
            shares[table] = _form_shares(table, costs)
        lemma = entry.lemma, table.part_of_speech
        damping = 1.0 if entry.lemma.islower() else NAME_SHARE
        implied = []
        for (prefix, ending), share in shares[table].items():
            if (form := (prefix + stem + ending).lower()) in frequencies:
                claims[form].append((lemma, share * damping))
                implied.append((frequencies[form] / share, share))
        if implied:
            estimate[lemma] = 1.0
            ceilings[lemma] = max(ceilings.get(lemma, 0.0), _ceiling(implied, rarest))

    tagged: dict[str, dict[Lemma, int]] = defaultdict(dict)
    for key, count in seen.items():
        form, name, part_of_speech = key.split()
        if (name, part_of_speech) in estimate:
            tagged[form][name, part_of_speech] = count
    for _ in range(ROUNDS):
        counts: dict[Lemma, float] = defaultdict(float)
        for form, claimants in claims.items():
            known = tagged.get(form, {})
            per_token = frequencies[form] / (TRUST + sum(known.values()))
            scale = TRUST * per_token / sum(estimate[lemma] * share for lemma, share in claimants)
            for lemma, share in claimants:
                counts[lemma] += estimate[lemma] * share * scale
            for lemma, count in known.items():
                counts[lemma] += count * per_token
        estimate = {lemma: min(count, ceilings[lemma]) for lemma, count in counts.items()}
    # Two digits are all that the weights use, and they keep regenerated files from changing everywhere.
    rounded = {lemma: round(float(f"{count * PER_BILLION:.2g}")) for lemma, count in counts.items()}
    return {lemma: count for lemma, count in rounded.items() if count >= 5}


def _ceiling(implied: list[tuple[float, float]], rarest: float) -> float:
    """How frequent a lemma can be, by most of its forms: `lepší` alone does not make `lepšit` common.

    Each attested form comes as the frequency that it implies for the lemma, and its share of the lemma.
    """
    covered = 0.0
    for frequency, share in sorted(implied, reverse=True):
        covered += share
        if covered >= CEILING_SHARE:
            return SKEW * frequency
    return SKEW * rarest


def _form_shares(table: Table, costs: TagCosts) -> dict[tuple[str, str], float]:
    shares: dict[tuple[str, str], float] = defaultdict(float)
    for cell, cost in zip(table.cells, costs.of_table(table), strict=True):
        shares[cell.prefix, cell.ending] += exp(-cost)
    total = sum(shares.values())
    return {affixes: share / total for affixes, share in shares.items()}
