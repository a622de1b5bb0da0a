"""Translation memory: a person's translation of a sentence wins over the machine's."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from cz_sk_transfer.documents.edits import OBJECT, Align, Change, Edit, apply, word_edits
from cz_sk_transfer.documents.tmx import Pair, read_pairs
from morph.errors import FormatError
from morph.files import display_name
from morph.text import clean_form

MIN_MATCH = 75
# A unit of the memory may be a paragraph of up to this many sentences.
MAX_SENTENCES = 20
# A near match is sought among the units that share the most of a sentence's rarer words.
_CANDIDATES, _MAX_POSTINGS = 10, 5000
_PUNCTUATION = ".,;:!?…()„“\"'"


class NearMatch(NamedTuple):
    sentence: str
    percentage: int
    czech: str
    slovak: str


class Memory:
    """Human translations by their Czech text. Of two for the same text, the newer wins, or else the later."""

    def __init__(self, pairs: Iterable[Pair] = ()) -> None:
        usable = (
            pair for pair in pairs if pair.is_human and pair.czech.count(OBJECT) == pair.slovak.count(OBJECT)
        )
        self._slovak = {_key(pair.czech): pair.slovak for pair in sorted(usable, key=lambda pair: pair.date)}
        self._longest = max(map(len, self._slovak), default=0)

    @classmethod
    def load(cls, paths: Iterable[str | Path]) -> Memory:
        pairs: list[Pair] = []
        for path in paths:
            if not (found := list(read_pairs(path))):
                raise FormatError(f"{display_name(path)}: no unit has both a Czech and a Slovak text")
            pairs += found
        return cls(pairs)

    def __len__(self) -> int:
        return len(self._slovak)

    def longest_match(self, text: str, start: int, ends: Iterable[int]) -> tuple[int, str] | None:
        """The translation of the longest known span from `start` to an end, after that end's index."""
        match = None
        for index, end in enumerate(ends):
            key = _key(text[start:end])
            if len(key) > self._longest:
                break
            if key in self._slovak:
                match = index, self._slovak[key]
        return match

    def near_match(self, sentence: str, minimum: int = MIN_MATCH) -> NearMatch | None:
        """The most similar unit. The percentage is the share of characters that the two have in common."""
        key = _key(sentence)
        shared: Counter[str] = Counter()
        postings = 0
        for units in sorted((self._units_by_word.get(word, []) for word in _words(key)), key=len):
            if postings and postings + len(units) > _MAX_POSTINGS:
                break
            shared.update(units[:_MAX_POSTINGS])
            postings += len(units)
        best = None
        matcher = SequenceMatcher(b=key, autojunk=False)
        words = _words(key)
        for czech, _ in shared.most_common(_CANDIDATES):
            # Comparing characters is slow, so sentences with few words in common are ruled out first.
            if 300 * len(set(words).intersection(_words(czech))) < minimum * len(words):
                continue
            matcher.set_seq1(czech)
            if 100 * matcher.quick_ratio() >= minimum and (share := 100 * matcher.ratio()) >= minimum:
                minimum = math.floor(share) + 1
                best = NearMatch(key, math.floor(share), czech, self._slovak[czech])
        return best

    @cached_property
    def _units_by_word(self) -> dict[str, list[str]]:
        index = defaultdict(list)
        for czech in self._slovak:
            for word in _words(czech):
                index[word].append(czech)
        return index


def _key(text: str) -> str:
    """The same however the text is spaced, wrapped or composed."""
    return " ".join(map(clean_form, text.split()))


def _words(key: str) -> list[str]:
    """Only their beginnings, so that another ending still matches."""
    return list(dict.fromkeys(word.strip(_PUNCTUATION)[:5] for word in key.lower().split()))


@dataclass(frozen=True)
class WithMemory:
    """Aligns as `machine` does, except for the sentences that the memory knows."""

    machine: Align
    memory: Memory
    min_match: int = MIN_MATCH
    on_near_match: Callable[[NearMatch], None] | None = None
    on_machine_translation: Callable[[str, str], None] | None = None

    def __call__(self, text: str) -> Iterator[Sequence[Change]]:
        sentences = [sentence for sentence in self.machine(text) if sentence]
        ends = [sentence[-1].end for sentence in sentences]
        index = 0
        while index < len(sentences):
            start = sentences[index][0].start
            if match := self.memory.longest_match(text, start, ends[index : index + MAX_SENTENCES]):
                more, slovak = match
                index += more
                yield [edit.shifted(start) for edit in word_edits(text[start : ends[index]], slovak)]
            else:
                self._report(text[start : ends[index]], start, sentences[index])
                yield sentences[index]
            index += 1

    def _report(self, czech: str, start: int, changes: Sequence[Change]) -> None:
        if self.on_near_match and (match := self.memory.near_match(czech, self.min_match)):
            self.on_near_match(match)
        if self.on_machine_translation:
            edits = (Edit(change.start - start, change.end - start, change.text) for change in changes)
            self.on_machine_translation(czech, apply(czech, edits))
