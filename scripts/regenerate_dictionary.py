"""Regenerate lexicon/cs-sk/generated: aligned pairs and cognates, for the lemmas not reviewed."""

from __future__ import annotations

from itertools import chain
from pathlib import Path

import click

from scripts.library.dictionary.alignment import catalogue_pairs, line_pairs
from scripts.library.dictionary.regeneration import unreviewed_pairs, write_pairs

Folder = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command(help=__doc__)
@click.option("--parallel", type=Folder, multiple=True, help="Holds aligned lines in NAME.cs and NAME.sk.")
@click.option(
    "--catalogues", type=Folder, multiple=True, help="Holds {cs,sk}/LC_MESSAGES/*.mo, at any depth."
)
def main(parallel: tuple[Path, ...], catalogues: tuple[Path, ...]) -> None:
    segments = chain(*map(line_pairs, parallel), *map(catalogue_pairs, catalogues))
    for origin, pairs in unreviewed_pairs(segments).items():
        write_pairs(origin, pairs)
        click.echo(f"{len(pairs)} {origin} pairs", err=True)


if __name__ == "__main__":
    main()
