"""Compare the tables of a sample of Polish lemmas with SGJP's."""

import click

from scripts.library.measuring.polish import compare_tables


@click.command(help=__doc__)
@click.option("--step", default=20, show_default=True, help="Take every Nth lemma.")
def main(step: int) -> None:
    for name, count in compare_tables(step).items():
        click.echo(f"{count:8}  {name}")


if __name__ == "__main__":
    main()
