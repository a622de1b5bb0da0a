"""Push every standard form of every dictionary lemma through transfer, and report the holes.

A form passes if its Slovak side is generated or is text of the dictionary. It fails if transfer has
to fall back on respelling the Czech form.
"""

from __future__ import annotations

import random

import click

from scripts.library.measuring.transfer import dictionary_lemmas, report_holes


@click.command(help=__doc__)
@click.option("--sample", type=click.IntRange(1), help="Take only this many lemmas, with a fixed seed.")
@click.option("--kinds", default=20, show_default=True, help="How many kinds of hole to list.")
def main(sample: int | None, kinds: int) -> None:
    lemmas = dictionary_lemmas()
    if sample and sample < len(lemmas):
        lemmas = random.Random(0).sample(lemmas, sample)
    report_holes(lemmas, kinds)


if __name__ == "__main__":
    main()
