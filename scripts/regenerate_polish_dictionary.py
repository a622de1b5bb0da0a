"""Regenerate lexicon/cs-pl/generated: attested pairs and cognates, for the lemmas not reviewed."""

from pathlib import Path

import click

from morph.resources import data_path
from scripts.library.dictionary.polish import Candidates, unreviewed_pairs

HEADER = "# Made by scripts/regenerate_polish_dictionary.py; corrections belong in ../words.\n"


@click.command(help=__doc__)
@click.option(
    "--data",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    required=True,
    help="Holds parallel/train-pl/ and words/.",
)
def main(data: Path) -> None:
    for name, pairs in unreviewed_pairs(Candidates(data)).items():
        lines = sorted(f"{czech}\t{kind}\t{polish}\n" for (czech, kind), polish in pairs)
        data_path(f"lexicon/cs-pl/generated/{name}.tsv").write_text(HEADER + "".join(lines), encoding="utf-8")
        click.echo(f"{len(pairs)} {name}", err=True)


if __name__ == "__main__":
    main()
