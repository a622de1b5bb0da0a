"""morph tag."""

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
from morph.cli.tagger_options import rules_option, tagger_option
from morph.corpus import WRITERS
from morph.model import load
from morph.tagger.combinations import Narrowing


@click.command()
@click.argument("files", nargs=-1)
@language_option
@lexicon_option
@tagger_option
@input_option
@click.option("--output", type=click.Choice(list(WRITERS)), default="text", show_default=True)
@confidence_option
@diacritics_option
@click.option("--keep-ambiguity", is_flag=True, help="Stop after the rules, and print all readings left.")
@rules_option("all three groups")
@click.option("--trace", is_flag=True, help="Tell on standard error which rule removed what.")
@jobs_option
@encoding_option
def tag(
    files: tuple[str, ...],
    language: str,
    lexicons: tuple[str, ...],
    tagger: str | None,
    input_format: str | None,
    output: str,
    confidence: bool,
    restore_diacritics: bool,
    keep_ambiguity: bool,
    rule_names: tuple[str, ...] | None,
    trace: bool,
    jobs: int,
    encoding: str | None,
) -> None:
    """Print each token with the lemma and tag that fit its context. A blank line ends a sentence.

    With no file, or -, standard input is read.

    \b
    Examples:
      echo "Pekař peče housky." | morph tag
      morph tag --output conllu --jobs 4 novel.txt
      morph tag --keep-ambiguity --rules safe --trace note.txt
    """
    if keep_ambiguity and (tagger or output == "conllu"):
        other = "--tagger" if tagger else "--output conllu, which holds one reading"
        raise click.UsageError(f"--keep-ambiguity does not go with {other}")
    if confidence and (keep_ambiguity or trace or output == "csts"):
        other = "--keep-ambiguity" if keep_ambiguity else "--trace" if trace else f"--output {output}"
        raise click.UsageError(f"--confidence does not go with {other}")
    model = load(language, lexicon=lexicons, encoding=encoding)
    job = Job(
        model, tagger, output, encoding, rule_names, keep_ambiguity, trace, confidence, restore_diacritics
    )
    _check_rules_apply(job)
    annotate(job, files, input_format, jobs)


def _check_rules_apply(job: Job) -> None:
    """This also opens what the job needs, so that a bad name or file is reported before any work."""
    uses_rules = job.keep_ambiguity or isinstance(job.tagger, Narrowing)
    if not uses_rules and (job.trace or job.rule_names):
        option = "--trace" if job.trace else "--rules"
        raise click.UsageError(f"{option} needs --keep-ambiguity, or --tagger serial, subpos or union")
    if uses_rules and not job.rules and job.rule_names is None:
        click.echo(f"No rules are shipped for {job.model.language!r}, so none are applied.", err=True)
