"""Move a form to other categories, keeping what the caller does not name."""

from __future__ import annotations

from collections.abc import Mapping

from morph.errors import TagError
from morph.tags import positions
from morph.tags.positions import CASE, GENDER, GRADE, LENGTH, NEGATION, NUMBER, PERSON, SUBPOS, TENSE, members

CATEGORIES = {
    "subpos": SUBPOS,
    "gender": GENDER,
    "number": NUMBER,
    "case": CASE,
    "person": PERSON,
    "tense": TENSE,
    "grade": GRADE,
    "negation": NEGATION,
    "variant": positions.VARIANT,
}


def changed_pattern(tag: str, changes: Mapping[str, str | int]) -> str:
    """A pattern for the cells that differ from `tag` in the named categories alone."""
    if tag[GENDER : NUMBER + 1] == "QW":  # the feminine singular is by far the commoner of the two
        tag = positions.overlay(tag, "..FS")
    named = {}
    for category, value in changes.items():
        if category not in CATEGORIES:
            raise TagError(f"unknown category {category!r}: one of {', '.join(CATEGORIES)}")
        if len(str(value)) != 1:
            raise TagError(f"{category} takes one character of a tag, not {value!r}")
        named[CATEGORIES[category]] = f"[{value}]"
    # Another kind of form has other positions filled, so only those that all kinds share are kept.
    kept = (0, GENDER, NUMBER, PERSON, NEGATION) if SUBPOS in named else range(positions.VARIANT)
    slots = [
        f"[{members(position, tag[position])}-]" if position in kept and tag[position] != "-" else "."
        for position in range(LENGTH)
    ]
    if tag[0] == "N":  # dítě is neuter and děti feminine, but animate and inanimate nouns are different words
        slots[GENDER] = {"M": "[^I]", "I": "[^M]"}.get(tag[GENDER], ".")
    return "".join(named.get(position, slot) for position, slot in enumerate(slots))
