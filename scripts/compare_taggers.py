"""Print the table of docs/tagging.md: every tagger and combination, with accuracy, speed and size.

\b
    python -m scripts.compare_taggers --text NEWS.txt GOLD.conllu...

Each method is timed in a new process, on one core, from raw text that no cache has seen.
"""

from __future__ import annotations

from pathlib import Path

import click

from morph.files import read_text
from morph.resources import TAGGED_LANGUAGES
from scripts.library.tagging.comparison import table


@click.command(help=__doc__)
@click.argument("corpora", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--text", "texts", multiple=True, required=True, help="Plain text to time; may be repeated.")
@click.option("-l", "--language", type=click.Choice(TAGGED_LANGUAGES), default="cs", help="Of the text.")
def main(corpora: tuple[Path, ...], texts: tuple[str, ...], language: str) -> None:
    for row in table(corpora, language, "".join(map(read_text, texts))):
        click.echo(row)


if __name__ == "__main__":
    main()
