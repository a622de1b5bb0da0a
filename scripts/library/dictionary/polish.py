"""Polish candidates for Czech lemmas, from parallel text, word lists and spelling."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, partial
from itertools import islice, product
from math import log
from pathlib import Path

from rapidfuzz import fuzz, process

import morph
from morph.files import read_lines, read_records
from morph.lemmas import bare_lemma
from morph.resources import data_path

Lemma = tuple[str, str]  # without its homonym number, and its part of speech
OPEN_CLASSES = "NAVD"
APERTIUM_CLASSES = {"n": "N", "np": "N", "adj": "A", "vblex": "V", "adv": "D"}
WORDNET_CLASSES = {"n": "N", "a": "A", "v": "V", "r": "D"}
WORD = re.compile(r"[^\W\d_]+")
MOST_WORDS = 25
LEAST_DICE = 0.12
LEAST_LIKENESS = 72
LISTED = 0.45
MOST_LEMMAS = 70_000
LEAST_LETTERS = 6  # shorter words look alike by chance
LEAST_SCORE = 0.35
DEVERBAL = re.compile("([áaeě]ní|[uiyě]tí|[áaeě]ný|ící|oucí)$")
RARITY = 0.04  # for each factor of e by which the Polish word is rarer than the Czech one


def lemma_shares(language: str) -> dict[Lemma, float]:
    """The relative frequencies of the open classes, the greatest first."""
    counts: Counter[Lemma] = Counter()
    for _, record in read_records(data_path(f"lexicon/{language}/generated/lemma-frequencies.tsv")):
        lemma, part_of_speech, count = record.split()
        counts[bare_lemma(lemma), part_of_speech] += int(count)
    total = counts.total()
    return {lemma: count / total for lemma, count in counts.most_common() if lemma[1] in OPEN_CLASSES}


class Candidates:
    def __init__(self, data: Path) -> None:
        self.czech, self._polish = lemma_shares("cs"), lemma_shares("pl")
        self._evidence: dict[Lemma, dict[str, float]] = defaultdict(partial(defaultdict, float))
        for czech, polish, weight in [*_listed(data / "words"), *_aligned(data / "parallel/train-pl")]:
            self._evidence[czech][polish] += weight
        records = read_records(data_path("lexicon/cs-pl/skeletons.tsv"))
        self._sounds = [record.split("\t") for _, record in records]
        self._skeletons: dict[tuple[str, bool], dict[str, str]] = defaultdict(dict)
        self._by_start: dict[tuple[str, bool, str], dict[str, str]] = defaultdict(dict)
        for word, part_of_speech in self._polish:
            skeleton = self._skeletons[part_of_speech, word.islower()][word] = self._skeleton(word, "pl")
            self._by_start[part_of_speech, word.islower(), skeleton[:2]][word] = skeleton

    def ranked(self, czech: Lemma) -> list[tuple[float, str]]:
        """Each candidate with a score. A twin in spelling, with no other evidence, has 0.6."""
        word, part_of_speech = czech
        skeleton, skeletons = self._skeleton(word, "cs"), self._skeletons[part_of_speech, word.islower()]
        rivals = self._by_start[part_of_speech, word.islower(), skeleton[:2]]
        alike = process.extract(skeleton, rivals, scorer=fuzz.ratio, score_cutoff=LEAST_LIKENESS)
        evidence = self._evidence.get(czech, {})
        scores = []
        for polish in filter(skeletons.__contains__, {*evidence, *(found for _, _, found in alike)}):
            likeness = max(fuzz.ratio(skeleton, skeletons[polish]) / 100 - 0.6, 0) * 1.5
            rarity = max(log(self.czech[czech] / self._polish[polish, part_of_speech]), 0)
            scores.append((evidence.get(polish, 0) + likeness - RARITY * rarity, polish))
        return sorted(scores, reverse=True)

    def is_attested(self, czech: Lemma, polish: str) -> bool:
        return self._evidence.get(czech, {}).get(polish, 0) >= LISTED

    def is_twin(self, czech: Lemma, polish: str) -> bool:
        """Native verbs that look alike are too often false friends: spávat, spawać."""
        if czech[1] == "V" and not czech[0].endswith("ovat"):
            return False
        return self._skeleton(czech[0], "cs") == self._skeleton(polish, "pl")

    def _skeleton(self, word: str, language: str) -> str:
        word = word.lower()
        for languages, expression, *replacement in self._sounds:
            if language in languages:
                word = re.sub(expression, "".join(replacement), word)
        return word


def _listed(folder: Path) -> Iterator[tuple[Lemma, str, float]]:
    lists: list[dict[tuple[Lemma, str], float]] = [{}, {}, {}]
    for synset, left, right in _rows(folder / "wordnet-cs-pl.tsv"):
        for czech, polish in product(left.split("|"), right.split("|")):
            lemma = czech.removesuffix(" se"), WORDNET_CLASSES.get(synset[-1], "A")
            lists[0][lemma, polish.removesuffix(" się")] = LISTED * (0.7 if "|" in right else 1)
    for czech, tags, polish, _, direction in _rows(folder / "apertium-cs-pl.tsv"):
        lemma = czech, APERTIUM_CLASSES.get(tags.partition(".")[0], "")
        lists[1][lemma, polish] = LISTED * (1 if direction == "=" else 0.7)
    for _, czech, _, polish in _rows(folder / "cldr.tsv"):
        lists[2][(czech, "N"), polish] = LISTED
    return ((czech, polish, weight) for found in lists for (czech, polish), weight in found.items())


def _rows(path: Path) -> Iterable[list[str]]:
    return (line.rstrip("\n").split("\t") for line in read_lines(path))


def _aligned(folder: Path) -> Iterator[tuple[Lemma, str, float]]:
    """Competitive linking: in each segment, the best associated pair of lemmas is linked first."""
    sides = [_segments(sorted(folder.glob(f"*.{language}")), language) for language in ("cs", "pl")]
    segments = [pair for pair in dict.fromkeys(zip(*sides, strict=True)) if len(pair[0]) <= MOST_WORDS]
    czech_counts = Counter(lemma for left, _ in segments for lemma in left)
    polish_counts = Counter(lemma for _, right in segments for lemma in right)
    possible = [[(a, b) for a, b in product(*segment) if a[1] == b[1]] for segment in segments]
    together = Counter(pair for pairs in possible for pair in pairs)
    dice = {
        (a, b): 2 * count / (czech_counts[a] + polish_counts[b] + 1) for (a, b), count in together.items()
    }
    links: Counter[tuple[Lemma, Lemma]] = Counter()
    for pairs in possible:
        linked: set[tuple[int, Lemma]] = set()
        for pair in sorted(pairs, key=dice.__getitem__, reverse=True):
            if dice[pair] >= LEAST_DICE and linked.isdisjoint(enumerate(pair)):
                linked.update(enumerate(pair))
                links[pair] += 1
    return ((a, b[0], 1.3 * (count - 0.5) / (czech_counts[a] + 2)) for (a, b), count in links.items())


def _segments(paths: list[Path], language: str) -> Iterator[tuple[Lemma, ...]]:
    model = morph.load(language)

    @cache
    def likeliest(word: str) -> Lemma:
        reading = model.analyze(word, guess=False)[0]
        return bare_lemma(reading.lemma), reading.tag[0]

    for line in (line for path in paths for line in read_lines(path)):
        lemmas = dict.fromkeys(map(likeliest, WORD.findall(line)))
        yield tuple(lemma for lemma in lemmas if lemma[1] in OPEN_CLASSES)


def unreviewed_pairs(candidates: Candidates) -> dict[str, list[tuple[Lemma, str]]]:
    """By file, the safe candidates of the lemmas that have no line and do not come from a verb."""
    paths = data_path("lexicon/cs-pl/words").glob("*.tsv")
    rows = (record.split("\t") for path in paths for _, record in read_records(path))
    reviewed = {(bare_lemma(row[0].split()[0]), row[1][0]) for row in rows}
    pairs: dict[str, list[tuple[Lemma, str]]] = {"aligned": [], "cognates": []}
    for czech in islice(candidates.czech, MOST_LEMMAS):
        if (
            czech in reviewed
            or not czech[0].islower()
            or len(czech[0]) < LEAST_LETTERS
            or DEVERBAL.search(czech[0])
        ):
            continue
        for score, polish in candidates.ranked(czech)[:1]:
            if score >= LEAST_SCORE and candidates.is_attested(czech, polish):
                pairs["aligned"].append((czech, polish))
            elif candidates.is_twin(czech, polish):
                pairs["cognates"].append((czech, polish))
    return pairs
