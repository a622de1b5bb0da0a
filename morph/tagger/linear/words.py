# cython: infer_types=True
"""A word's readings as numbers, made once for each form. words.pxd gives Cython the types."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from morph.hints import untrack
from morph.reading import LEXICON, Reading
from morph.tagger.linear.bits import REFLEXIVE_MARK, VERB_BITS
from morph.tagger.linear.codes import TagCode, code_of, text_hash
from morph.tagger.linear.frame_index import FrameIndex

LONGEST_CACHED = 40
# A lemma that costs this much more than the word's best is ignored when its neighbours look at the word.
IMPLAUSIBLE = 3.5
SMALL, CAPITALISED, CAPITALS, DIGITS, SYMBOL, MIXED = range(1, 7)
# Marks that may end a clause. Any other, such as a quotation mark or a hyphen, may stand in a phrase.
STOPS = frozenset(",;:!?()–—")


class Candidate:
    """A reading. Its costs are steps above the word's best reading, in all and for the lemma alone."""

    __slots__ = (
        "as_name",
        "code",
        "cost",
        "excess",
        "frames",
        "is_name",
        "lemma",
        "lemma_cost",
        "prefix",
        "reading",
        "reflexive_frames",
        "tag",
        "tag_cost",
    )
    reading: Reading
    as_name: Reading  # inside a sentence: the name that has the same tag (Písek), or else the same reading
    code: TagCode
    tag: int
    lemma: int
    excess: float
    cost: int
    lemma_cost: int
    tag_cost: int
    is_name: bool
    prefix: int
    frames: int
    reflexive_frames: int  # the same, where the clause has se or si


class Word:
    """The candidates of a form, with what holds whichever of them is chosen."""

    def __init__(self, readings: list[Reading], frames: FrameIndex) -> None:
        self.read(readings, frames)

    def read(self, readings: list[Reading], frames: FrameIndex) -> int:
        first = readings[0]
        lower = first.form.lower()
        self.form = text_hash(lower, 0)
        self.ending1 = text_hash(lower, len(lower) - 1)
        self.ending2 = text_hash(lower, len(lower) - 2)
        self.ending3 = text_hash(lower, len(lower) - 3)
        self.initial = ord(lower[0]) if lower else 0
        self.shape = _shape(first.form, lower)
        self.is_known = first.source == LEXICON
        self.rarity = int(min(first.weight / 3, 7.0) if self.is_known else 8.0)
        self.noun_cells = self.attribute_cells = 0
        self.cases = self.roles = self.kinds = self.verb_pairs = 0
        candidates: list[Candidate] = []
        for reading in readings:
            self.add(candidates, reading, first.weight, frames)
        if self.shape == CAPITALISED:
            _find_names(candidates)
        self.candidates = tuple(candidates)
        untrack(self.candidates)
        untrack(self)
        self.best = self.candidates[0]
        self.is_comma = first.form == ","
        self.is_stop = self.best.code.is_punctuation and first.form in STOPS
        self.ambiguity = (self.kinds * 131 + self.cases) & 0x7FFFFFFF
        return 0

    def add(self, candidates: list[Candidate], reading: Reading, least: float, frames: FrameIndex) -> int:
        code = code_of(reading.tag)
        new = Candidate.__new__(Candidate)
        new.reading = new.as_name = reading
        new.code = code
        new.tag = self.form if code.is_punctuation else code.tag
        untrack(new)
        twin = _twin(candidates, reading.lemma, code.is_verb)
        if twin is None:
            _read_lemma(new, frames)
        else:
            new.lemma, new.prefix, new.is_name = twin.lemma, twin.prefix, twin.is_name
            new.frames, new.reflexive_frames = twin.frames, twin.reflexive_frames
        new.excess = lemma_excess = reading.weight - least
        for old in candidates:
            if old.lemma == new.lemma and old.code.pos == code.pos:
                lemma_excess = old.excess
                break
        new.cost = _step(new.excess)
        new.lemma_cost = _step(lemma_excess)
        new.tag_cost = _step(new.excess - lemma_excess)
        candidates.append(new)
        if lemma_excess < IMPLAUSIBLE:
            self.roles |= 1 << code.role
            self.kinds |= 1 << code.subpos % 23
            self.cases |= code.cases
            if code.is_finite or code.is_passive:
                self.verb_pairs |= code.pairs
            if code.is_head:
                self.noun_cells |= code.cells
            if code.is_attribute:
                self.attribute_cells |= code.cells
        return 0


class WordMaker:
    """Makes the words that search works on, and remembers the frequent ones."""

    def __init__(self, analyze: Callable[[str], list[Reading]], frames: FrameIndex, cache_size: int) -> None:
        self.analyze = analyze
        self.frames = frames
        self.cache: dict[str, Word] = {}
        self.cache_size = cache_size

    def of_forms(self, forms: Sequence[str]) -> list[Word]:
        words = []
        for form in forms:
            word = self.cache.get(form)
            if word is None:
                word = Word.__new__(Word)
                word.read(self.analyze(form), self.frames)
                if len(self.cache) >= self.cache_size:
                    self.cache.clear()
                if len(form) <= LONGEST_CACHED:
                    self.cache[form] = word
            words.append(word)
        return words

    def of_lattice(self, lattice: list[list[Reading]]) -> list[Word]:
        return [Word(readings, self.frames) for readings in lattice]


def _twin(candidates: list[Candidate], lemma: str, is_verb: bool) -> Candidate | None:
    """An earlier candidate for which `_read_lemma` has done the same work."""
    for old in candidates:
        if old.code.is_verb == is_verb and old.reading.lemma == lemma:
            return old
    return None


def _read_lemma(new: Candidate, frames: FrameIndex) -> int:
    lemma, is_verb = new.reading.lemma, new.code.is_verb
    new.lemma = text_hash(lemma, 0)
    new.prefix = text_hash(lemma[:2], 0) if is_verb else 0
    new.is_name = len(lemma) > 0 and lemma[0].isupper()
    if "-" in lemma:
        lemma = lemma.partition("-")[0]
    new.frames = frames.get(lemma, 0)
    if (new.frames & VERB_BITS != 0) != is_verb:  # the noun stát has not the verb's
        new.frames = 0
    new.reflexive_frames = frames.get(lemma + REFLEXIVE_MARK, new.frames) if is_verb else new.frames
    return 0


def _find_names(candidates: list[Candidate]) -> int:
    for name in candidates:
        if name.is_name and name.reading.source == LEXICON:
            for other in candidates:
                if other.tag == name.tag and other.reading.lemma == name.reading.lemma.lower():
                    other.as_name = name.reading
    return 0


def _step(cost: float) -> int:
    if cost < 0.05:
        return 0
    step = int(1 + cost * 1.5 if cost < 2 else 3 + cost / 1.5)
    return min(step, 9)


def _shape(form: str, lower: str) -> int:
    if not form.isalpha():
        return DIGITS if form.isdigit() else MIXED if len(form) > 1 else SYMBOL
    if form == lower:
        return SMALL
    return CAPITALS if form.isupper() and len(form) > 1 else CAPITALISED


# What stands before and after a sentence.
EDGE = Word([Reading("", "", "")], FrameIndex(""))
