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

from cz_sk_transfer.documents.catalogues.tmx import Pair, read_pairs
from cz_sk_transfer.documents.edits import (
    ASIDE,
    MIN_MATCH,
    NO_TEXT,
    OBJECT,
    Align,
    Approved,
    Edit,
    word_edits,
)
from cz_sk_transfer.locales import Direction
from cz_sk_transfer.results import Change, apply
from morph.errors import FormatError
from morph.files import display_name
from morph.text import clean_form

# A unit of the memory may be a paragraph of up to this many sentences.
MAX_SENTENCES = 20
# A near match is sought among the units that share the most of a sentence's rarer words.
_CANDIDATES, _MAX_POSTINGS = 10, 5000
_PUNCTUATION = ".,;:!?…()„“\"'"


class NearMatch(NamedTuple):
    sentence: str
    percentage: int
    source: str
    target: str


class Memory:
    """Human translations by their source text. Of two for one text, the newer wins, or else the later."""

    def __init__(self, pairs: Iterable[Pair] = ()) -> None:
        usable = (
            pair for pair in pairs if pair.is_human and pair.source.count(OBJECT) == pair.target.count(OBJECT)
        )
        self._units = {_key(pair.source): pair for pair in sorted(usable, key=lambda pair: pair.date)}
        self._longest = max(map(len, self._units), default=0)

    @classmethod
    def load(cls, paths: Iterable[str | Path], direction: Direction) -> Memory:
        pairs: list[Pair] = []
        for path in paths:
            if not (found := list(read_pairs(path, direction))):
                names = f"a {direction.source.name} and a {direction.target.name}"
                raise FormatError(f"{display_name(path)}: no unit has both {names} text")
            pairs += found
        return cls(pairs)

    def __len__(self) -> int:
        return len(self._units)

    def longest_match(self, text: str, start: int, ends: Iterable[int]) -> tuple[int, Pair] | None:
        """The unit for the longest known span from `start` to an end, after that end's index."""
        match = None
        for index, end in enumerate(ends):
            key = _key(text[start:end])
            if len(key) > self._longest:
                break
            if unit := self._units.get(key) or self._units.get(_key(text[start:end].replace(ASIDE, " "))):
                match = index, unit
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
        for known, _ in shared.most_common(_CANDIDATES):
            # Comparing characters is slow, so sentences with few words in common are ruled out first.
            if 300 * len(set(words).intersection(_words(known))) < minimum * len(words):
                continue
            matcher.set_seq1(known)
            if 100 * matcher.quick_ratio() >= minimum and (share := 100 * matcher.ratio()) >= minimum:
                minimum = math.floor(share) + 1
                best = NearMatch(key, math.floor(share), known, self._units[known].target)
        return best

    @cached_property
    def _units_by_word(self) -> dict[str, list[str]]:
        index = defaultdict(list)
        for known in self._units:
            for word in _words(known):
                index[word].append(known)
        return index


def _key(text: str) -> str:
    """The same however the text is spaced, wrapped or composed."""
    return " ".join(map(clean_form, text.replace(ASIDE, OBJECT).split()))


def _words(key: str) -> list[str]:
    """Only their beginnings, so that another ending still matches."""
    return list(dict.fromkeys(word.strip(_PUNCTUATION)[:5] for word in key.lower().split()))


def _approved(text: str, start: int, end: int, unit: Pair, machine: list[Change]) -> Approved:
    source = text[start:end]
    if len(NO_TEXT.findall(source)) != unit.source.count(OBJECT):
        source = source.replace(ASIDE, " ")
    edits = [edit.shifted(start) for edit in word_edits(source, unit.target)]
    objects = [start + found.start() for found in NO_TEXT.finditer(source)]
    approved = Approved(machine if unit.order else edits)
    approved.span, approved.reordered = (start, end), edits
    approved.moves = {objects[to]: objects[at] for to, at in enumerate(unit.order) if to != at}
    return approved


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
                more, unit = match
                machine = [change for sentence in sentences[index : index + more + 1] for change in sentence]
                index += more
                yield _approved(text, start, ends[index], unit, machine)
            else:
                self._report(text[start : ends[index]], start, sentences[index])
                yield sentences[index]
            index += 1

    def _report(self, known: str, start: int, changes: Sequence[Change]) -> None:
        if self.on_near_match and (match := self.memory.near_match(known, self.min_match)):
            self.on_near_match(match)
        if self.on_machine_translation:
            edits = (Edit(change.start - start, change.end - start, change.text) for change in changes)
            self.on_machine_translation(known, apply(known, edits))
