"""Fill a tag's open gender, number and case from the word that it agrees with.

The Slovak treebank gives `jeho` the categories of its noun, and `robili` the gender of its subject.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from morph.tags.positions import CASE, GENDER, NUMBER, members

REACH = 12  # tokens
NEXT, PREVIOUS, SUBJECT = "next", "previous", "subject"


def narrowed(tags: Sequence[str], at: int, source: str) -> str:
    """`source` is the next noun, the previous one, or the nearest in the nominative."""
    before = list(reversed(tags[max(at - REACH, 0) : at]))
    after = list(tags[at + 1 : at + 1 + REACH])
    if source == NEXT:
        return _first_agreeing(tags[at], _nouns(after)[:1], (GENDER, NUMBER, CASE))
    if source == PREVIOUS:
        return _first_agreeing(tags[at], _nouns(before), (GENDER, NUMBER))
    return _first_agreeing(tags[at], [n for n in _nouns(before + after) if n[CASE] == "1"], (GENDER, NUMBER))


def _nouns(tags: list[str]) -> list[str]:
    return [tag for tag in tags if tag.startswith("N") and tag[GENDER : CASE + 1].count("X") == 0]


def _first_agreeing(tag: str, nouns: Iterable[str], positions: tuple[int, ...]) -> str:
    for noun in nouns:
        if all(tag[at] == "-" or noun[at] in members(at, tag[at]) for at in positions):
            return "".join(noun[at] if at in positions else value for at, value in enumerate(tag))
    return tag
