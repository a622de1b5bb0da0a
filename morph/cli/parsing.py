"""morph parse."""

from __future__ import annotations

import click

from morph.cli.annotation import Job, annotating_command
from morph.cli.tagger_options import parser_option
from morph.corpus.formats import TREE_WRITERS
from morph.parser.loading import STATISTICAL


@annotating_command
@click.option("--output", type=click.Choice(list(TREE_WRITERS)), default="conllu", show_default=True)
@parser_option
def parse(job: Job, parser: str | None) -> None:
    """Tag each sentence, and give each token its head and its relation in Universal Dependencies.

    With no file, or -, standard input is read.

    \b
    Examples:
      echo "Pekař peče housky." | morph parse --output tree
      morph parse --jobs 4 novel.txt > novel.conllu
      morph parse --parser rules --output tree note.txt
    """
    if job.confidence and job.output in ("csts", "tree"):
        raise click.UsageError(f"--confidence does not go with --output {job.output}")
    job.parser_name = parser or STATISTICAL
    job.parser.attach(job.tagger.choose([]))
