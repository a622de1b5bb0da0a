"""A page with the source and its translation side by side, and the places to check."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from html import escape
from typing import BinaryIO

from cz_sk_transfer.documents.edits import NO_TEXT, Approved, Edit
from cz_sk_transfer.locales import Direction
from cz_sk_transfer.results import Change, Doubt
from cz_sk_transfer.words import FOREIGN
from morph.files import atomic_write

_REASONS = {
    "reading": "it can be read in another way",
    "sense": "it has several senses",
    "cognate": "translated by its likeness",
    "guess": "not in the dictionary",
}
_HEAD = """<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Translation review</title>
<style>
:root { color-scheme: light dark }
body { font: 1rem/1.5 system-ui, sans-serif; margin: 1.5rem auto; padding: 0 1rem; max-width: 90rem }
table { border-collapse: collapse; table-layout: fixed; width: 100%; margin-top: 1rem }
th, td { border-bottom: 1px solid #8884; padding: .4rem .6rem; text-align: left; vertical-align: top;
  overflow-wrap: anywhere }
thead th { position: sticky; top: 0; background: Canvas }
tbody th { background: #8882 }
td:last-child { font-size: .875rem }
td p { margin: 0 }
mark { background: #ffe08a; color: #000; border-radius: .2em }
#doubtful:checked ~ table .sure { display: none }
</style>
<h1>Translation review</h1>
<input type="checkbox" id="doubtful"> <label for="doubtful">Show only the sentences to check</label>
<table>
"""


def described(text: str, doubt: Doubt) -> str:
    others = f"; perhaps {', '.join(doubt.alternatives)}" if doubt.alternatives else ""
    words = f"'{text[doubt.start : doubt.end]}': {_REASONS.get(doubt.reason, doubt.reason)}{others}"
    return " ".join(words.split())


class Review:
    """Rows are written as they come, so memory stays flat."""

    def __init__(self, stream: BinaryIO, direction: Direction) -> None:
        self._stream = stream
        self._direction = direction
        self._sentences = self._doubtful = 0

    @classmethod
    @contextmanager
    def written_to(cls, path: str, direction: Direction) -> Iterator[Review]:
        with atomic_write(path) as stream:
            review = cls(stream, direction)
            review._write(
                f"{_HEAD}<thead><tr><th>{direction.source.name}<th>{direction.target.name}<th>To check<tbody>"
            )
            yield review
            review._write(
                f"</table>\n<p>Sentences to check: {review._doubtful} of {review._sentences}.</p>\n</html>"
            )

    def begin(self, name: str) -> None:
        self._write(f'<tr><th colspan="3">{escape(name)}')

    def add(self, text: str, sentence: Sequence[Change], doubts: Sequence[Doubt]) -> None:
        remarks = [described(text, doubt) for doubt in doubts]
        if isinstance(sentence, Approved):
            (start, end), sentence, remarks = sentence.span, sentence.reordered, ["From the memory"]
        elif sentence:
            start, end = sentence[0].start, sentence[-1].end
            remarks += [f"Not {self._direction.source.name}; left alone"] * (
                getattr(sentence[0], "origin", "") == FOREIGN
            )
        else:
            return
        self._sentences += 1
        self._doubtful += bool(doubts)
        unchanged = [Edit(change.start, change.end, text[change.start : change.end]) for change in sentence]
        cells = (
            f'<td lang="{locale.code}">{_highlighted(text, start, end, changes, doubts)}'
            for locale, changes in zip(self._direction, (unchanged, sentence), strict=True)
        )
        row = "<tr>" if doubts else '<tr class="sure">'
        self._write(f"{row}{''.join(cells)}<td>{''.join(f'<p>{escape(remark)}</p>' for remark in remarks)}")

    def _write(self, line: str) -> None:
        self._stream.write(NO_TEXT.sub("▢", line).encode(errors="replace") + b"\n")


def _highlighted(text: str, start: int, end: int, changes: Sequence[Change], doubts: Sequence[Doubt]) -> str:
    parts: list[str] = []
    for change in changes:
        word = escape(change.text)
        own = [doubt for doubt in doubts if doubt.start < change.end and change.start < doubt.end]
        if own and word.strip():
            word = f'<mark title="{escape(described(text, own[0]))}">{word}</mark>'
        parts += escape(text[start : change.start]), word
        start = change.end
    return "".join(parts) + escape(text[start:end])
