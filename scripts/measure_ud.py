"""How far the conversion to Universal Dependencies agrees with treebanks.

A file's language is the first two letters of its name. A feature is scored on the words where the treebank
or the conversion has it.
"""

from __future__ import annotations

from pathlib import Path

import click

from scripts.library.measuring.ud import report_treebank


@click.command(help=__doc__)
@click.argument("treebanks", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--tagged", is_flag=True, help="Convert the tagger's readings, not the treebank's Prague tags.")
@click.option("--errors", default=0, help="Show this many of the commonest differences.")
def main(treebanks: tuple[Path, ...], tagged: bool, errors: int) -> None:
    for path in treebanks:
        report_treebank(path, tagged, errors)


if __name__ == "__main__":
    main()
