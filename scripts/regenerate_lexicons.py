"""Regenerate lexicon/*/generated from Debian's hunspell dictionaries, wordfreq and the training corpora."""

from __future__ import annotations

from pathlib import Path

import click

from morph.resources import TAGGED_LANGUAGES
from scripts.library.lexicon.regeneration import regenerate

Folder = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command(help=__doc__)
@click.argument("languages", nargs=-1, type=click.Choice(TAGGED_LANGUAGES))
@click.option("--data", type=Folder, required=True, help="Holds tagged/train and parallel/train.")
@click.option("--hunspell", type=Folder, default="/usr/share/hunspell", show_default=True)
@click.option("--induction/--no-induction", default=True, help="Without it, start from the generated stems.")
def main(languages: tuple[str, ...], data: Path, hunspell: Path, induction: bool) -> None:
    for language in languages or TAGGED_LANGUAGES:
        regenerate(language, data, hunspell, induction)


if __name__ == "__main__":
    main()
