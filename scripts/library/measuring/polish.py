"""The compiled Polish model against Morfeusz, in both directions."""

from __future__ import annotations

from collections import Counter

import morph
from morph.sources import Sources, bare_lemma
from morph.tags.positions import CASE, GENDER, NEGATION
from scripts.library.lexicon.polish.sgjp import Dictionary
from scripts.library.lexicon.polish.tags import positional_tags

INFLECTED = ("subst", "adj:", "adv", "inf", "fin", "impt", "praet", "cond", "imps", "pcon", "pant")


def compare_tables(step: int) -> Counter[str]:
    """By form, gender, number and case. Verbal nouns and participles have no table of their own in SGJP."""
    model, sgjp = morph.load("pl"), Dictionary({})
    counts: Counter[str] = Counter()
    for entry in list(Sources.shipped("pl").entries(generated=True))[::step]:
        lemma = bare_lemma(entry.lemma)
        ours = {
            (reading.form, reading.tag[0], reading.tag[GENDER : CASE + 1])
            for reading in model.generate(lemma, "..............[-126]")
            if reading.tag[0] in "NAVD" and reading.tag[1] not in "sGC2" and reading.tag[NEGATION] != "N"
        }
        theirs = {
            (row.form, tag[0], tag[GENDER : CASE + 1])
            for row in sgjp.rows(lemma)
            if row.tag.startswith((*INFLECTED, "depr"))
            for tag in positional_tags(row.tag.replace(":sup", ":com"))
            if tag[1] != "s"
        }
        shared = {row[1] for row in ours} & {row[1] for row in theirs}
        if shared:
            ours, theirs = ({row for row in rows if row[1] in shared} for rows in (ours, theirs))
            counts.update(
                {
                    "lemmas": 1,
                    "in both": len(ours & theirs),
                    "only ours": len(ours - theirs),
                    "only SGJP's": len(theirs - ours),
                }
            )
    return counts
