"""The words that were guessed or left, as a glossary whose second column waits to be filled."""

from __future__ import annotations

import csv
import io
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from cz_sk_transfer.locales import Direction
from cz_sk_transfer.results import Replacement, Step
from cz_sk_transfer.translator import Translator
from cz_sk_transfer.words import DOUBTFUL
from morph.files import atomic_write
from morph.files.tables import as_text_cell
from morph.lemmas import bare_lemma


class DoubtfulWords:
    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._examples: dict[str, tuple[str, str, str]] = {}

    @classmethod
    @contextmanager
    def reported_to(cls, path: str, direction: Direction) -> Iterator[DoubtfulWords]:
        """A .csv gets the semicolons and the byte-order mark that Excel expects in these countries."""
        is_csv = path.lower().endswith(".csv")
        with atomic_write(path) as stream:
            yield (words := cls())
            table = io.StringIO()
            writer = csv.writer(
                table, delimiter=";" if is_csv else "\t", lineterminator="\r\n" if is_csv else "\n"
            )
            writer.writerow(
                (direction.source.code, direction.target.code, "count", "origin", "example", "became")
            )
            writer.writerows(map(as_text_cell, row) for row in words.rows())
            stream.write(table.getvalue().encode("utf-8-sig" if is_csv else "utf-8"))

    def align(self, translator: Translator, layout: str, text: str) -> list[list[Replacement]]:
        """Translate as `Translator.align` does, and take note."""
        sentences = translator.trace(text, layout)
        self._add(step for sentence in sentences for step in sentence)
        return [[step.replacement for step in sentence] for sentence in sentences]

    def _add(self, steps: Iterable[Step]) -> None:
        for tokens, _, _, _, (_, _, text, origin) in steps:
            if origin in DOUBTFUL and len(tokens) == 1 and tokens[0].lemma[0].isalpha():
                lemma = bare_lemma(tokens[0].lemma)
                self._counts[lemma] += 1
                self._examples.setdefault(lemma, (origin, tokens[0].form, text))

    def rows(self) -> list[tuple[str, ...]]:
        ranked = sorted(self._counts, key=lambda lemma: (-self._counts[lemma], lemma))
        return [(lemma, "", str(self._counts[lemma]), *self._examples[lemma]) for lemma in ranked]
