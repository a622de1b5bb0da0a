"""Translate a text format in place: only the letters that change are written anew."""

from __future__ import annotations

from collections.abc import Callable

from cz_sk_transfer.documents.common.runs import Moves, Run, run_edits
from cz_sk_transfer.documents.edits import OBJECT, Align, Edit, apply

# Writes text so that the format reads it as text.
Escape = Callable[[str], str]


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

    @property
    def last_text(self) -> str:
        return self._runs[-1].text if self._runs else ""

    def add(self, start: int, end: int, escape: Escape, text: str | None = None) -> None:
        """Add a span of the source. `text` is what it stands for, if it is an entity or the like."""
        if text := self._source[start:end] if text is None else text:
            self._spellings[len(self._runs)] = start, end, escape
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
        for index, edits in run_edits(self._runs, self._align, moves).items():
            start, end, escape = self._spellings[index]
            text = self._runs[index].text
            if len(text) == end - start:
                self._edits += (Edit(start + e.start, start + e.end, escape(e.text)) for e in edits)
            elif all(e.start == e.end and e.start in (0, len(text)) for e in edits):
                for edit in edits:  # beside an entity, which can stay as it is spelled
                    side = end if edit.start else start
                    self._edits.append(Edit(side, side, escape(edit.text)))
            else:
                self._edits.append(Edit(start, end, escape(apply(text, edits))))
        for place, other in moves.items():
            self._edits.append(Edit(*self._objects[place], self._source[slice(*self._objects[other])]))
        self._runs, self._spellings, self._objects = [], {}, {}


def in_order(edits: list[Edit]) -> list[Edit]:
    return sorted(edits, key=lambda edit: (edit.start, edit.end))


def splice(source: str, edits: list[Edit]) -> str:
    return apply(source, in_order(edits))
