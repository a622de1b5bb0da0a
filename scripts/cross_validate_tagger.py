"""Cross-validate the Czech perceptron on its training treebanks, to choose features without held-out data.

\b
    python -m scripts.cross_validate_tagger DATA --without 'agrees|fits|recent'

PUD and CAC are each cut into nine stretches, and each fold tests on three. CLTT only trains.
"""

from __future__ import annotations

from pathlib import Path

import click

from scripts.library.tagging.cross_validation import cross_validate


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--without", metavar="REGEX", help="Leave out the templates that hold this.")
@click.option("--seeds", default=2, show_default=True)
def main(data: Path, without: str | None, seeds: int) -> None:
    figures = cross_validate(data, without, seeds).figures()
    print(f"tag {figures['tag']}, lemma {figures['lemma']}, on {figures['tokens'] // seeds:,} tokens")


if __name__ == "__main__":
    main()
