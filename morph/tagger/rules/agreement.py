"""Agreement as sets of cells: one bit for each combination of the categories' values."""

from __future__ import annotations

from functools import lru_cache
from itertools import product

from morph.tags.positions import CASE, GENDER, NUMBER, PERSON, QW_MEMBERS, members

CATEGORIES = {"gender": GENDER, "number": NUMBER, "case": CASE, "person": PERSON}
_VALUES = {GENDER: "MIFN", NUMBER: "SP", CASE: "1234567", PERSON: "123"}


def cells(tag: str, positions: tuple[int, ...]) -> int:
    """The combinations that a tag allows. A blank allows every value, and the dual counts as plural."""
    return _cells("".join([tag[position] for position in positions]).replace("D", "P"), positions)


@lru_cache(maxsize=4096)
def _cells(values: str, positions: tuple[int, ...]) -> int:
    allowed = [
        _VALUES[position] if value == "-" else members(position, value)
        for position, value in zip(positions, values, strict=True)
    ]
    bits = 0
    for number, cell in enumerate(product(*[_VALUES[position] for position in positions])):
        if all(map(str.__contains__, allowed, cell)) and (
            values[:2] != "QW" or cell[0] + cell[1] in QW_MEMBERS
        ):
            bits |= 1 << number
    return bits
