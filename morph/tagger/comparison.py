"""Compare two tags across variants of the Prague tagset, by their first twelve positions."""

from __future__ import annotations

from functools import lru_cache

from morph.tagger.gold import OPEN
from morph.tags.positions import GENDER, LENGTH, NUMBER, PERSON, QW_MEMBERS, RESERVE_1, TENSE, members

EQUAL, INCLUDED, DIFFERENT = "equal", "included", "different"
# What the variants disagree on, by detailed part of speech: the number of se and si, the person of
# participles and the tense of passive ones.
BLANKED = {"P7": (NUMBER,), "Vp": (PERSON,), "Vs": (PERSON, TENSE)}


def differences(tag: str, gold: str) -> list[int]:
    """The positions where a tag is not the corpus's. A tag of another set has just one position."""
    if len(tag) != LENGTH or len(gold) != LENGTH:
        return [] if tag == gold else [0]
    return [at for at in range(RESERVE_1) if tag[at] != gold[at] and gold[at] != OPEN]


@lru_cache(maxsize=1 << 16)
def relation(tag: str, gold: str) -> str:
    """Tags are different if some position shares no value. Otherwise one stands for cells of the other."""
    if len(tag) != LENGTH or len(gold) != LENGTH:
        return EQUAL if tag == gold else DIFFERENT
    tag, gold = _blank(tag), _blank(gold)
    unequal = differences(tag, gold)
    if any(not set(members(at, tag[at])) & set(members(at, gold[at])) for at in unequal):
        return DIFFERENT
    if {GENDER, NUMBER} <= set(unequal) and not _pairs(tag) & _pairs(gold):
        return DIFFERENT
    return INCLUDED if unequal else EQUAL


def _blank(tag: str) -> str:
    is_third_person_by = tag[:2] == "Vc" and tag[PERSON] in "3-"
    blanked = (NUMBER, PERSON) if is_third_person_by else BLANKED.get(tag[:2], ())
    return "".join("-" if at in blanked else value for at, value in enumerate(tag))


def _pairs(tag: str) -> set[str]:
    if tag[GENDER : NUMBER + 1] == "QW":
        return set(QW_MEMBERS)
    return {g + n for g in members(GENDER, tag[GENDER]) for n in members(NUMBER, tag[NUMBER])}
