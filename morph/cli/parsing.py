"""morph parse."""

from __future__ import annotations

import click

from morph.cli.annotation import (
    Job,
    annotate,
    confidence_option,
    diacritics_option,
    input_option,
    jobs_option,
)
from morph.cli.common import encoding_option, language_option, lexicon_option
from morph.cli.tagger_options import parser_option, tagger_option
from morph.corpus.formats import TREE_WRITERS
from morph.model import load
from morph.parser.loading import STATISTICAL


@click.command()
@click.argument("files", nargs=-1)
@language_option
@lexicon_option
@tagger_option
@parser_option
@input_option
@click.option("--output", type=click.Choice(list(TREE_WRITERS)), default="conllu", show_default=True)
@confidence_option
@diacritics_option
@jobs_option
@encoding_option
def parse(
    files: tuple[str, ...],
    language: str,
    lexicons: tuple[str, ...],
    tagger: str | None,
    parser: str | None,
    input_format: str | None,
    output: str,
    confidence: bool,
    restore_diacritics: bool,
    jobs: int,
    encoding: str | None,
) -> None:
    """Tag each sentence, and give each token its head and its relation in Universal Dependencies.

    With no file, or -, standard input is read.

    \b
    Examples:
      echo "Pekař peče housky." | morph parse --output tree
      morph parse --jobs 4 novel.txt > novel.conllu
      morph parse --parser rules --output tree note.txt
    """
    if confidence and output in ("csts", "tree"):
        raise click.UsageError(f"--confidence does not go with --output {output}")
    job = Job(
        load(language, lexicon=lexicons, encoding=encoding),
        tagger,
        output,
        encoding,
        confidence=confidence,
        restore_diacritics=restore_diacritics,
        parser_name=parser or STATISTICAL,
    )
    job.parser.attach(job.tagger.choose([]))  # a bad name or file is reported before any work
    annotate(job, files, input_format, jobs)
