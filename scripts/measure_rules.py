"""Recall and readings per token after each group of rules, on corpora with Prague tags."""

from __future__ import annotations

from pathlib import Path

import click

from morph.tagger.rules import GROUPS
from scripts.library.measuring.rules import report_groups


@click.command(help=__doc__)
@click.argument("corpora", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option(
    "--by-rule", type=click.Choice(GROUPS), help="List each rule up to this group, with its errors."
)
@click.option("--errors", default=3, show_default=True, help="How many errors of each rule to show.")
def main(corpora: tuple[Path, ...], by_rule: str | None, errors: int) -> None:
    report_groups(corpora, by_rule, errors)


if __name__ == "__main__":
    main()
