"""morph paradigm, morph explain: output for people."""

from __future__ import annotations

import click

from morph import tags
from morph.cli.common import encoding_option, language_option, lexicon_option
from morph.errors import MorphError
from morph.files import read_records
from morph.grids import Grid, grids, tables_of
from morph.model import Model, load
from morph.reading import GUESS
from morph.tags.inventory import EXPLAINED_IN

labels_option = click.option(
    "--labels",
    type=click.Choice(EXPLAINED_IN),
    default="en",
    show_default=True,
    help="The language of the terms.",
)


def arguments_or_input(arguments: tuple[str, ...], encoding: str | None) -> list[str]:
    if arguments and arguments != ("-",):
        return list(arguments)
    return [word for _, record in read_records("-", encoding) for word in record.split()]


@click.command()
@click.argument("words", nargs=-1)
@language_option
@lexicon_option
@click.option(
    "--all", "everything", is_flag=True, help="Also negated forms, and all cases of the higher grades."
)
@click.option("--source", is_flag=True, help="Print the source of a paradigm, or of a lemma's paradigm.")
@labels_option
@encoding_option
def paradigm(
    words: tuple[str, ...],
    language: str,
    lexicons: tuple[str, ...],
    everything: bool,
    source: bool,
    labels: str,
    encoding: str | None,
) -> None:
    """Lay out the forms of each word, given as a lemma or in any form.

    \b
    Examples:
      morph paradigm houska
      morph paradigm -l sk --labels cs brať
      morph paradigm --source žena+fill-e
    """
    model = load(language, lexicon=lexicons, encoding=encoding)
    for word in arguments_or_input(words, encoding):
        if source:
            click.echo(_source(model, word))
            continue
        tables = tables_of(model, word)
        if not tables:
            raise MorphError(f"{word!r} has no forms")
        for lemma, readings in tables.items():
            note = (
                "guessed"
                if readings[0].source == GUESS
                else ", ".join(e.paradigm for e in model.entries(lemma))
            )
            click.echo(f"{click.style(lemma, bold=True)} ({note})".removesuffix(" ()"))
            for grid in grids(readings, labels, everything):
                _write_grid(grid)
            click.echo()


def _source(model: Model, word: str) -> str:
    from morph.image.morphology import Image
    from morph.sources.excerpts import excerpt

    records = Image(model.path).container.records("paradigms")
    if found := excerpt(records, [word]):
        return found
    entries = model.entries(word)
    if not (found := excerpt(records, [entry.paradigm for entry in entries])):
        raise MorphError(f"{word!r} is neither a paradigm of the model nor a lemma that has one")
    return "".join(f"# {entry}\n" for entry in entries) + found


def _write_grid(grid: Grid) -> None:
    rows = [[label, *(", ".join(forms) or "–" for forms in cells)] for label, cells in grid.rows]
    if any(grid.columns):
        rows.insert(0, ["", *grid.columns])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    click.secho(f"\n{grid.title}", fg="cyan")
    for row in rows:
        click.echo("  " + "  ".join(map(str.ljust, row, widths)).rstrip())


@click.command()
@click.argument("given", nargs=-1, metavar="TAGS...")
@labels_option
def explain(given: tuple[str, ...], labels: str) -> None:
    """Spell each tag out, whether positional or compact.

    \b
    Examples:
      morph explain NNFP4-----A----
      morph explain --labels cs NFP4A
    """
    for tag in arguments_or_input(given, None):
        explained = tags.explain(tag, labels)
        click.secho(f"{tags.positional(tag)}  {tags.compact(tag)}", bold=True)
        width = max(len(name) for name, _ in explained)
        for name, value in explained:
            click.echo(f"  {name:{width}}  {value}")
