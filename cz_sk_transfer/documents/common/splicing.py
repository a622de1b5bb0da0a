"""Translate a text format in place: only the letters that change are written anew."""

from __future__ import annotations

from collections.abc import Callable
from itertools import takewhile

from cz_sk_transfer.documents.common.runs import Arrival, Moves, Run, run_edits
from cz_sk_transfer.documents.edits import OBJECT, Align, Edit
from cz_sk_transfer.results import apply

# Writes text so that the format reads it as text.
Escape = Callable[[str], str]
# The markup that opens and closes each inline element around a text, the outermost first.
Style = tuple[tuple[str, str], ...]


class Passage:
    """A paragraph being read: its runs, and where the source spells each of them."""

    def __init__(self, source: str, align: Align, edits: list[Edit]) -> None:
        """Edits to the source are added to `edits`, which all passages of a document share."""
        self._source = source
        self._align = align
        self._edits = edits
        self._runs: list[Run] = []
        self._spellings: dict[int, tuple[int, int, Escape]] = {}
        self._objects: dict[int, tuple[int, int]] = {}
        self.style: Style = ()  # of what is added next
        self._styles: dict[int, Style] = {}

    @property
    def last_text(self) -> str:
        return self._runs[-1].text if self._runs else ""

    def add(self, start: int, end: int, escape: Escape, text: str | None = None) -> None:
        """Add a span of the source. `text` is what it stands for, if it is an entity or the like."""
        if text := self._source[start:end] if text is None else text:
            self._spellings[len(self._runs)] = start, end, escape
            self._styles[len(self._runs)] = self.style
            self._runs.append(Run(text))

    def add_context(self, text: str) -> None:
        """Add what the translator should see here, but cannot change."""
        self._runs.append(Run(text, editable=False))

    def locate_object(self, start: int, end: int) -> None:
        """Say where the source spells the object that was added last, which lets a memory move it."""
        if self.last_text == OBJECT:
            self._objects[len(self._runs) - 1] = start, end

    def finish(self) -> None:
        """Translate what has been added, and start the next paragraph."""
        moves = Moves(self._objects)
        changes = run_edits(self._runs, self._align, moves)
        origins = {edit.origin for edits in changes.values() for edit in edits if isinstance(edit, Arrival)}
        for index, edits in changes.items():
            start, end, escape = self._spellings[index]
            text = self._runs[index].text
            if index in origins and not apply(text, edits):
                self._edits.append(self._removal(start, end, self._styles[index]))
            elif len(text) == end - start:
                self._edits += (
                    self._arrival(edit, index)
                    if isinstance(edit, Arrival)
                    else Edit(start + edit.start, start + edit.end, escape(edit.text))
                    for edit in edits
                )
            elif all(e.start == e.end and e.start in (0, len(text)) for e in edits):
                for edit in edits:  # beside an entity, which can stay as it is spelled
                    side = end if edit.start else start
                    self._edits.append(Edit(side, side, escape(edit.text)))
            else:
                self._edits.append(Edit(start, end, escape(apply(text, edits))))
        for place, other in moves.items():
            self._edits.append(Edit(*self._objects[place], self._source[slice(*self._objects[other])]))
        self._runs, self._spellings, self._objects, self._styles = [], {}, {}, {}

    def _removal(self, start: int, end: int, style: Style) -> Edit:
        """A run that has moved away takes along the markup that held nothing else."""
        for opening, closing in reversed(style):
            if self._source.endswith(opening, 0, start) and self._source.startswith(closing, end):
                start, end = start - len(opening), end + len(closing)
        return Edit(start, end, "")

    def _arrival(self, arrival: Arrival, index: int) -> Edit:
        start, _, escape = self._spellings[index]
        position, here, own = start + arrival.start, self._styles[index], self._styles.get(arrival.origin, ())
        shared = len(list(takewhile(lambda pair: pair[0] == pair[1], zip(here, own, strict=False))))
        lead, word, trail = arrival.text.partition(arrival.text.strip() or " ")
        opening, closing = _tags(own[shared:])
        text = lead + opening + escape(word) + closing + trail
        opening, closing = _tags(here[shared:])
        if self._source.startswith(closing, position):
            position += len(closing)
        elif self._source.endswith(opening, 0, position):
            position -= len(opening)
        else:
            text = closing + text + opening
        return Edit(position, position, text)


def _tags(style: Style) -> tuple[str, str]:
    return "".join(opening for opening, _ in style), "".join(closing for _, closing in reversed(style))


def in_order(edits: list[Edit]) -> list[Edit]:
    return sorted(edits, key=lambda edit: (edit.start, edit.end))


def splice(source: str, edits: list[Edit]) -> str:
    return apply(source, in_order(edits))
