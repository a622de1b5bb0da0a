"""Watch the translation of a file: count its foreign sentences, and gather the doubts about it."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import TYPE_CHECKING

from cz_sk_transfer import Doubt, Replacement, Translator
from cz_sk_transfer.documents.edits import Align, Approved
from cz_sk_transfer.results import Change
from cz_sk_transfer.words import FOREIGN

if TYPE_CHECKING:
    from cz_sk_transfer.cli.reports.review import Review

Machine = Callable[[str], list[list[Replacement]]]


@dataclass(frozen=True)
class Aligner:
    """What a command translates with."""

    align: Align
    translator: Translator
    layout: str
    review: Review | None = None


@dataclass
class Watch:
    """An `Align` for one file."""

    aligner: Aligner
    keeps_doubts: bool = False
    on_paragraph: Callable[[], None] = lambda: None
    foreign: list[str] = field(default_factory=list)  # the first such sentence
    foreign_count: int = 0
    _doubts: list[str] = field(default_factory=list)

    def __call__(self, text: str) -> list[Sequence[Change]]:
        sentences = list(self.aligner.align(text))
        for sentence in sentences:
            if sentence and getattr(sentence[0], "origin", "") == FOREIGN:
                self.foreign_count += 1
                self.foreign = self.foreign or [text[sentence[0].start : sentence[-1].end]]
        if self.keeps_doubts or self.aligner.review:
            self._gather_doubts(text, sentences)
        self.on_paragraph()
        return sentences

    def take_doubts(self) -> list[str]:
        lines, self._doubts = list(dict.fromkeys(self._doubts)), []
        return lines

    def _gather_doubts(self, text: str, sentences: list[Sequence[Change]]) -> None:
        from cz_sk_transfer.cli.reports.review import described

        doubts = self.aligner.translator.doubts(text, self.aligner.layout)
        for sentence in sentences:
            # There is no doubt about what a person has translated.
            own = [] if isinstance(sentence, Approved) or not sentence else _within(doubts, sentence)
            if self.keeps_doubts:
                self._doubts += (f"Check {described(text, doubt)}" for doubt in own)
            if self.aligner.review:
                self.aligner.review.add(text, sentence, own)


def _within(doubts: list[Doubt], sentence: Sequence[Change]) -> list[Doubt]:
    start, end = (
        bisect_left(doubts, at, key=attrgetter("start")) for at in (sentence[0].start, sentence[-1].end)
    )
    return doubts[start:end]
