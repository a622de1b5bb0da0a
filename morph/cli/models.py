"""morph compile, morph export."""

from __future__ import annotations

from pathlib import Path

import click

from morph.borrowing import BorrowingSources
from morph.cli.common import encoding_option, language_option
from morph.compiler.export import write_att, write_openfst
from morph.compiler.full_forms import read_full_forms
from morph.files import atomic_write
from morph.image.morphology import Image
from morph.model import load
from morph.resources import LANGUAGES

WRITERS = {"att": write_att, "openfst": write_openfst}


@click.command("compile")
@click.argument("sources", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option(
    "-o",
    "--out",
    "model",
    required=True,
    type=click.Path(path_type=Path),
    metavar="MODEL",
    help="The file to write.",
)
@click.option(
    "-l", "--language", default="", metavar="CODE", help="With cs or sk, that language's tagger applies."
)
@encoding_option
def compile_command(sources: tuple[Path, ...], model: Path, language: str, encoding: str | None) -> None:
    """Build a model from paradigms (*.par) and lexicons (*.lex), given as files or folders.

    They may use the paradigms of the language, by default Czech.
    Any other file is read as a table with a lemma, a tag and a form on each line.

    \b
    Examples:
      morph compile paradigms/ words.lex -o my.morph
      morph compile -l cs morfflex.tsv -o morfflex.morph
      morph analyze -l my.morph word
    """
    from morph.compiler.build import compile_model, is_source

    if model.resolve() in map(Path.resolve, sources):
        raise click.UsageError(f"{model} is one of the sources")
    tables = [path for path in sources if not is_source(path)]
    words = [word for path in tables for word in read_full_forms(path, encoding)]
    lender = language if language in LANGUAGES else LANGUAGES[0]
    given = BorrowingSources(tuple(filter(is_source, sources)), encoding, lender)
    count = compile_model(given, model, language, words)
    click.echo(f"{model}: {count} entries", err=True)


@click.command()
@language_option
@click.option("--format", "kind", type=click.Choice(list(WRITERS)), default="att", show_default=True)
@click.option(
    "-o",
    "--out",
    "output",
    required=True,
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="The file to write.",
)
def export(language: str, kind: str, output: Path) -> None:
    """Write a model's analyzer as AT&T text (HFST, foma) or as an OpenFst binary.

    \b
    Examples:
      morph export -o cs.att
      morph export -l sk --format openfst -o sk.fst
    """
    model = load(language)
    if output.resolve() == model.path.resolve():
        raise click.UsageError(f"{output} is the model itself")
    with atomic_write(output) as stream:
        WRITERS[kind](Image(model.path), stream)
