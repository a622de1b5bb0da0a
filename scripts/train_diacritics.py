"""Train weights/cs.diacritics and weights/sk.diacritics.

\b
    python -m scripts.train_diacritics DATA

DATA holds text/ and tagged/. The weights judge the tagger's choices, so train the taggers first.
"""

from __future__ import annotations

from pathlib import Path

import click

from morph.resources import data_path
from scripts.library.diacritics import train


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("-l", "--language", "languages", multiple=True, default=["cs", "sk"], show_default=True)
def main(data: Path, languages: tuple[str, ...]) -> None:
    for language in languages:
        count = train(language, data, data_path(f"weights/{language}.diacritics"))
        click.echo(f"{language}: learnt from {count:,} choices")


if __name__ == "__main__":
    main()
