"""Measure the valency tool against a reference lexicon in the Brief format (docs/valency.md)."""

from __future__ import annotations

import random
from pathlib import Path

import click

from morph import valency
from scripts.library.lexicon.hunspell import Dictionary
from scripts.library.measuring.valency import (
    report_aspects,
    report_attestation,
    report_conversion,
    report_frames,
    report_morphology,
    report_patterns,
)

SEED = 1

File = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command(help=__doc__)
@click.argument("reference", type=File)
@click.option(
    "--hunspell", type=click.Path(path_type=Path), default="/usr/share/hunspell/cs_CZ", show_default=True
)
@click.option("--sample", type=click.IntRange(1), help="Only print so many random adjectives, for a review.")
@click.option("--treebank", type=File, help="A CoNLL-U file to compare aspects with.")
@click.option("--seed", default=SEED, show_default=True)
def main(reference: Path, hunspell: Path, sample: int | None, treebank: Path | None, seed: int) -> None:
    if sample:
        adjectives = valency.derive(reference).adjectives
        for word in random.Random(seed).sample(adjectives, min(sample, len(adjectives))):
            print(word.headword, word.verbs[0].headword, word.verbs[0].aspect, sep="\t")
        return
    derivation = report_conversion(reference)
    report_attestation(derivation, Dictionary(hunspell).attested)
    report_morphology(derivation)
    report_frames(reference)
    if treebank:
        report_aspects(treebank)
    report_patterns()


if __name__ == "__main__":
    main()
