"""Estimate the frequencies in lexicon/*/generated from the taught text.

\b
    python -m scripts.weigh_lexicons TAUGHT

TAUGHT is the folder that scripts.teach has filled. The taggers rely on these weights, so train them next.
"""

from __future__ import annotations

from pathlib import Path

import click

from morph.resources import TAGGED_LANGUAGES
from scripts.library.tagging.counting import weigh_lexicon


@click.command(help=__doc__)
@click.argument("taught", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("-l", "--language", "languages", type=click.Choice(TAGGED_LANGUAGES), multiple=True)
def main(taught: Path, languages: tuple[str, ...]) -> None:
    for language in languages or TAGGED_LANGUAGES:
        weigh_lexicon(taught, language)


if __name__ == "__main__":
    main()
