"""A user's own terms, which come before the dictionary."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from cz_sk_transfer.dictionary.phrases import Readers
from cz_sk_transfer.dictionary.terms import Term, parse_term
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.words import GLOSSARY
from morph import FormatError, Reading
from morph.files import read_table
from morph.tags.positions import CASE, NUMBER
from morph.text import clean_form

HEADER_ROWS = 3


class Glossary:
    """The first two columns of a table are Czech and Slovak. A row with no Slovak yet is skipped."""

    def __init__(
        self,
        paths: Iterable[Path],
        encoding: str | None,
        pair: Pair,
        readers: Readers,
    ) -> None:
        self.terms: dict[str, list[Term]] = defaultdict(list)  # by the key of the first word
        self._new_forms: dict[str, list[Reading]] = defaultdict(list)
        for path in paths:
            columns = [0, 1]
            rows = [
                (place, cells) for place, cells in read_table(path, encoding) if not cells[0].startswith("#")
            ]
            # A spreadsheet may have a title above its header.
            for index, (_, cells) in enumerate(rows[:HEADER_ROWS]):
                if header := _header(cells, pair):
                    columns, rows = header, rows[index + 1 :]
                    break
            for place, cells in rows:
                fields = [cells[column] if column < len(cells) else "" for column in columns]
                if len(cells) < 2 or not fields[0]:
                    raise FormatError("expected a Czech term and a Slovak one, in two columns", place)
                try:
                    if fields[1]:
                        self._add(parse_term(fields, GLOSSARY, readers), pair)
                except FormatError as error:
                    raise FormatError(error.cause, place) from error

    def _add(self, term: Term, pair: Pair) -> None:
        model = pair.source
        self.terms[term.keys[0]].append(term)
        for part in term.source:
            if part.tag and not model.entries(part.text) and not model.entries(part.text.lower()):
                for reading in model.generate(
                    part.text, part.tag[: 3 if pair.tag_is("noun", part.tag) else 1], guess=True
                ):
                    self._new_forms[reading.form.lower()].append(reading)

    def reread(self, reading: Reading) -> Reading:
        """A form of a glossary word that the lexicon lacks, with that word's lemma in place of a guess."""
        own = self._new_forms.get(clean_form(reading.form).lower()) if reading.source != "lexicon" else None
        if not own:
            return reading
        best = max(
            own, key=lambda r: (r.tag[CASE] == reading.tag[CASE], r.tag[NUMBER] == reading.tag[NUMBER])
        )
        return Reading(reading.form, best.lemma, best.tag, best.weight, best.source)


def _header(cells: list[str], pair: Pair) -> list[int] | None:
    """The Czech and the Slovak column, if the row names them."""
    names = [cell.lower() for cell in cells]
    found = [
        [at for at, name in enumerate(names) if name in known] for known in pair.table("glossary-headers")
    ]
    return [columns[0] for columns in found] if all(found) else None
