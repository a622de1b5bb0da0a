"""morph train."""

from __future__ import annotations

from pathlib import Path

import click

from morph.cli.common import encoding_option, language_option, lexicon_option
from morph.cli.tagger_options import corpus_option, read_corpora
from morph.errors import FileError
from morph.model import load
from morph.tagger import METHODS


@click.command()
@click.argument("corpora", nargs=-1)
@click.option(
    "-o", "--out", required=True, type=click.Path(dir_okay=False, path_type=Path), help="The file to write."
)
@click.option("--method", type=click.Choice(list(METHODS)), default="perceptron", show_default=True)
@language_option
@lexicon_option
@click.option("--no-analyzer", is_flag=True, help="Take readings from the corpus: any language, any tagset.")
@click.option(
    "--epochs", type=click.IntRange(1), metavar="N", help="Passes over the corpus.  [default: by method]"
)
@click.option("--seed", type=int, default=0, show_default=True, help="The same seed gives the same file.")
@corpus_option
@encoding_option
def train(
    corpora: tuple[str, ...],
    out: Path,
    method: str,
    language: str,
    lexicons: tuple[str, ...],
    no_analyzer: bool,
    epochs: int | None,
    seed: int,
    input_format: str | None,
    encoding: str | None,
) -> None:
    """Train a tagger on corpora in CoNLL-U, vertical or CSTS, for `morph tag --tagger FILE`.

    \b
    Examples:
      morph train pdt/*.csts -o pdt.tagger
      morph train --no-analyzer --method hmm polish.conllu -o polish.tagger
    """
    from morph.tagger.training import train_tagger

    if out.exists() and any(Path(corpus).exists() and out.samefile(corpus) for corpus in corpora):
        raise click.UsageError(f"{out} is one of the corpora")
    if not out.parent.is_dir():  # better known before the work than after it
        raise FileError(f"{out.parent}: no such folder")
    train_tagger(
        ((sentence, 1.0) for sentence in read_corpora(corpora, input_format, encoding)),
        out,
        None if no_analyzer else load(language, lexicon=lexicons, encoding=encoding),
        method,
        seed=seed,
        epochs=epochs,
        report=lambda note: click.echo(note, err=True),
    )
