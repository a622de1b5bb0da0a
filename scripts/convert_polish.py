"""Rewrite lexicon/pl/generated/ and paradigms/pl/generated/ from SGJP and wordfreq."""

import click

from scripts.library.lexicon.polish.conversion import convert


@click.command(help=__doc__)
@click.option("--lemmas", default=80_000, show_default=True, help="How many of the most frequent to keep.")
def main(lemmas: int) -> None:
    convert(lemmas)


if __name__ == "__main__":
    main()
