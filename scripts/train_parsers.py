"""Train the shipped parsers, weights/cs.parser and weights/sk.parser.

\b
    python -m scripts.train_parsers DATA TAUGHT

DATA holds the treebanks, in tagged/train, and TAUGHT the text that the teacher parsed.
A parser learns from the shipped tagger's tags, so train the taggers first.
"""

from __future__ import annotations

import sys
from functools import partial
from pathlib import Path

import click

from morph.parser.loading import shipped_path
from morph.parser.training import Settings, train_parser
from morph.resources import TAGGED_LANGUAGES
from scripts.library.parsing.mixture import trees

SETTINGS = {"cs": Settings(), "sk": Settings(size=2_000_000, patience=30)}


def train_shipped(language: str, data: Path, taught: Path) -> None:
    report = partial(print, file=sys.stderr)
    train_parser(trees(language, data, taught), language, shipped_path(language), SETTINGS[language], report)


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.argument("taught", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("-l", "--language", "languages", type=click.Choice(TAGGED_LANGUAGES), multiple=True)
def main(data: Path, taught: Path, languages: tuple[str, ...]) -> None:
    for language in languages or TAGGED_LANGUAGES:
        train_shipped(language, data, taught)


if __name__ == "__main__":
    main()
