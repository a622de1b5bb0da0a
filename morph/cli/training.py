"""morph train."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import click

from morph.cli.common import encoding_option, language_option, lexicon_option
from morph.cli.tagger_options import corpus_option, read_corpora
from morph.errors import FileError
from morph.model import load
from morph.tagger import METHODS, load_tagger

PARSER = "parser"


@click.command()
@click.argument("corpora", nargs=-1)
@click.option(
    "-o", "--out", required=True, type=click.Path(dir_okay=False, path_type=Path), help="The file to write."
)
@click.option("--method", type=click.Choice([*METHODS, PARSER]), default="perceptron", show_default=True)
@language_option
@lexicon_option
@click.option("--tagger", metavar="NAME|FILE", help="For a parser: the tagger whose tags it will get.")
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
    tagger: str | None,
    no_analyzer: bool,
    epochs: int | None,
    seed: int,
    input_format: str | None,
    encoding: str | None,
) -> None:
    """Train a tagger on corpora in CoNLL-U, vertical or CSTS, for `morph tag --tagger FILE`.

    With --method parser, train a parser on trees in CoNLL-U or CSTS, for `morph parse --parser FILE`.

    \b
    Examples:
      morph train pdt/*.csts -o pdt.tagger
      morph train --method parser --tagger pdt.tagger pdt/*.csts -o pdt.parser
      morph train --no-analyzer --method hmm polish.conllu -o polish.tagger
    """
    from morph.tagger.training import train_tagger

    if out.exists() and any(Path(corpus).exists() and out.samefile(corpus) for corpus in corpora):
        raise click.UsageError(f"{out} is one of the corpora")
    if not out.parent.is_dir():  # better known before the work than after it
        raise FileError(f"{out.parent}: no such folder")
    if tagger and (method != PARSER or no_analyzer):
        raise click.UsageError("--tagger needs --method parser, and does not go with --no-analyzer")
    model = None if no_analyzer else load(language, lexicon=lexicons, encoding=encoding)
    sentences = read_corpora(corpora, input_format, encoding)
    report = partial(click.echo, err=True)
    if method == PARSER:
        from morph.parser.training import Settings, tagged_trees, train_parser

        trees = tagged_trees(sentences, load_tagger(model, tagger).choose if model else None)
        settings = Settings(epochs or Settings().epochs, seed=seed)
        train_parser(trees, model.language if model else "", out, settings, report)
    else:
        weighted = ((sentence, 1.0) for sentence in sentences)
        train_tagger(weighted, out, model, method, seed=seed, epochs=epochs, report=report)
