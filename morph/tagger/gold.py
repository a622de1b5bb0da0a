"""Compare a corpus's tags with the analyzer's, which differ from them in small ways."""

from __future__ import annotations

import re
from functools import lru_cache

from morph.corpus import Word
from morph.corpus.conllu_reader import COLUMNS, FEATS, UPOS, XPOS
from morph.reading import Reading
from morph.tags.positions import (
    CASE,
    GENDER,
    GRADE,
    LENGTH,
    NEGATION,
    NUMBER,
    PERSON,
    POS,
    SUBPOS,
    VARIANT,
    members,
)

OPEN = "."  # a position about which the corpus says nothing
HOMONYM_NUMBER = re.compile(r"(?<=.)-\d+$")

# What a clash in a position costs. Any other position costs 1, and a cover value against its member 0.2.
CLASH_COSTS = {POS: 4.0, SUBPOS: 1.5, GENDER: 2.0, NUMBER: 2.0, CASE: 3.0, VARIANT: 0.1}
LEMMA_COST = 0.9

# Universal Dependencies, for corpora whose own tags are not Prague tags. A later feature wins.
PARTS_OF_SPEECH = {
    "NOUN": "NN", "PROPN": "NN", "ADJ": "A", "PRON": "P", "DET": "P", "NUM": "C", "VERB": "V", "AUX": "V",
    "ADV": "D", "ADP": "R", "CCONJ": "J^", "SCONJ": "J,", "PART": "TT", "INTJ": "II", "PUNCT": "Z:",
}  # fmt: skip
FEATURES = (
    ("Gender", GENDER, {"Masc": "Y", "Fem": "F", "Neut": "N"}),
    ("Animacy", GENDER, {"Anim": "M", "Inan": "I"}),
    ("Number", NUMBER, {"Sing": "S", "Plur": "P"}),
    ("Case", CASE, {"Nom": "1", "Gen": "2", "Dat": "3", "Acc": "4", "Voc": "5", "Loc": "6", "Ins": "7"}),
    ("Person", PERSON, {"1": "1", "2": "2", "3": "3"}),
    ("Degree", GRADE, {"Cmp": "2", "Sup": "3"}),
    ("Polarity", NEGATION, {"Neg": "N"}),
    ("Mood", SUBPOS, {"Imp": "i", "Ind": "B"}),
    ("VerbForm", SUBPOS, {"Inf": "f"}),
)


def bare_lemma(lemma: str) -> str:
    return HOMONYM_NUMBER.sub("", lemma).lower()


def prague_reading(word: Word) -> Reading | None:
    """The word's reading in a Prague tag, which has open positions if it comes from UD's features."""
    if not word.readings:
        return None
    reading = word.readings[0]
    if len(reading.tag) == LENGTH:
        return reading
    row = word.rows[0].split("\t") if word.rows else []
    if len(row) != COLUMNS or row[UPOS] not in PARTS_OF_SPEECH or reading.tag not in (row[UPOS], row[XPOS]):
        return None
    return Reading(reading.form, reading.lemma, _from_features(row[UPOS], row[FEATS]))


@lru_cache(maxsize=4096)
def _from_features(part_of_speech: str, features: str) -> str:
    tag = list(PARTS_OF_SPEECH[part_of_speech].ljust(LENGTH, OPEN))
    given = dict(feature.partition("=")[::2] for feature in features.split("|"))
    for name, position, values in FEATURES:
        tag[position] = values.get(given.get(name, ""), tag[position])
    return "".join(tag)


def closest(readings: list[Reading], gold: Reading | None) -> bytes:
    """Mark the readings nearest to the corpus's. Where it does not know the word, all are as near."""
    if gold is None or (len(gold.tag) == LENGTH and gold.tag[POS] == "X"):
        return bytes([1] * len(readings))
    lemma = bare_lemma(gold.lemma)
    costs = [_distance(r.tag, gold.tag) + LEMMA_COST * (bare_lemma(r.lemma) != lemma) for r in readings]
    least = min(costs)
    return bytes([cost < least + 0.01 for cost in costs])


@lru_cache(maxsize=1 << 16)
def _distance(tag: str, gold: str) -> float:
    if len(tag) != LENGTH or len(gold) != LENGTH:
        return 2.0 * (tag != gold)
    total = 0.0
    for position, (own, wanted) in enumerate(zip(tag, gold, strict=True)):
        if own != wanted and wanted != OPEN:
            overlaps = set(members(position, own)) & set(members(position, wanted))
            total += 0.2 if overlaps else CLASH_COSTS.get(position, 1.0)
    return total
