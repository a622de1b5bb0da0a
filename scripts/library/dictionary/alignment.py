"""Lemma pairs from parallel text: legislation, and the message catalogues of translated software."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from translate.storage.mo import mofile

import morph
from morph.files import read_lines
from morph.lemmas import bare_lemma
from scripts.library.dictionary.cognates import Lemma

MOST_WORDS = 25  # content words; longer segments link too much by chance
LEAST_DICE = 0.35
LEAST_LINKS = 4
LEAST_AGAINST_COGNATE = 15
LEAST_SHARE = 0.6
ACCELERATOR = re.compile(r"[~_&](?=\w)")


def line_pairs(folder: Path) -> Iterator[tuple[str, str]]:
    for czech in sorted(folder.glob("*.cs")):
        yield from zip(read_lines(czech), read_lines(czech.with_suffix(".sk")), strict=True)


def catalogue_pairs(root: Path) -> Iterator[tuple[str, str]]:
    """The translations of each message that a catalogue under `root` has in both languages."""
    for czech in sorted(root.rglob("cs/LC_MESSAGES/*.mo")):
        slovak = czech.parents[2] / "sk/LC_MESSAGES" / czech.name
        if slovak.exists():
            left, right = _messages(czech), _messages(slovak)
            yield from ((left[key], right[key]) for key in left if key in right)


def _messages(path: Path) -> dict[tuple[str, str], str]:
    units = mofile.parsefile(str(path)).units  # type: ignore[no-untyped-call]
    return {
        (unit.getcontext(), str(unit.source)): ACCELERATOR.sub("", str(unit.target))
        for unit in units
        if unit.source
    }


def _content_lemmas(model: morph.Model, text: str) -> list[Lemma]:
    tokens = (token for sentence in model.tag(text) for token in sentence)
    known = (
        t
        for t in tokens
        if t.source == "lexicon" and t.tag[0] in "NAVD" and t.lemma.islower() and t.tag[-1] != "8"
    )
    return list(dict.fromkeys(Lemma(bare_lemma(token.lemma), token.tag[0]) for token in known))


def link_counts(pairs: Iterable[tuple[str, str]]) -> dict[Lemma, Counter[str]]:
    """Competitive linking: in each segment, the best associated pair of lemmas is linked first."""
    czech, slovak = morph.load("cs"), morph.load("sk")
    segments = [
        (_content_lemmas(czech, left), _content_lemmas(slovak, right)) for left, right in dict.fromkeys(pairs)
    ]
    segments = [(left, right) for left, right in segments if len(left) <= MOST_WORDS]
    czech_counts = Counter(lemma for left, _ in segments for lemma in left)
    slovak_counts = Counter(lemma for _, right in segments for lemma in right)
    together = Counter(pair for segment in segments for pair in _possible_links(*segment))

    def dice(pair: tuple[Lemma, Lemma]) -> float:
        return 2 * together[pair] / (czech_counts[pair[0]] + slovak_counts[pair[1]])

    links: dict[Lemma, Counter[str]] = defaultdict(Counter)
    for segment in segments:
        left, right = map(set, segment)
        for pair in sorted(_possible_links(*segment), key=dice, reverse=True):
            if pair[0] in left and pair[1] in right and dice(pair) >= LEAST_DICE:
                links[pair[0]][pair[1].text] += 1
                left.remove(pair[0])
                right.remove(pair[1])
        for lemma in left:
            links[lemma][""] += 1
    return links


def _possible_links(left: list[Lemma], right: list[Lemma]) -> list[tuple[Lemma, Lemma]]:
    return [
        (czech, slovak) for czech in left for slovak in right if czech.part_of_speech == slovak.part_of_speech
    ]


def aligned_lemma(links: Counter[str], cognate: str | None) -> str | None:
    """The lemma that translators mostly chose. Displacing a cognate takes more links, and none to it."""
    (best, count), *_ = links.most_common(1) or [("", 0)]
    if cognate and cognate != best and (links[cognate] or count < LEAST_AGAINST_COGNATE):
        return None
    return best if best and count >= max(LEAST_LINKS, LEAST_SHARE * links.total()) else None
