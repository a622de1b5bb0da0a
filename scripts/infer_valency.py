"""Infer the frames of the verbs that lexicon/cs/valency/verbs.brief lacks (docs/valency.md)."""

from __future__ import annotations

from pathlib import Path

import click

from scripts.library.valency.inference import write_inferred


@click.command(help=f"{__doc__}\n\nPARSED are Czech CoNLL-U files with Prague tags and trees.")
@click.argument("parsed", nargs=-1, type=click.Path(exists=True, dir_okay=False, path_type=Path))
def main(parsed: tuple[Path, ...]) -> None:
    write_inferred(parsed)


if __name__ == "__main__":
    main()
