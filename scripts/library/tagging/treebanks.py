"""Read the public corpora into sentences of surface tokens, whose tags are Prague tags."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from morph.corpus import Sentence, read_corpus
from morph.corpus.conllu_reader import FEATS, LEMMA
from morph.reading import Reading
from morph.tagger.gold import OPEN
from morph.tags.positions import CASE, GENDER, GRADE, LENGTH, NEGATION, NUMBER, PERSON, POS, SUBPOS
from scripts.library.tagging.conventions import updated

# Each corpus under DATA/tagged, with how often an epoch uses a sentence. CLTT is law, which repeats itself.
TREES = {
    "cs": {"train/cs_pud": 1.0, "train/cs_cac": 1.0, "train/cs_cltt": 0.35},
    "sk": {"train/sk_snk": 1.0},
}
FEATURES = {"cs": {"features/cs_cac": 1.0}, "sk": {"features/sk_snk": 1.0}}
HIDDEN_NUMBER, SOME_NUMBER = "#", "20"

# UniMorph's features as values of a Prague tag. A later one wins.
UNIMORPH = (
    (POS, {"V": "V", "V.PTCP": "V", "N": "N", "PROPN": "N", "ADJ": "A", "PRO": "P", "DET": "P", "NUM": "C",
           "ADV": "D", "ADP": "R", "CONJ": "J", "PART": "T", "INTJ": "I"}),
    (SUBPOS, {"IND": "B", "IMP": "i", "NFIN": "f", "COND": "c", "PST": "p"}),
    (GENDER, {"MASC": "Y", "ANIM": "M", "INAN": "I", "FEM": "F", "NEUT": "N",
              "{MASC/NEUT}": "Z", "{FEM/NEUT}": "Q", "{FEM/MASC}": "T"}),
    (NUMBER, {"SG": "S", "PL": "P", "DU": "D", "{PL/SG}": "W"}),
    (CASE, {"NOM": "1", "GEN": "2", "DAT": "3", "ACC": "4", "VOC": "5", "ESS": "6", "INS": "7"}),
    (PERSON, {"1": "1", "2": "2", "3": "3"}),
    (GRADE, {"CMPR": "2", "RL": "3"}),
    (NEGATION, {"POS": "A", "NEG": "N"}),
)  # fmt: skip


def treebank(data: Path, name: str) -> Iterator[Sentence]:
    """CAC hides its numbers behind a sign; any number does as well."""
    has_features = name.startswith("features/")
    for sentence in read_corpus(data / "tagged" / f"{name}.conllu"):
        for word in sentence.words:
            row = word.rows[0].split("\t")
            if word.form == HIDDEN_NUMBER and row[LEMMA].startswith("&"):
                word.form = SOME_NUMBER
            if has_features and row[FEATS] != "_":
                word.readings = [Reading(word.form, row[LEMMA], unimorph_tag(row[FEATS]))]
        yield updated(sentence, Path(name).name[:2]) if has_features else sentence


def unimorph_tag(features: str) -> str:
    """A Prague tag, open where the features say nothing."""
    given = set(features.split(";"))
    tag = [OPEN] * LENGTH
    for position, values in UNIMORPH:
        for feature, value in values.items():
            if feature in given:
                tag[position] = value
    if {"V.PTCP", "PASS"} <= given and tag[CASE] == OPEN:
        tag[POS], tag[SUBPOS] = "V", "s"
    return "".join(tag)
