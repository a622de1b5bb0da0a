"""Changes to a text, and what documents need of a translator."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from os.path import commonprefix
from typing import NamedTuple

from cz_sk_transfer.message_syntax import ASIDE, OBJECT
from cz_sk_transfer.results import Change

__all__ = ["ASIDE", "NO_TEXT", "OBJECT", "Align", "Approved", "Edit", "shared_ends", "word_edits"]

NO_TEXT = re.compile(f"[{OBJECT}{ASIDE}]")
_FIXED_SPACES = ("\u00a0", "\u202f", "\u2009")
MIN_MATCH = 75  # per cent, from which an approved sentence is offered for another

_CHUNK = re.compile(r"\S+")
_WORD_CORE = re.compile(r"\w(?:.*[\w\u0300-\u036f])?")
_LINE = re.compile(r"[^\r\n]+")
_LINE_END = re.compile(r"[\r\n]")
# Two words are paired only if their positions differ by no more than this and the lengths' difference.
_MAX_DRIFT = 8


class Edit(NamedTuple):
    start: int
    end: int
    text: str

    def shifted(self, offset: int) -> Edit:
        return Edit(self.start + offset, self.end + offset, self.text)


class Approved(list[Change]):
    """The changes of a sentence that a person has translated.

    If that person put its objects in another order, `moves` has, by an object's offset, the offset of the one
    that takes its place. `reordered` then holds the person's changes, and the list itself the machine's, for
    formats that cannot move an object.
    """

    span: tuple[int, int]
    moves: dict[int, int]
    reordered: list[Edit]


# From a text to the changes of each of its sentences, in order and never overlapping.
Align = Callable[[str], Iterable[Sequence[Change]]]


def shared_ends(source: str, target: str) -> tuple[int, int]:
    """How many characters the two share at the start and, of the rest, at the end."""
    head = len(commonprefix([source, target]))
    return head, len(commonprefix([source[head:][::-1], target[head:][::-1]]))


def word_edits(source: str, target: str) -> list[Edit]:
    """Edits that turn `source` into `target` word by word, and leave its line ends and objects in place.

    What is attached to a word of the source, such as markup, thus stays with its counterpart.
    """
    sources, targets = NO_TEXT.split(source), NO_TEXT.split(target)
    if len(sources) != len(targets):
        return []
    edits, offset = [], 0
    for old, new in zip(sources, targets, strict=True):
        if old != new:
            edits += [edit.shifted(offset) for edit in _chunk_edits(old, new)]
        offset += len(old) + 1
    return edits


def _chunk_edits(source: str, target: str) -> Iterator[Edit]:
    old, new = list(_CHUNK.finditer(source)), target.split()
    if not old or not new:
        first, *others = [line.span() for line in _LINE.finditer(source)] or [(0, 0)]
        yield Edit(*first, _LINE_END.sub("", target))
        yield from (Edit(*line, "") for line in others)
        return
    if _LINE_END.search(target, len(target.rstrip())):  # carried over from the source, which keeps its own
        target = target.rstrip()
    done = old[0].start()
    gaps = (gap if gap in _FIXED_SPACES else " " for gap in _CHUNK.split(target))
    if not _LINE_END.search(source, 0, done):
        yield from _outer_gap(source, 0, done, target[0])
    is_first = True
    line_has_word = False
    for index, word in _pair_words([chunk[0] for chunk in old], new):
        gap = next(gaps) if word else " "
        was_first, is_first = is_first, is_first and not word
        if index is None:
            yield Edit(done, done, gap + word if line_has_word else f"{word} ")
            continue
        start, end = old[index].span()
        if gap != " " and not was_first and source[done:start] == " ":
            yield Edit(done, start, gap)
        line_has_word = line_has_word and not _LINE_END.search(source, done, start)
        if word:
            yield from (edit.shifted(start) for edit in _core_edits(old[index][0], word))
            line_has_word = True
        else:  # a dropped word takes one of its gaps along
            following = old[index + 1].start() if index + 1 < len(old) else end
            if line_has_word:
                start = done
            elif not _LINE_END.search(source, end, following):
                end = following
            yield Edit(start, end, "")
        done = end
    last = old[-1].end()
    if not _LINE_END.search(source, last):
        yield from _outer_gap(source, last, len(source), target[-1])


def _outer_gap(source: str, start: int, end: int, wanted: str) -> Iterator[Edit]:
    """The space before the first word or after the last. `wanted` is the target's character there."""
    if wanted in _FIXED_SPACES and source[start:end] in ("", " "):
        yield Edit(start, end, wanted)
    elif source[start:end].isspace() != wanted.isspace():
        yield Edit(start, end, "" if start < end else " ")


def _core_edits(source: str, target: str) -> Iterator[Edit]:
    """A word and the punctuation around it change apart, since markup often ends between them."""
    old, new = _WORD_CORE.search(source), _WORD_CORE.search(target)
    if not old or not new:
        parts = [Edit(0, len(source), target)]
    else:
        parts = [
            Edit(0, old.start(), target[: new.start()]),
            Edit(*old.span(), new[0]),
            Edit(old.end(), len(source), target[new.end() :]),
        ]
    return (part for part in parts if source[part.start : part.end] != part.text)


def _pair_words(old: list[str], new: list[str]) -> list[tuple[int | None, str]]:
    """Pair the words in order so that the pairs look most alike, as related languages allow.

    A pair is an index into `old` (None for an added word) and a word of `new` ("" for a dropped one).
    """
    if len(old) == len(new) == 1:
        return [(0, new[0])]
    old_grams, new_grams = [_bigrams(word) for word in old], [_bigrams(word) for word in new]
    drift = _MAX_DRIFT + abs(len(old) - len(new))
    # For the first i old and j new words: the best score, and the step that led to it.
    best = {(0, 0): (0.0, 0, 0)}
    for i in range(len(old) + 1):
        for j in range(max(0, i - drift), min(len(new), i + drift) + 1):
            steps = [(best[i - a, j - b][0], a, b) for a, b in ((1, 0), (0, 1)) if (i - a, j - b) in best]
            if i and j:
                first, second = old_grams[i - 1], new_grams[j - 1]
                likeness = len(first & second) / len(first | second)
                steps.append((best[i - 1, j - 1][0] + 0.1 + likeness, 1, 1))
            if steps:
                best[i, j] = max(steps)
    pairs: list[tuple[int | None, str]] = []
    i, j = len(old), len(new)
    while i or j:
        _, a, b = best[i, j]
        i, j = i - a, j - b
        pairs.append((i if a else None, new[j] if b else ""))
    return pairs[::-1]


def _bigrams(word: str) -> set[str]:
    padded = f" {word.lower()} "
    return {padded[i : i + 2] for i in range(len(padded) - 1)}
