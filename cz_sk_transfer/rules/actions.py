"""What a rule can do to the words that it has found, and the guards that may hold it back.

Compiled; actions.pxd has the types.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING

from cz_sk_transfer.rules.patterns import Match
from cz_sk_transfer.words import GOVERNED, INSERTED, NO_READING, REVIEWED, Government, Target, Word
from morph import Model
from morph.lemmas import bare_lemma
from morph.tags.agreement import cells
from morph.tags.positions import CASE, LENGTH, SUBPOS, VARIANT, is_open, members, overlay

if TYPE_CHECKING:
    from cz_sk_transfer.generation import Generation

Items = tuple[int, ...]
Action = Callable[[Match, "Generation"], None]
LONGEST_PHRASE = 30

_cells = lru_cache(maxsize=1 << 12)(cells)


def _words(match: Match, items: Items) -> list[Word]:
    return [word for item in items for word in match[item] if not word.is_edge]


def _shared(words: list[Word], positions: tuple[int, ...]) -> int:
    shared = -1
    for word in words:
        shared &= _cells(word.source.tag, positions)
    return shared


def agree(items: Items, positions: tuple[int, ...], wanted: bool, match: Match) -> bool:
    """On the source side."""
    return bool(_shared(_words(match, items), positions)) == wanted


def can_agree(model: Model, items: Items, positions: tuple[int, ...], wanted: bool, match: Match) -> bool:
    """The same, but the first item may be in any basic reading of its form that has its lemma and kind."""
    shared = _shared(_words(match, items[1:]), positions)
    for word in _words(match, items[:1]):
        source = word.source
        possible = _cells(source.tag, positions)
        for other in model.analyze(source.form):
            if (
                other.lemma == source.lemma
                and other.tag[SUBPOS] == source.tag[SUBPOS]
                and is_open(other.tag[VARIANT])
            ):
                possible |= _cells(other.tag, positions)
        shared &= possible
    return bool(shared) == wanted


def set_values(changes: str, items: Items, match: Match, generation: Generation) -> None:
    for word in _words(match, items):
        generation.retag(word, changes)


def copy(positions: Items, model: int, items: Items, match: Match, generation: Generation) -> None:
    for source in match[model][:1]:
        for word in _words(match, items):
            if changes := _copied(positions, source.output.tag, word.tag):
                generation.retag(word, changes)


def _copied(positions: Items, model: str, tag: str) -> str:
    """The model's other values, of those categories that it has settled and the word has at all."""
    changes = ""
    for at in positions:
        if model[at] != tag[at] and tag[at] != "-" and not is_open(model[at]):
            changes = overlay(changes or "." * LENGTH, "." * at + model[at])
    return changes


def replace(items: Items, target: Target, match: Match, generation: Generation) -> None:
    for word in _words(match, items):
        generation.retarget(word, target)


def respell(old: re.Pattern[str], new: str, items: Items, match: Match, generation: Generation) -> None:
    for word in _words(match, items):
        text = old.sub(new, word.output.text, count=1)
        generation.rewrite(word, text, word.output.origin)


def keep(items: Items, only_stem: bool, match: Match, generation: Generation) -> None:
    for word in _words(match, items):
        generation.keep(word, only_stem)


def mark(items: Items, name: str, match: Match, generation: Generation) -> None:
    for word in _words(match, items):
        word.marks = _with_mark(word.marks, name)


@lru_cache(maxsize=1 << 10)
def _with_mark(marks: frozenset[str], name: str) -> frozenset[str]:
    return marks | {name}


def doubt(items: Items, target: Target, match: Match, generation: Generation) -> None:
    for word in _words(match, items):
        word.alternatives += (target,)


def delete(items: Items, match: Match, generation: Generation) -> None:
    for word in _words(match, items):
        word.remove()


def join(items: Items, match: Match, generation: Generation) -> None:
    words = _words(match, items)
    if words:
        generation.rewrite(words[0], "".join(word.output.text for word in words), words[0].output.origin)
    for word in words[1:]:
        word.remove()


def insert(target: Target, side: int, beside: int, match: Match, generation: Generation) -> None:
    """The new word becomes the match's next item."""
    match.append([_inserted(target, side, other, generation) for other in _outermost(match[beside], side)])


def _inserted(target: Target, side: int, other: Word, generation: Generation) -> Word:
    word = Word(NO_READING)
    word.marks = frozenset([INSERTED])
    word.attach(None if other.is_edge else other, ("dep",))
    generation.create(word, target)
    word.put(side, other)
    return word


def move(items: Items, whole: bool, side: int, beside: int, match: Match, generation: Generation) -> None:
    words = _words(match, items)
    if whole:
        words = [each for word in words for each in _subtree(word)]
    for other in _outermost(match[beside], side):
        if other not in words:
            for word in words if side < 0 else reversed(words):
                word.put(side, other)


def _outermost(words: list[Word], side: int) -> list[Word]:
    """Of an item's words, the first or the last in the sentence. The item may have run leftwards."""
    return [word for word in words if (word.previous if side < 0 else word.next) not in words][:1]


def _subtree(top: Word) -> list[Word]:
    """As far as it is unbroken."""
    words = [top]
    while len(words) < LONGEST_PHRASE and words[0].previous.is_within(top):
        words.insert(0, words[0].previous)
    while len(words) < LONGEST_PHRASE and words[-1].next.is_within(top):
        words.append(words[-1].next)
    return words


def _government(items: Items, governor: int, match: Match) -> Government | None:
    """The governor's change that fits a complement, whose preposition is the item before it, if any."""
    if not match[items[-1]] or not match[governor] or GOVERNED in match[items[-1]][0].marks:
        return None
    preposition = "".join(bare_lemma(word.source.lemma) for word in _words(match, items[:-1]))
    cases = members(CASE, match[items[-1]][0].source.tag[CASE])
    changes = match[governor][0].target.government
    return next((c for c in changes if c.source_preposition == preposition and c.source_case in cases), None)


def can_govern(items: Items, governor: int, match: Match) -> bool:
    return _government(items, governor, match) is not None


def govern(items: Items, governor: int, match: Match, generation: Generation) -> None:
    change = _government(items, governor, match)
    if change is None:  # an earlier action has replaced the governor
        return
    complement, target = match[items[-1]][0], Target.fixed(change.preposition, REVIEWED)
    if change.source_preposition and change.preposition:
        replace(items[:-1], target, match, generation)
    elif change.source_preposition:
        delete(items[:-1], match, generation)
    elif change.preposition:
        match[items[-1]].append(_inserted(target, -1, _start_of_phrase(complement), generation))
    complement.marks |= {GOVERNED}
    generation.retag(complement, "." * CASE + change.case)


def _start_of_phrase(noun: Word) -> Word:
    """Its first attribute, or what modifies that."""
    case = noun.source.tag[CASE]
    first = next(
        word for word in _subtree(noun) if word.source.tag[CASE] == case or word.source.form.isdigit()
    )
    return first if first is noun else _subtree(first)[0]
