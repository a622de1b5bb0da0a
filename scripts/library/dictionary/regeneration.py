"""Choose an aligned pair or a cognate for each lemma that has no reviewed line."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

import morph
from cz_sk_transfer.dictionary.build import WORD_FILES, source_rows
from cz_sk_transfer.guessing.derivation import Derivation
from cz_sk_transfer.pair import load_pair
from cz_sk_transfer.words import ALIGNED, COGNATE, REVIEWED
from morph.files import atomic_write
from morph.lemmas import bare_lemma
from morph.resources import data_path
from morph.tags.positions import UNKNOWN_TAG
from scripts.library.dictionary.alignment import aligned_lemma, link_counts
from scripts.library.dictionary.cognates import CognateFinder, Lemma, open_class_lemmas

HEADER = "# Made by scripts/regenerate_dictionary.py; corrections belong in ../words.\n"

Pairs = dict[Lemma, str]


def reviewed_lemmas() -> Pairs:
    """Those with an entry that holds in any context and form, and its Slovak side."""
    rows = (fields for _, fields in source_rows(load_pair(), *WORD_FILES[REVIEWED]))
    return {
        Lemma(bare_lemma(czech), tags[0]): slovak
        for czech, tags, slovak, *conditions in rows
        if " " not in czech and len(tags) == 1 and all(each.startswith("governs") for each in conditions)
    }


def write_pairs(origin: str, pairs: Pairs) -> None:
    rows = [
        f"{czech}\t{part_of_speech}\t{slovak}\n" for (czech, part_of_speech), slovak in sorted(pairs.items())
    ]
    with atomic_write(data_path(f"lexicon/cs-sk/{WORD_FILES[origin][0]}")) as stream:
        stream.write((HEADER + "".join(rows)).encode())


def unreviewed_pairs(segments: Iterable[tuple[str, str]]) -> dict[str, Pairs]:
    """The pairs of each origin, given parallel segments."""
    czech = morph.load("cs")
    reviewed = reviewed_lemmas()

    def reviewed_lemma(lemma: str, tag: str) -> str | None:
        found = reviewed.get(Lemma(bare_lemma(lemma), tag[0]), "").removesuffix(" sa")
        return found if found.isalpha() else None

    derivation = Derivation(load_pair(), reviewed_lemma)
    lemmas = open_class_lemmas("cs")
    finder = CognateFinder(lemmas, open_class_lemmas("sk"))
    links = link_counts(segments)
    aligned, cognates = {}, {}
    for lemma in lemmas:
        if lemma in reviewed:
            continue
        cognate = finder.find(lemma)
        if found := aligned_lemma(links.get(lemma, Counter()), cognate):
            aligned[lemma] = found
        elif cognate:
            # What follows from a reviewed word is better than a look-alike, and is derived at run time.
            tag = next(iter(czech.generate(*lemma)), morph.Reading("", "", UNKNOWN_TAG)).tag
            derived = [each for each in derivation.by_suffix(lemma.text, tag) if derivation.exists(each, tag)]
            if not derived or cognate in derived:
                cognates[lemma] = cognate
    return {ALIGNED: aligned, COGNATE: cognates}
