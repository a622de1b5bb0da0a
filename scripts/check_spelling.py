"""Report the share of the frequent lemmas' standard forms that hunspell accepts, and the kinds it rejects."""

from __future__ import annotations

import click

from morph.resources import TAGGED_LANGUAGES
from scripts.library.measuring.spelling import report_forms


@click.command(help=__doc__)
@click.argument("language", type=click.Choice(TAGGED_LANGUAGES))
@click.option("--lemmas", default=20_000, show_default=True)
@click.option("--kinds", default=40, show_default=True)
def main(language: str, lemmas: int, kinds: int) -> None:
    report_forms(language, lemmas, kinds)


if __name__ == "__main__":
    main()
