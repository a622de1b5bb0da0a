"""Find a lemma's cognate: the cheapest lemma of the target language that the sound correspondences reach."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from cz_sk_transfer.guessing.sounds import (
    END,
    START,
    Sounds,
    marked,
)
from cz_sk_transfer.pair import load_pair
from morph.compiler.openfst import pynini
from morph.compiler.weights import LEMMA_FREQUENCIES, LemmaCosts, read_counts
from morph.sources import Sources, bare_lemma
from morph.tags.positions import GENDER, VARIANT

SOUNDS = Sounds(load_pair())
CLASSES = "NAVD"  # the open parts of speech
UTF8 = {"input_token_type": "utf8", "output_token_type": "utf8"}
CANDIDATES = 4
RARITY_WEIGHT = 0.08  # of two cognates, the commoner
MISMATCH_COST = 1.5
# A longer word can differ more and still be no accident.
BASE_ALLOWANCE, ALLOWANCE_PER_LETTER, MOST_ALLOWANCE = 0.9, 0.28, 3.6


class Lemma(NamedTuple):
    text: str
    part_of_speech: str


class Facts(NamedTuple):
    cost: float
    kinds: set[str]  # what a cognate shares: a verb's aspect, a noun's animacy


def open_class_lemmas(language: str) -> dict[Lemma, Facts]:
    sources = Sources.shipped(language)
    costs = LemmaCosts(read_counts(sources.files(LEMMA_FREQUENCIES)))
    lemmas: dict[Lemma, Facts] = {}
    for word in sources.words():
        tag, text = word.table.cells[0].tag, bare_lemma(word.entry.lemma)
        if tag[0] in CLASSES and tag[VARIANT] != "8" and text.isalpha():
            facts = lemmas.setdefault(Lemma(text, tag[0]), Facts(costs.of_word(word), set()))
            if tag[0] == "V":
                facts.kinds.update((word.entry.get("aspect") or "O").replace("O", "ND"))
            else:
                facts.kinds.add("animate" if tag[0] == "N" and tag[GENDER] == "M" else "other")
    return lemmas


def sound_transducer(alphabet: Iterable[str], sounds: Sounds = SOUNDS) -> pynini.Fst:
    rules = {letter: {letter: 0.0} for letter in alphabet} | sounds.correspondences
    rows = [(old, new, str(cost)) for old, found in rules.items() for new, cost in found.items()]
    return pynini.string_map(rows, **UTF8).closure().rmepsilon().arcsort("ilabel")


class CognateFinder:
    def __init__(
        self, source: dict[Lemma, Facts], target: dict[Lemma, Facts], sounds: Sounds = SOUNDS
    ) -> None:
        self._source = source
        self._target = target
        self._sounds = sounds
        alphabet = {*"".join(lemma.text for lemma in source), START, END, *CLASSES}
        self._transducer = sound_transducer(alphabet, sounds)
        strings: dict[str, list[str]] = defaultdict(list)
        for text, part_of_speech in target:
            # A rule for the end of a word drops the mark of its part of speech.
            strings[part_of_speech] += [marked(text, part_of_speech), marked(text, "")]
        self._lexicons = {
            key: pynini.string_map(found, **UTF8).minimize().arcsort("ilabel")
            for key, found in strings.items()
        }

    def find(self, lemma: Lemma) -> str | None:
        kinds = self._source[lemma].kinds
        costs = {}
        for text, cost in self._name(lemma) if lemma.text[0].isupper() else self._candidates(lemma):
            facts = self._target.get(Lemma(text, lemma.part_of_speech))
            if facts and (kinds & facts.kinds or lemma.part_of_speech == "V"):
                costs[text] = cost + RARITY_WEIGHT * facts.cost + MISMATCH_COST * (not kinds & facts.kinds)
        return min(costs, key=lambda text: (costs[text], text), default=None)

    def _name(self, lemma: Lemma) -> Iterator[tuple[str, float]]:
        """A name keeps its stem, so only its last letter may change."""
        yield lemma.text, 0.0
        respelled = self._sounds.cognate(*lemma)
        if respelled[:-1] == lemma.text[:-1]:
            yield respelled, 1.0

    def _candidates(self, lemma: Lemma) -> Iterator[tuple[str, float]]:
        word = marked(*lemma)
        allowance = min(BASE_ALLOWANCE + ALLOWANCE_PER_LETTER * len(lemma.text), MOST_ALLOWANCE)
        lattice = pynini.compose(pynini.accep(word, token_type="utf8"), self._transducer)
        reached = pynini.compose(lattice, self._lexicons[lemma.part_of_speech])
        if not reached.num_states():
            return
        least = self._sounds.cheapest_path(word)[0]
        best = pynini.shortestpath(reached.project("output").rmepsilon(), nshortest=CANDIDATES, unique=True)
        found: dict[str, float] = {}
        for _, text, weight in best.paths(**UTF8).items():
            text = text[1:].rpartition(END)[0]
            found[text] = min(float(weight), found.get(text, float("inf")))
        yield from ((text, cost) for text, cost in found.items() if cost - least <= allowance)
