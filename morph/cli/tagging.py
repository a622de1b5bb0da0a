"""morph tag."""

from __future__ import annotations

import click

from morph.cli.annotation import Job, annotating_command
from morph.cli.tagger_options import rules_option
from morph.corpus import WRITERS
from morph.tagger.combinations import Narrowing


@annotating_command
@click.option("--output", type=click.Choice(list(WRITERS)), default="text", show_default=True)
@click.option("--keep-ambiguity", is_flag=True, help="Stop after the rules, and print all readings left.")
@rules_option("all three groups")
@click.option("--trace", is_flag=True, help="Tell on standard error which rule removed what.")
def tag(job: Job, keep_ambiguity: bool, rule_names: tuple[str, ...] | None, trace: bool) -> None:
    """Print each token with the lemma and tag that fit its context. A blank line ends a sentence.

    With no file, or -, standard input is read.

    \b
    Examples:
      echo "Pekař peče housky." | morph tag
      morph tag --output conllu --jobs 4 novel.txt
      morph tag --keep-ambiguity --rules safe --trace note.txt
    """
    if keep_ambiguity and (job.tagger_name or job.output == "conllu"):
        other = "--tagger" if job.tagger_name else "--output conllu, which holds one reading"
        raise click.UsageError(f"--keep-ambiguity does not go with {other}")
    if job.confidence and (keep_ambiguity or trace or job.output == "csts"):
        other = "--keep-ambiguity" if keep_ambiguity else "--trace" if trace else f"--output {job.output}"
        raise click.UsageError(f"--confidence does not go with {other}")
    job.keep_ambiguity, job.rule_names, job.trace = keep_ambiguity, rule_names, trace
    _check_rules_apply(job)


def _check_rules_apply(job: Job) -> None:
    uses_rules = job.keep_ambiguity or isinstance(job.tagger, Narrowing)
    if not uses_rules and (job.trace or job.rule_names):
        option = "--trace" if job.trace else "--rules"
        raise click.UsageError(f"{option} needs --keep-ambiguity, or --tagger serial, subpos or union")
    if uses_rules and not job.rules and job.rule_names is None:
        click.echo(f"No rules are shipped for {job.model.language!r}, so none are applied.", err=True)
