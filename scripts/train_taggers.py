"""Train the shipped taggers, weights/cs.tagger and weights/sk.tagger.

\b
    python -m scripts.train_taggers DATA TAUGHT

TAUGHT is the folder that scripts.teach has filled. Run it again after the lexicons have changed much.
"""

from __future__ import annotations

from functools import partial
from pathlib import Path

import click

from morph.resources import data_path
from scripts.library.tagging import mixture
from scripts.library.tagging.treebanks import TREES

FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command(help=__doc__)
@click.argument("data", type=FOLDER)
@click.argument("taught", type=FOLDER)
@click.option(
    "-l", "--language", "languages", type=click.Choice(list(TREES)), multiple=True, default=list(TREES)
)
def main(data: Path, taught: Path, languages: tuple[str, ...]) -> None:
    for language in languages:
        path = data_path(f"weights/{language}.tagger")
        mixture.train(data, taught, language, path, partial(click.echo, err=True))


if __name__ == "__main__":
    main()
