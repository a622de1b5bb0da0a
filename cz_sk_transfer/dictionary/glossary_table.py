"""Find the two columns of a user's glossary. Where they are in doubt, say so rather than ignore the file."""

from __future__ import annotations

import re
import unicodedata
import warnings
from collections.abc import Iterable, Iterator
from pathlib import Path

from cz_sk_transfer.locales import LOCALES, Direction, Locale
from cz_sk_transfer.pair import Pair
from morph import FormatError, Model
from morph.errors import Place
from morph.files import read_table
from morph.reading import LEXICON

# A spreadsheet may have a title above its header.
HEADER_ROWS = 10
_SAMPLE_ROWS = 200
_ROLES = ({"source", "zdroj", "zrodlo"}, {"target", "cil", "ciel", "cel"})
_WORD = re.compile(r"[^\W\d_]+")

Row = tuple[Place, list[str]]


class GlossaryWarning(UserWarning):
    """A row of a glossary has no effect."""


def read_glossaries(paths: Iterable[Path], encoding: str | None, pair: Pair) -> Iterator[Row]:
    """The source and the target term of each row that has both."""
    seen: dict[str, tuple[Place, str]] = {}
    for path in paths:
        for place, (source, target) in _terms(path, encoding, pair):
            first, chosen = seen.setdefault(source, (place, target))
            if chosen != target:
                cause = f"'{source}' is '{target}' here, but '{chosen}' in {first}, which is used"
                warnings.warn(f"{place}: {cause}", GlossaryWarning, stacklevel=2)
            yield place, [source, target]


def _terms(path: Path, encoding: str | None, pair: Pair) -> Iterator[Row]:
    direction = Direction.of(pair.name)
    rows = list(read_table(path, encoding))
    columns = None
    for index, row in enumerate(rows[:HEADER_ROWS]):
        if columns := _header(row, direction):
            rows = rows[index + 1 :]
            break
    _check_columns(rows[:_SAMPLE_ROWS], columns, pair)
    has_term = False
    for place, cells in rows:
        fields = [_cell(cells, column) for column in columns or (0, 1)]
        if (len(cells) < 2 and not columns) or (fields[1] and not fields[0]):
            names = f"a {direction.source.name} term and a {direction.target.name} one"
            raise FormatError(f"expected {names}, in two columns", place)
        if fields[1]:
            has_term = True
            yield place, fields
    if not has_term:
        warnings.warn(f"{path}: no row has a {direction.target.name} term yet", GlossaryWarning, stacklevel=2)


def _cell(cells: list[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def _header(row: Row, direction: Direction) -> tuple[int, int] | None:
    """The source's and the target's column, if the row names them."""
    place, cells = row
    names = [unicodedata.normalize("NFD", cell.lower()).encode("ascii", "ignore").decode() for cell in cells]
    source, target = (
        _columns_named(names, locale) or [at for at, name in enumerate(names) if name in role]
        for locale, role in zip(direction, _ROLES, strict=True)
    )
    if not source or not target or set(source) & set(target):
        coded = [
            locale.name
            for locale in LOCALES.values()
            if any(map(locale.has_code, filter(str.isalpha, names)))
        ]
        if len(coded) > 1 or (len(cells) > 1 and names[0] == direction.target.code):
            missing = direction.target if source else direction.source
            raise FormatError(f"the header has {' and '.join(coded)}, but no {missing.name} column", place)
        return None
    for locale, columns in zip(direction, (source, target), strict=True):
        if len(columns) > 1:
            both = " and ".join(f"'{cells[column]}'" for column in columns)
            raise FormatError(
                f"{both} may each be the {locale.name} column; head one of them {locale.code}", place
            )
    return source[0], target[0]


def _columns_named(names: list[str], locale: Locale) -> list[int]:
    """The first that has only the language's code or name, or else all that have it among other words."""
    name = re.compile(
        rf"{'|'.join((locale.code, *locale.other_codes))}|(?:{'|'.join(locale.headings)})[aeiy]?"
    )
    words = [_WORD.findall(heading) for heading in names]
    found = [at for at, own in enumerate(words) if len(own) <= 4 and any(map(name.fullmatch, own))]
    return [at for at in found if all(map(name.fullmatch, words[at]))][:1] or found


def _check_columns(rows: list[Row], named: tuple[int, int] | None, pair: Pair) -> None:
    """By the words that only one of the two lexicons has."""
    if not rows:
        return
    source, target = Direction.of(pair.name)

    def lead(column: int) -> int:
        """Positive for the source language, negative for the target."""
        words = [word for _, cells in rows for word in _WORD.findall(_cell(cells, column))]
        return sum(_knows(pair.source, word) - _knows(pair.target, word) for word in words)

    first, second = map(lead, named or (0, 1))
    advice = f"head the columns {source.code} and {target.code}"
    if first < 0 < second:
        cause = f"the columns look reversed, with {target.name} where {source.name} belongs"
        raise FormatError(f"{cause}; swap them, or {advice}", rows[0][0])
    width = min(10, max(len(cells) for _, cells in rows))
    if named or width < 3:
        return
    are_numbers = 2 * sum(any(map(str.isdigit, cells[0])) for _, cells in rows) >= len(rows)
    if first <= 0 and (
        are_numbers or second > 0 or (second == 0 and any(lead(at) < 0 for at in range(2, width)))
    ):
        raise FormatError(
            f"cannot tell which columns are {source.name} and {target.name}; {advice}", rows[0][0]
        )


def _knows(model: Model, word: str) -> bool:
    return model.analyze(word, guess=False)[0].source == LEXICON
