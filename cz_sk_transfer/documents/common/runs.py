"""Translate text that markup has cut into runs, and give each run its share of the result."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Container, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from cz_sk_transfer.documents.edits import NO_TEXT, Align, Approved, Edit, shared_ends, word_edits
from cz_sk_transfer.results import Change, Moved

_LETTER = re.compile(r"[^\W\d_]")


class Run(NamedTuple):
    """A stretch of a paragraph. One that is not editable, such as a line break, is only context."""

    text: str
    editable: bool = True


class Arrival(Edit):
    """The insertion of a word that has left another run, whose markup should follow it."""

    origin: int


class Moves(dict[int, int]):
    """For a run that is an object, the run that takes its place. Only `movable` runs can."""

    def __init__(self, movable: Container[int]) -> None:
        self.movable = movable


def run_edits(runs: Sequence[Run], align: Align, moves: Moves | None = None) -> dict[int, list[Edit]]:
    """The smallest edits, by the index of their run, that translate the runs read as one text."""
    text = "".join(run.text for run in runs)
    if not _LETTER.search(text):
        return {}
    starts = [0, *accumulate(len(run.text) for run in runs)]
    edits: dict[int, list[Edit]] = {}
    changes = [change for sentence in align(text) for change in _changes(sentence, starts, moves)]
    for change in _with_own_spaces(changes, text, set(starts)) if len(runs) > 1 else changes:
        if isinstance(change, Moved) and change.start == change.end:
            old = text[slice(*change.source)]
            if NO_TEXT.search(old):  # an object cannot leave its place
                continue
            origin = bisect_right(starts, change.source[0] + len(old) - len(old.lstrip())) - 1
            for index, offset, _ in _editable_spans(Edit(*change[:3]), runs, starts):
                arrival = Arrival(offset, offset, change.text)
                arrival.origin = origin
                edits.setdefault(index, []).append(Edit(*arrival) if origin == index else arrival)
            continue
        source = text[change.start : change.end]
        if source == change.text:
            continue
        for edit in word_edits(source, change.text):
            for index, share in _share_out(edit.shifted(change.start), runs, starts):
                old = runs[index].text[share.start : share.end]
                if old != share.text:
                    head, tail = shared_ends(old, share.text)
                    new = share.text[head : len(share.text) - tail]
                    edits.setdefault(index, []).append(Edit(share.start + head, share.end - tail, new))
    return edits


def _changes(sentence: Sequence[Change], starts: list[int], moves: Moves | None) -> Sequence[Change]:
    if moves is None or not isinstance(sentence, Approved) or not sentence.moves:
        return sentence
    wanted = {bisect_right(starts, to) - 1: bisect_right(starts, at) - 1 for to, at in sentence.moves.items()}
    if not all(index in moves.movable for index in wanted):
        return sentence
    moves.update(wanted)
    return sentence.reordered


def _with_own_spaces(changes: list[Change], text: str, cuts: set[int]) -> Iterator[Change]:
    """A word that goes from the start of a run takes the space after it, and not that of the run before."""
    for change, following in zip(changes, [*changes[1:], None], strict=False):
        start, end = change.start, change.end
        is_between_spaces = start < end and text[start] == text[end : end + 1] == " "
        is_free = following is None or following.start > end
        if not change.text and is_between_spaces and is_free and start + 1 in cuts and end not in cuts:
            yield Edit(start + 1, end + 1, "")
        else:
            yield change


def _share_out(edit: Edit, runs: Sequence[Run], starts: list[int]) -> Iterator[tuple[int, Edit]]:
    """Cut the new text where the old one was cut, so that half a word in bold stays half in bold."""
    spans = _editable_spans(edit, runs, starts)
    old = "".join(runs[index].text[start:end] for index, start, end in spans)
    new = edit.text
    head, tail = shared_ends(old, new)
    old_cut = new_cut = 0
    for index, start, end in spans:
        old_cut += end - start
        if len(old) - old_cut <= tail:
            cut = len(new) - (len(old) - old_cut)
        else:
            cut = min(old_cut, max(head, len(new) - max(tail, 1)))
        yield index, Edit(start, end, new[new_cut:cut])
        new_cut = cut


def _editable_spans(edit: Edit, runs: Sequence[Run], starts: list[int]) -> list[tuple[int, int, int]]:
    """The runs that the edit touches, each with the offsets in it. An insertion touches one."""
    first = bisect_right(starts, edit.start) - 1
    if edit.start == edit.end:
        before = bisect_right(starts, edit.start - 1) - 1
        for index in (first, before) if edit.text.endswith(" ") else (before, first):
            if 0 <= index < len(runs) and runs[index].editable:
                return [(index, edit.start - starts[index], edit.start - starts[index])]
        return []
    return [
        (
            index,
            max(edit.start, starts[index]) - starts[index],
            min(edit.end, starts[index + 1]) - starts[index],
        )
        for index in range(first, bisect_right(starts, edit.end - 1))
        if runs[index].editable and runs[index].text
    ]
