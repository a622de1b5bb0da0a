"""Translate a text format in place: only the letters that change are written anew."""

from __future__ import annotations

from collections.abc import Callable

from cz_sk_transfer.documents.edits import Align, Edit, apply
from cz_sk_transfer.documents.runs import Run, run_edits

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

    @property
    def last_character(self) -> str:
        return self._runs[-1].text[-1] if self._runs else ""

    def add(self, start: int, end: int, escape: Escape, text: str | None = None) -> None:
        """Add a span of the source. `text` is what it stands for, if it is an entity or the like."""
        if text := self._source[start:end] if text is None else text:
            self._spellings[len(self._runs)] = start, end, escape
            self._runs.append(Run(text))

    def add_context(self, text: str) -> None:
        """Add what the translator should see here, but cannot change."""
        self._runs.append(Run(text, editable=False))

    def finish(self) -> None:
        """Translate what has been added, and start the next paragraph."""
        for index, edits in run_edits(self._runs, self._align).items():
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
        self._runs, self._spellings = [], {}


def splice(source: str, edits: list[Edit]) -> str:
    return apply(source, sorted(edits, key=lambda edit: (edit.start, edit.end)))
