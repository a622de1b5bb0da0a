"""The fifteen positions of a tag, and the values that cover several others."""

from __future__ import annotations

from functools import lru_cache

LENGTH = 15
(
    POS,
    SUBPOS,
    GENDER,
    NUMBER,
    CASE,
    POSSESSOR_GENDER,
    POSSESSOR_NUMBER,
    PERSON,
    TENSE,
    GRADE,
    NEGATION,
    VOICE,
    RESERVE_1,
    RESERVE_2,
    VARIANT,
) = range(LENGTH)

UNKNOWN_TAG = "X@-------------"
AFFIRMATIVE = "." * NEGATION + "A"  # for `overlay`
COLLOQUIAL_VARIANTS = "567"
SPECIAL_VARIANTS = "89"

_GENDERS = {"H": "FN", "Q": "FN", "T": "IF", "Y": "MI", "Z": "MIN", "X": "MIFN"}
COVERS: dict[int, dict[str, str]] = {
    GENDER: _GENDERS,
    NUMBER: {"W": "SP", "X": "SPD"},
    CASE: {"X": "1234567"},
    POSSESSOR_GENDER: _GENDERS,
    POSSESSOR_NUMBER: {"X": "SP"},
    PERSON: {"X": "123"},
    TENSE: {"H": "PR", "X": "PRF"},
}
# Gender Q with number W stands for these two of its four combinations.
QW_MEMBERS = ("FS", "NP")


def is_open(value: str) -> bool:
    """Whether a value says nothing: the word has no such category, or may have any value of it."""
    return value in "-X"


def members(position: int, value: str) -> str:
    """The atomic values that a value stands for."""
    return COVERS.get(position, {}).get(value, value)


@lru_cache(maxsize=1 << 14)
def overlay(tag: str, changes: str) -> str:
    """The tag with the values of `changes`, where a dot, or its end, changes nothing."""
    values = list(tag)
    for position, value in enumerate(changes):
        if value != ".":
            values[position] = value
    return "".join(values)
