"""Write the lists of the valency lexicon as sets for the tagger's rules, which then load without it."""

from __future__ import annotations

import click

from morph.resources import data_path
from scripts.library.lexicon.valency_sets import TARGET, valency_sets


@click.command(help=__doc__)
def main() -> None:
    data_path(TARGET).write_text(valency_sets(), encoding="utf-8")


if __name__ == "__main__":
    main()
