"""Turn the frames of verbs into the frames of their adjectives."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TypeVar

from morph.valency.brief import SE, Entry
from morph.valency.frames import Frame
from morph.valency.marks import OBJECT_CASES, SUBJECT, infinitive
from morph.valency.patterns import KINDS, PASSIVE
from morph.valency.verbs import Classifier, Verb

ACCUSATIVE = 4
VERB, UNDERIVED = "verb", "underived"

T = TypeVar("T")


@dataclass(frozen=True)
class Word(Entry):
    """An entry with its origin."""

    kind: str  # verb, processual, resultative, passive or underived
    verbs: tuple[Verb, ...] = ()  # the verb itself, or those that the adjective comes from


@dataclass(frozen=True)
class Derivation:
    """The adjectives of a verb lexicon, and what became of its verbs."""

    adjectives: tuple[Word, ...]
    verbs: tuple[Word, ...]
    skipped: dict[str, str]  # the cause, for each headword that gave no adjective
    unused_overrides: tuple[str, ...]  # headwords that the verb lexicon lacks

    @property
    def guessed(self) -> dict[str, Verb]:
        return {verb.lemma: verb for word in self.verbs for verb in word.verbs if verb.guessed_from}

    def count_kinds(self) -> dict[str, int]:
        return {kind: sum(adjective.kind == kind for adjective in self.adjectives) for kind in KINDS}

    def count_patterns(self) -> Counter[str | None]:
        """Verbs by pattern. A verb counts once, however many entries it has."""
        pairs = _distinct((verb.lemma, verb.pattern) for word in self.verbs for verb in word.verbs)
        return Counter(pattern for _, pattern in pairs)


def derive_adjectives(entries: Iterable[Entry], classifier: Classifier) -> Derivation:
    """Adjectives come in the order of their verbs, and each verb's in the order of KINDS."""
    verbs: list[Word] = []
    adjectives: list[Word] = []
    skipped = {}
    for lemma, variants in _group(entries).items():
        made: list[Word] = []
        for reflexive, frames in variants.items():
            verb = classifier.classify(lemma, reflexive)
            word = Word(lemma, reflexive, _distinct(frames), VERB, (verb,) if verb else ())
            if verb is None:
                skipped[word.headword] = "it ends like no infinitive"
                continue
            verbs.append(word)
            own = list(_adjectives(verb, word.frames))
            if not own:
                skipped[word.headword] = "it makes no adjective"
            made += own
        adjectives += sorted(made, key=lambda adjective: KINDS.index(adjective.kind))
    names = {name for word in verbs for name in (word.headword, word.lemma, infinitive(word.lemma))}
    unused = tuple(name for name in classifier.overridden if name not in names)
    return Derivation(_merge(adjectives), tuple(verbs), skipped, unused)


def _group(entries: Iterable[Entry]) -> dict[str, dict[str | None, list[Frame]]]:
    grouped: dict[str, dict[str | None, list[Frame]]] = {}
    for entry in entries:
        grouped.setdefault(entry.lemma, {}).setdefault(entry.reflexive, []).extend(entry.frames)
    return grouped


def _adjectives(verb: Verb, frames: tuple[Frame, ...]) -> Iterator[Word]:
    for kind, lemmas in verb.adjectives.items():
        reflexive, kept = (
            (None, _passive_frames(verb, frames)) if kind == PASSIVE else (verb.reflexive, frames)
        )
        if kept:
            yield from (Word(lemma, reflexive, kept, kind, (verb,)) for lemma in lemmas)


def _passive_frames(verb: Verb, frames: tuple[Frame, ...]) -> tuple[Frame, ...]:
    if verb.exception == SUBJECT:
        return frames
    cases = [] if verb.reflexive == SE else [ACCUSATIVE]
    if verb.exception in OBJECT_CASES:
        cases.append(OBJECT_CASES[verb.exception])
    remainders = (_without_object(frame, cases) for frame in frames)
    return _distinct(frame for frame in remainders if frame is not None)


def _without_object(frame: Frame, cases: list[int]) -> Frame | None:
    """The frame without its first slot in one of the cases and with no preposition, if it has one."""
    for case in cases:
        for index, slot in enumerate(frame):
            if slot.case == case and slot.preposition is None:
                return frame[:index] + frame[index + 1 :]
    return None


def _merge(adjectives: Iterable[Word]) -> tuple[Word, ...]:
    """One entry for each headword, where several verbs (péci, péct) or entries make the same."""
    merged: dict[str, Word] = {}
    for word in adjectives:
        if first := merged.get(word.headword):
            frames, verbs = _distinct(first.frames + word.frames), _distinct(first.verbs + word.verbs)
            word = Word(first.lemma, first.reflexive, frames, first.kind, verbs)
        merged[word.headword] = word
    return tuple(merged.values())


def _distinct(items: Iterable[T]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(items))
