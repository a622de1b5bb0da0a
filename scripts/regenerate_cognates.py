"""Regenerate lexicon/sk-cs/generated: cognates for the Slovak lemmas that no shared or own line covers."""

from __future__ import annotations

import unicodedata

import click

from cz_sk_transfer.dictionary.build import WORD_FILES
from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.guessing.derivation import Derivation
from cz_sk_transfer.guessing.sounds import Sounds
from cz_sk_transfer.pair import load_pair
from cz_sk_transfer.words import COGNATE
from morph.files import atomic_write
from scripts.library.dictionary.cognates import CognateFinder, open_class_lemmas

HEADER = "# Made by scripts/regenerate_cognates.py; corrections belong in ../words.\n"


def unaccented(word: str) -> bytes:
    return unicodedata.normalize("NFD", word).encode("ascii", "ignore")


@click.command(help=__doc__)
def main() -> None:
    pair = load_pair("sk-cs")
    path = pair.lexicon / WORD_FILES[COGNATE][0]
    path.parent.mkdir(exist_ok=True)
    path.write_text(HEADER, encoding="utf-8")  # or its old lines would count as coverage
    dictionary = Dictionary(pair, rebuild=True)

    def translation(lemma: str, tag: str) -> str | None:
        plain = (s for s in dictionary.senses(lemma) if not s.needs_context and s.tags.matches(tag))
        return next((sense.target.parts[0].text for sense in plain), None)

    sounds, derivation = Sounds(pair), Derivation(pair, translation)
    lemmas = open_class_lemmas(pair.source_language)
    finder = CognateFinder(lemmas, open_class_lemmas(pair.target_language), sounds)
    rows = []
    for lemma in sorted(lemmas):
        tags = [reading.tag for reading in pair.source.generate(*lemma)[:1]]
        if lemma.text[0].isupper() or not tags or translation(lemma.text, tags[0]):
            continue
        # What follows from a known word is better than a look-alike, and is derived at run time.
        is_derived = any(
            derivation.exists(each, tags[0]) for each in derivation.by_suffix(lemma.text, tags[0])
        )
        cognate = None if is_derived else finder.find(lemma)
        # A rare word that is further from the usual outcome is mostly an accident.
        if cognate and unaccented(cognate) in map(unaccented, (lemma.text, sounds.cognate(*lemma))):
            rows.append(f"{lemma.text}\t{lemma.part_of_speech}\t{cognate}\n")
    with atomic_write(path) as stream:
        stream.write((HEADER + "".join(rows)).encode())
    click.echo(f"{len(rows)} cognates", err=True)


if __name__ == "__main__":
    main()
