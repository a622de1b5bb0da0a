"""Agreement as sets of cells: one bit for each combination of the categories' values."""

from __future__ import annotations

from functools import lru_cache
from math import prod

from morph.tags.positions import CASE, GENDER, NUMBER, PERSON, QW_MEMBERS, members

CATEGORIES = {"gender": GENDER, "number": NUMBER, "case": CASE, "person": PERSON}
MAX_AGREEMENTS = 1 << len(CATEGORIES)  # states.pxd sizes an array by this
MAX_CELLS = 60  # with the number of the agreement, they fill a machine word
_VALUES = {GENDER: "MIFN", NUMBER: "SP", CASE: "1234567", PERSON: "123"}


def count_cells(positions: tuple[int, ...]) -> int:
    return prod(len(_VALUES[position]) for position in positions)


def cells(tag: str, positions: tuple[int, ...]) -> int:
    """The combinations that a tag allows. A blank allows every value, and the dual counts as plural."""
    return _cells("".join([tag[position] for position in positions]).replace("D", "P"), positions)


@lru_cache(maxsize=4096)
def _cells(values: str, positions: tuple[int, ...]) -> int:
    if values.startswith("QW"):
        return sum(_cells(pair + values[2:], positions) for pair in QW_MEMBERS)
    found, width = 1, 1
    for position, value in zip(reversed(positions), reversed(values), strict=True):
        every = _VALUES[position]
        allowed = [at for at, each in enumerate(every) if value == "-" or each in members(position, value)]
        found, width = sum([found << at * width for at in allowed]), width * len(every)
    return found
